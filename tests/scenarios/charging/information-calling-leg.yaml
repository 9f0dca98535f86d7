# TS 23.078 4.6.2.4.2.
caravan: 1
title: The calling leg has no attempt time, and is connected from the Initial DP
subscribers:
  alice: {msisdn: +447700900101, o-csi: meter}
  bob: {msisdn: +447700900102}
services:
  meter:
    key: 1
    rules:
      - when: initialDP
        after: 2s
        send:
          - callInformationRequest:
              requestedInformationTypeList:
                - callAttemptElapsedTime
                - callConnectedElapsedTime
                - callStopTime
                - releaseCause
              legID: 1
          - continue
steps:
  - alice: {dial: bob}
  - wait: 5s
  - bob: answer
  - wait: 1m8s
  - alice: hang-up
expect:
  - in-order:
      - callInformationReport:
          legID: 1
          callAttemptElapsedTime: 0s
          callConnectedElapsedTime: 73s
          callStopTime: "02001010001031"
          releaseCause: 16
