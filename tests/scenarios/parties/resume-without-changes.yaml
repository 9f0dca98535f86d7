# TS 23.078 4.6.2.9.1.
caravan: 1
title: Resuming a call segment cannot change how the call is set up
subscribers:
  alice: {msisdn: +447700900101, o-csi: control}
  bob: {msisdn: +447700900102}
services:
  control:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 1}
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 2}
          - continue
steps:
  - alice: {dial: bob}
  - bob: answer
  - control: {send: [splitLeg: {legToBeSplit: 2, newCallSegment: 2}]}
  - wait: 1s
  - control: {send: [continueWithArgument: {callSegmentID: 1, callingPartysCategory: 15}]}
expect:
  - in-order:
      - {continueWithArgument.error: {error: unexpectedParameter}, at: 1s}
