# TS 24.091.
caravan: 1
title: After a transfer the two others talk, and her service follows the calls to their end
subscribers:
  alice: {msisdn: +447700900101, o-csi: watch}
  bob: {msisdn: +447700900102}
  carol: {msisdn: +447700900103}
services:
  watch:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oDisconnect, monitorMode: notifyAndContinue, legID: 2}
          - continue
steps:
  - alice: {dial: bob}
  - bob: answer
  - alice: hold
  - alice: {dial: carol}
  - carol: answer
  - wait: 1s
  - alice: transfer-call
  - wait: 5s
  - bob: hang-up
expect:
  - in-order:
      - {party: alice, state: idle, at: 1s}
      - {eventReportBCSM: {eventTypeBCSM: oDisconnect, legID: 2}, at: 6s}
  - in-order:
      - {party: bob, state: talking, with: [carol], at: 1s}
      - {party: carol, state: idle, at: 6s}
