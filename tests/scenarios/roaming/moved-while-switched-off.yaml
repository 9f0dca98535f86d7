# TS 23.078 4.6.8.3.
caravan: 1
title: A mobile that travels switched off registers when it is switched on
networks:
  spain: {country-code: 34}
subscribers:
  alice: {msisdn: +447700900101, o-csi: pass}
lines:
  shop: +442079460111
services:
  pass:
    key: 1
    rules:
      - when: initialDP
        send: [continue]
steps:
  - alice: switch-off
  - alice: {move: {network: spain}}
  - wait: 1s
  - alice: switch-on
  - alice: {dial: shop}
expect:
  - in-order:
      - {name: updateLocation, from: vlr-spain, at: 1s}
      - {name: initialDP, from: msc-spain}
  - {count: updateLocation, times: 1}
