caravan: 1
title: Call screening
description: >
  bob's T-CSI shows each call to a service while it is still in the GMSC. The
  salesman is turned away. For alice the GMSC asks the HLR a second time.
subscribers:
  alice: {msisdn: +447700900001}
  bob: {msisdn: +447700900002, t-csi: screening}
lines:
  salesman: +442079460999
services:
  screening:
    key: 30
    vars:
      blocked: [+442079460999]
    rules:
      - when: initialDP
        if: idp.callingPartyNumber in blocked
        send: [releaseCall: {cause: 21}]
      - when: initialDP
        send: [continue]
steps:
  - salesman: {dial: bob}
  - wait: 5s
  - alice: {dial: bob}
expect:
  - in-order:
      - {party: salesman, state: idle, cause: 21}
      - sendRoutingInfo: {suppress-T-CSI: true}
      - {party: bob, state: ringing, at: 5s}
