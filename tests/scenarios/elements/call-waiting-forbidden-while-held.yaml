# TS 23.078 4.6.2.9.2.
caravan: 1
title: Call waiting stays forbidden while the call is on hold
subscribers:
  alice: {msisdn: +447700900101, o-csi: edit, call-waiting: true}
  bob: {msisdn: +447700900102}
  carol: {msisdn: +447700900103}
services:
  edit:
    key: 1
    rules:
      - when: initialDP
        send:
          - continueWithArgument:
              serviceInteractionIndicatorsTwo: {cwTreatmentIndicator: rejectCw}
steps:
  - alice: {dial: bob}
  - bob: answer
  - alice: hold
  - carol: {dial: alice}
expect:
  - in-order:
      - {party: carol, state: idle, cause: 17}
  - never: processCallWaiting
