# TS 23.078 4.6.2.11 and 4.6.2.13.2.
caravan: 1
title: A temporary connection serves only the call segment that it names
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
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 1}
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 2}
          - continue
      - when: splitLeg.result
        send:
          - continueWithArgument: {callSegmentID: 1}
          - establishTemporaryConnection: {assistingSSPIPRoutingAddress: srf, callSegmentID: 2}
      - when: assistRequestInstructions
        send: [promptAndCollectUserInformation: {elementaryMessageID: 2, maximumNbOfDigits: 1}]
      - when: promptAndCollectUserInformation.result
        send:
          - disconnectForwardConnectionWithArgument: {callSegmentID: 2}
          - moveLeg: {legIDToMove: 2}
          - continueWithArgument: {callSegmentID: 1}
steps:
  - alice: {dial: bob}
  - bob: answer
  - voice: {send: [splitLeg: {legToBeSplit: 2, newCallSegment: 2}]}
  - wait: 3s
  - alice: {keys: "1"}
  - wait: 1s
  - bob: {keys: "2"}
  - wait: 1m
expect:
  - in-order:
      - {party: bob, hears: 2, at: 0s}
      - {promptAndCollectUserInformation.result: {digitsResponse: "2"}, from: srf, at: 4s}
      - {party: bob, state: talking, with: [alice], at: 4s}
  - never: {party: alice, hears: 2}
  - never: {kind: finding}
