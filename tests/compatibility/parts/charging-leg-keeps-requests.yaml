# TS 23.078 4.6.2.16.1 and 4.6.2.22.1.
caravan: 1
title: A leg keeps its record and its information request through a split and a move
subscribers:
  alice: {msisdn: +447700900101, o-csi: meter}
  bob: {msisdn: +447700900102}
services:
  meter:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 1}
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 2}
          - furnishChargingInformation: {freeFormatData: aa, partyToCharge: 2}
          - callInformationRequest:
              requestedInformationTypeList: [callConnectedElapsedTime]
              legID: 2
          - continue
      - when: splitLeg.result
        send:
          - furnishChargingInformation:
              freeFormatData: bb
              partyToCharge: 2
              appendFreeFormatData: append
          - continueWithArgument: {callSegmentID: 1}
          - continueWithArgument: {callSegmentID: 2}
      - when: moveLeg.result
        send: [continueWithArgument: {callSegmentID: 1}]
      - when: oDisconnect
        send: [continue]
steps:
  - alice: {dial: bob}
  - bob: answer
  - wait: 5s
  - meter: {send: [splitLeg: {legToBeSplit: 2, newCallSegment: 2}]}
  - wait: 5s
  - meter: {send: [moveLeg: {legIDToMove: 2}]}
  - wait: 5s
  - bob: hang-up
expect:
  - in-order:
      - {callInformationReport: {legID: 2, callConnectedElapsedTime: 15s}, at: 15s}
      - {kind: cdr, leg: 2, freeFormatData: aabb, at: 15s}
  - {count: callInformationReport, times: 1}
