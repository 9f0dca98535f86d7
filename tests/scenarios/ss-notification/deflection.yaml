# TS 23.078 8.
caravan: 1
title: A deflection is notified with its number
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, ss-csi: logic}
  carol: {msisdn: +447700900103}
services:
  logic:
    key: 1
steps:
  - alice: {dial: bob}
  - bob: {deflect: carol}
expect:
  - in-order:
      - ss-InvocationNotification: {ss-Event: cd, ss-EventSpecification: ["+447700900103"]}
      - ss-InvocationNotification.result
  - never: {kind: finding}
