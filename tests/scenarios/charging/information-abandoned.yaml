# TS 23.078 4.6.1.3.
caravan: 1
title: When the caller gives up, the called leg is reported too
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, vt-csi: meter}
services:
  meter:
    key: 1
    rules:
      - when: initialDP
        send:
          - callInformationRequest:
              requestedInformationTypeList: [callConnectedElapsedTime, releaseCause]
              legID: 2
          - continue
steps:
  - alice: {dial: bob}
  - wait: 6s
  - alice: hang-up
expect:
  - in-order:
      - callInformationReport: {legID: 2, callConnectedElapsedTime: 0s, releaseCause: 16}
        from: msc-bob
        at: 6s
