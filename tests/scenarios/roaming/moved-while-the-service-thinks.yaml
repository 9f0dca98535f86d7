# TS 23.078 4.6.10.1.
caravan: 1
title: The second interrogation finds her where she has gone since the first
networks:
  spain: {country-code: 34}
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, t-csi: think}
services:
  think:
    key: 1
    rules:
      - when: initialDP
        after: 3s
        send: [continue]
steps:
  - alice: {dial: bob}
  - bob: {move: {network: spain}}
  - wait: 5s
expect:
  - in-order:
      - {name: provideRoamingNumber, to: vlr-spain}
      - {party: bob, state: ringing, at: 3s}
