# TS 23.078 4.6.2.6.2, column MO.
caravan: 1
title: A service can forbid call waiting during her own call
subscribers:
  alice: {msisdn: +447700900101, o-csi: edit, call-waiting: true}
  bob: {msisdn: +447700900102}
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
  - carol: {dial: alice}
  - alice: hang-up
  - wait: 1s
  - alice: {dial: bob}
  - bob: answer
  - carol: {dial: alice}
expect:
  - in-order:
      - {party: carol, state: idle, cause: 17, at: 1s}
      - {party: alice, second: waiting, at: 2s}
  - {count: processCallWaiting, times: 1}
