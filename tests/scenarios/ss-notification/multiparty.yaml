# TS 23.078 8.
caravan: 1
title: A multiparty call is notified
subscribers:
  alice: {msisdn: +447700900101, ss-csi: logic}
  bob: {msisdn: +447700900102}
  carol: {msisdn: +447700900103}
services:
  logic:
    key: 1
steps:
  - alice: {dial: bob}
  - bob: answer
  - alice: hold
  - alice: {dial: carol}
  - carol: answer
  - alice: join
expect:
  - in-order:
      - ss-InvocationNotification: {ss-Event: multiPTY, msisdn: "+447700900101"}
  - never: {kind: finding}
