# TS 23.078 4.6.3.4.
caravan: 1
title: Keys that answer a prompt are not also a mid-call event
subscribers:
  alice: {msisdn: +447700900101, o-csi: voice}
  bob: {msisdn: +447700900102}
announcements:
  2: {text: Enter your code., length: 2s}
services:
  voice:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents: [{eventTypeBCSM: oMidCall, monitorMode: interrupted, legID: 1}]
          - continue
      - when: oMidCall
        send:
          - requestReportBCSMEvent:
              bcsmEvents: [{eventTypeBCSM: oMidCall, monitorMode: interrupted, legID: 1}]
          - connectToResource
          - promptAndCollectUserInformation: {elementaryMessageID: 2, maximumNbOfDigits: 2}
      - when: promptAndCollectUserInformation.result
        send: [disconnectForwardConnection, continue]
steps:
  - alice: {dial: bob}
  - bob: answer
  - alice: {keys: "*"}
  - wait: 3s
  - alice: {keys: "12"}
  - wait: 5s
expect:
  - in-order:
      - {promptAndCollectUserInformation.result: {digitsResponse: "12"}, at: 3s}
  - {count: eventReportBCSM, times: 1}
