# TS 23.078 4.5.3.1.5.
caravan: 1
title: Connect to her own number tries the subscriber again
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, t-csi: retry}
services:
  retry:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: tBusy, monitorMode: interrupted}
          - continue
      - when: tBusy
        after: 5s
        send: [connect: {destinationRoutingAddress: bob}]
steps:
  - bob: busy
  - alice: {dial: bob}
  - bob: idle
  - wait: 5s
expect:
  - in-order:
      - {party: bob, state: ringing, at: 5s}
  - {count: initialDP, times: 1}
  - never: {case: MF}
