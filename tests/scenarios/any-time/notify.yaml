# TS 23.078 10.
caravan: 1
title: A subscriber's own change of forwarding is notified
subscribers:
  alice: {msisdn: +447700900101, notify: logic}
  bob: {msisdn: +447700900102}
services:
  logic:
    key: 1
steps:
  - alice: {forward: {busy: bob}}
expect:
  - in-order:
      - noteSubscriberDataModified: {callForwardingData: {ss-Code: cfb, forwardedToNumber: "+447700900102"}}
      - noteSubscriberDataModified.result
  - never: {kind: finding}
