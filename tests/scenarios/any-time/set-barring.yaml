# TS 23.078 10.
caravan: 1
title: Barring that a service sets stops the next call, and another gsmSCF is told
subscribers:
  alice: {msisdn: +447700900101, notify: watcher}
  bob: {msisdn: +447700900102}
services:
  logic:
    key: 1
  watcher: {key: 2, scf: watcher}
steps:
  - logic: {send: [anyTimeModification: {msisdn: alice, modificationRequestFor-CB-Info: {ss-Code: baoc}}]}
  - alice: {dial: bob}
expect:
  - in-order:
      - {noteSubscriberDataModified: {callBarringData: {ss-Code: baoc}}, to: scf-watcher}
      - {party: alice, state: idle}
  - never: {party: bob, state: ringing}
  - never: {kind: finding}
