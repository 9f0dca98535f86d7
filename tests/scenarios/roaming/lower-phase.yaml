# TS 23.078 4.3.1.6 and 4.6.8.3.2.
caravan: 1
title: A phase 2 VLR gets a phase 2 O-CSI and no later CSI, and home restores them
networks:
  spain: {country-code: 34, phase: 2}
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
  - alice: hang-up
  - alice: {move: {network: home}}
  - alice: {dial: shop}
expect:
  - in-order:
      - {updateLocation: {supportedCamelPhases: [1, 2], offeredCamel4CSIs: null}}
      - {insertSubscriberData: {o-CSI: {camelCapabilityHandling: 2}, vt-CSI: null}}
      - {initialDP: {offeredCamel4Functionalities: null}, from: msc-spain}
      - insertSubscriberData:
          o-CSI: {camelCapabilityHandling: 4}
          vt-CSI: {camelCapabilityHandling: 4}
      - {initialDP: {supportedCamelPhases: [1, 2, 3, 4]}}
