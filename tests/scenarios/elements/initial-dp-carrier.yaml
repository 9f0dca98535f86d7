# TS 23.078 4.6.1.8.2.
caravan: 1
title: In North America each service sees its own subscriber's carrier
networks:
  home: {country-code: 1}
subscribers:
  alice: {msisdn: +447700900101, o-csi: look, carrier: 11aa11}
  bob:
    msisdn: +447700900102
    t-csi: look
    vt-csi: look
    o-csi: look
    carrier: 22bb22
    forward: {busy: +12025550100}
services:
  look:
    key: 1
    vars: {codes: []}
    rules:
      - when: initialDP
        set: {codes: "codes + [args.carrier[2:]]"}
        send: [continue]
steps:
  - alice: {dial: bob}
  - bob: reject
expect:
  - vars: {look: {codes: [11aa11, 22bb22, 22bb22, 22bb22]}}
