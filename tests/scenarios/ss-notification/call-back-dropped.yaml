# TS 23.078 8.
caravan: 1
title: A call-back is dropped if the one who waits is switched off
subscribers:
  alice: {msisdn: +447700900101, ss-csi: logic}
  bob: {msisdn: +447700900102}
  carol: {msisdn: +447700900103}
services:
  logic:
    key: 1
steps:
  - bob: {dial: carol}
  - carol: answer
  - alice: {call-back: bob}
  - alice: switch-off
  - bob: hang-up
expect:
  - in-order:
      - ss-InvocationNotification: {ccbs-RequestState: deleted}
  - never: {party: bob, state: ringing}
  - never: {kind: finding}
