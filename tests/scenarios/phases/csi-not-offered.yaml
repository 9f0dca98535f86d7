# TS 23.078 4.6.8.3.2.
caravan: 1
title: A CSI that a phase 4 network does not offer runs at phase 3
networks:
  spain: {country-code: 34, offered-csis: [vt-csi]}
subscribers:
  alice: {msisdn: +447700900101, o-csi: pass, vt-csi: pass}
lines:
  shop: +442079460111
services:
  pass:
    key: 1
    rules:
      - when: initialDP
        send: [continue]
steps:
  - alice: {move: {network: spain}}
  - alice: {dial: shop}
expect:
  - in-order:
      - {updateLocation: {offeredCamel4CSIs: [VT-CSI]}}
      - insertSubscriberData:
          o-CSI: {camelCapabilityHandling: 3}
          vt-CSI: {camelCapabilityHandling: 4}
      - {initialDP: {offeredCamel4Functionalities: null}}
