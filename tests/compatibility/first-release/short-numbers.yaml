caravan: 1
title: Short numbers
description: >
  The O-CSI triggers only for numbers of four digits, and the service turns them
  into real ones. The second call is too long to trigger, and the trace says so.
subscribers:
  alice:
    msisdn: +447700900001
    o-csi:
      collectedInfo: {service: company, lengths: [4]}
  bob: {msisdn: +447700900002}
services:
  company:
    key: 20
    vars:
      extensions: {2001: +447700900001, 2002: +447700900002}
    rules:
      - when: initialDP
        if: idp.calledPartyBCDNumber in extensions
        send:
          - connect: {destinationRoutingAddress: "{{ extensions[idp.calledPartyBCDNumber] }}"}
      - when: initialDP
        send: [releaseCall: {cause: 1}]
steps:
  - alice: {dial: 2002}
  - wait: 3s
  - bob: answer
  - wait: 10s
  - alice: hang-up
  - wait: 2s
  - alice: {dial: 07700900002}
expect:
  - {count: initialDP, times: 1}
  - in-order:
      - connect: {destinationRoutingAddress: bob}
      - {csi: O-CSI, triggered: false}
      - {party: bob, state: ringing}
