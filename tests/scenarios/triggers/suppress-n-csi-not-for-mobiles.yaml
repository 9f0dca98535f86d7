# TS 23.078 4.6.2.6.2, column MO.
caravan: 1
title: A mobile's service cannot suppress the N-CSI
networks:
  home: {n-csi: pass}
subscribers:
  alice: {msisdn: +447700900101, o-csi: screen}
  bob: {msisdn: +447700900102}
services:
  screen:
    key: 1
    rules:
      - when: initialDP
        send: [connect: {destinationRoutingAddress: bob, suppress-N-CSI: true}]
  pass:
    key: 2
    rules:
      - when: initialDP
        send: [continue]
steps:
  - alice: {dial: bob}
expect:
  - in-order:
      - {kind: finding, severity: warning}
      - {initialDP: {serviceKey: 2}}
      - {party: bob, state: ringing}
