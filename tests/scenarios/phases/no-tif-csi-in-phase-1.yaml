# TS 23.078 4.3.1.6 and 4.6.7.2.
caravan: 1
title: A phase 1 VLR gets no TIF-CSI
networks:
  spain: {country-code: 34, phase: 1}
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, o-csi: pass, tif-csi: true}
services:
  pass:
    key: 1
    rules:
      - when: initialDP
        send: [continue]
steps:
  - bob: {move: {network: spain}}
  - alice: {dial: bob}
  - bob: {deflect: 8123}
expect:
  - in-order:
      - {insertSubscriberData: {o-CSI: {camelCapabilityHandling: 1}, tif-CSI: null}}
      - callDeflection.error
  - never: initialDP
