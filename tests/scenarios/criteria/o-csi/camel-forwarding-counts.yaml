# TS 23.078 4.2.1.2.1.
caravan: 1
title: A call that Connect forwards meets the forwarding criterion
subscribers:
  alice: {msisdn: +447700900101}
  bob:
    msisdn: +447700900102
    t-csi: divert
    o-csi: {collectedInfo: {service: pass, forwarding: enabling}}
  carol: {msisdn: +447700900103}
services:
  divert:
    key: 1
    rules:
      - when: initialDP
        send: [connect: {destinationRoutingAddress: carol, oCSIApplicable: true}]
  pass:
    key: 2
    rules:
      - when: initialDP
        send: [continue]
steps:
  - alice: {dial: bob}
expect:
  - in-order:
      - {initialDP: {serviceKey: 2, calledPartyNumber: carol}}
      - {party: carol, state: ringing}
