# TS 23.078 4.6.2.7.
caravan: 1
title: After a failed attempt the caller can choose another number
subscribers:
  alice: {msisdn: +447700900101, o-csi: voice}
  bob: {msisdn: +447700900102}
  carol: {msisdn: +447700900103}
announcements:
  2: {text: Enter your code., length: 2s}
services:
  voice:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents: [{eventTypeBCSM: oCalledPartyBusy, monitorMode: interrupted, legID: 2}]
          - continue
      - when: oCalledPartyBusy
        send:
          - connectToResource
          - promptAndCollectUserInformation: {elementaryMessageID: 2, maximumNbOfDigits: 1}
      - when: promptAndCollectUserInformation.result
        send: [disconnectForwardConnection, connect: {destinationRoutingAddress: carol}]
steps:
  - alice: {dial: bob}
  - wait: 2s
  - bob: reject
  - wait: 3s
  - alice: {keys: "1"}
  - carol: answer
expect:
  - in-order:
      - {party: alice, hears: ringback}
      - {party: alice, hears: 2, at: 2s}
      - {party: carol, state: ringing, at: 5s}
      - {party: alice, state: talking, with: [carol]}
