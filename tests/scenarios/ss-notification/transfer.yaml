# TS 23.078 8.
caravan: 1
title: A transfer is notified with both parties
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
  - alice: transfer-call
expect:
  - in-order:
      - ss-InvocationNotification: {ss-Event: ect, ss-EventSpecification: ["+447700900102", "+447700900103"]}
  - never: {kind: finding}
