# TS 23.078 4.6.2.4.2.
caravan: 1
title: A new party's attempt is timed from Continue With Argument
subscribers:
  alice: {msisdn: +447700900101, o-csi: meter}
  bob: {msisdn: +447700900102}
  carol: {msisdn: +447700900103}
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
          - continue
      - when: initiateCallAttempt.result
        after: 2s
        send:
          - callInformationRequest:
              requestedInformationTypeList:
                - callAttemptElapsedTime
                - callConnectedElapsedTime
                - releaseCause
              legID: 3
          - continueWithArgument: {legID: 3}
steps:
  - alice: {dial: bob}
  - bob: answer
  - meter:
      send:
        - initiateCallAttempt:
            destinationRoutingAddress: carol
            legToBeCreated: 3
            newCallSegment: 2
  - wait: 5s
  - carol: answer
  - wait: 4s
  - carol: hang-up
expect:
  - in-order:
      - callInformationReport:
          legID: 3
          callAttemptElapsedTime: 3s
          callConnectedElapsedTime: 4s
          releaseCause: 16
        at: 9s
  - never: entityReleased
  - never: {party: alice, state: idle}
