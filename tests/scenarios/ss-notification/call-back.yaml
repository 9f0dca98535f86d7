# TS 23.078 8.
caravan: 1
title: The HLR notifies each stage of a call-back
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
  - alice: {dial: bob}
  - alice: {call-back: bob}
  - wait: 5s
  - bob: hang-up
expect:
  - in-order:
      - {ss-InvocationNotification: {ss-Event: ccbs-A, ccbs-RequestState: request}, from: hlr}
      - {ss-InvocationNotification: {ccbs-RequestState: recall}, at: 5s}
      - ss-InvocationNotification: {ccbs-RequestState: completed}
      - {party: bob, state: ringing}
  - never: {kind: finding}
