# TS 23.078 4.6.2.11 and 4.6.3.4.
caravan: 1
title: A leg that is split off has a prompt to itself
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
              bcsmEvents:
                - {eventTypeBCSM: oMidCall, monitorMode: interrupted, legID: 1}
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 1}
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 2}
          - continue
      - when: oMidCall
        send: [splitLeg: {legToBeSplit: 1, newCallSegment: 2}]
      - when: splitLeg.result
        send:
          - continueWithArgument: {callSegmentID: 1}
          - connectToResource: {callSegmentID: 2}
          - promptAndCollectUserInformation:
              elementaryMessageID: 2
              maximumNbOfDigits: 2
              callSegmentID: 2
      - when: promptAndCollectUserInformation.result
        send:
          - disconnectForwardConnectionWithArgument: {callSegmentID: 2}
          - moveLeg: {legIDToMove: 1}
      - when: moveLeg.result
        send: [continueWithArgument: {legID: 1}, continueWithArgument: {callSegmentID: 1}]
steps:
  - alice: {dial: bob}
  - bob: answer
  - wait: 10s
  - alice: {keys: "*"}
  - wait: 3s
  - bob: {keys: "99"}
  - alice: {keys: "12"}
  - wait: 1m
expect:
  - in-order:
      - {party: alice, with: [], hears: 2, at: 10s}
      - {promptAndCollectUserInformation.result: {digitsResponse: "12"}, at: 13s}
      - {party: alice, state: talking, with: [bob], at: 13s}
  - never: {party: bob, hears: 2}
  - never: {party: alice, state: idle}
  - never: {kind: finding}
