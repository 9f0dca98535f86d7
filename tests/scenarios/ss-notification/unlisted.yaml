# TS 23.078 8.
caravan: 1
title: A service that the CSI does not list is not notified
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, ss-csi: {service: logic, events: [ect]}}
  carol: {msisdn: +447700900103}
services:
  logic:
    key: 1
steps:
  - alice: {dial: bob}
  - bob: {deflect: carol}
expect:
  - in-order:
      - {party: carol, state: ringing}
  - never: ss-InvocationNotification
  - never: {kind: finding}
