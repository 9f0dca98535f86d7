# TS 23.078 10.
caravan: 1
title: A service switches a CSI off, and is not told of its own change
subscribers:
  alice: {msisdn: +447700900101, o-csi: logic, notify: logic}
  bob: {msisdn: +447700900102}
services:
  logic:
    key: 1
steps:
  - logic: {send: [anyTimeModification: {msisdn: alice, modificationRequestFor-CSI: {requestedCamel-SubscriptionInfo: O-CSI, modifyCSI-State: deactivate}}]}
  - alice: {dial: bob}
expect:
  - in-order:
      - anyTimeModification.result
      - {party: bob, state: ringing}
  - never: initialDP
  - never: noteSubscriberDataModified
  - never: {kind: finding}
