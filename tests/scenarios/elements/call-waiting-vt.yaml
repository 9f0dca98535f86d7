# TS 23.078 4.6.2.6.2, column VT.
caravan: 1
title: A service can forbid call waiting during a call to him
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, vt-csi: edit, call-waiting: true}
  carol: {msisdn: +447700900103}
services:
  edit:
    key: 1
    rules:
      - when: initialDP
        if: now == 0
        send:
          - connect:
              destinationRoutingAddress: bob
              serviceInteractionIndicatorsTwo: {cwTreatmentIndicator: rejectCw}
      - when: initialDP
        send: [continue]
steps:
  - alice: {dial: bob}
  - bob: answer
  - wait: 1s
  - carol: {dial: bob}
  - alice: hang-up
  - wait: 1s
  - alice: {dial: bob}
  - bob: answer
  - carol: {dial: bob}
expect:
  - in-order:
      - {party: carol, state: idle, cause: 17, at: 1s}
      - {party: bob, second: waiting, at: 2s}
  - {count: processCallWaiting, times: 1}
