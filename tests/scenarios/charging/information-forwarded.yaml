# TS 23.078 4.6.1.3.
caravan: 1
title: A forwarded leg's attempt is timed until its answer
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, o-csi: meter, forward: {unconditional: carol}}
  carol: {msisdn: +447700900103}
services:
  meter:
    key: 1
    rules:
      - when: initialDP
        send:
          - callInformationRequest:
              requestedInformationTypeList: [callAttemptElapsedTime, callConnectedElapsedTime]
          - continue
steps:
  - alice: {dial: bob}
  - wait: 6s
  - carol: answer
  - wait: 3s
  - carol: hang-up
expect:
  - in-order:
      - callInformationReport: {legID: 2, callAttemptElapsedTime: 6s, callConnectedElapsedTime: 3s}
        from: gmsc
        at: 9s
