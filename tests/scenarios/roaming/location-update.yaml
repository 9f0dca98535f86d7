# TS 23.078 4.6.7.2, 4.6.8.1 and 4.6.8.3.
caravan: 1
title: A location update takes the CSIs to the new VLR
networks:
  spain: {country-code: 34}
subscribers:
  alice:
    msisdn: +447700900101
    o-csi: pass
    vt-csi: pass
    t-csi: pass
    tif-csi: true
    d-csi: {numbers: [{number: +44800, service: pass}]}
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
  - shop: {dial: alice}
expect:
  - in-order:
      - {updateLocation: {supportedCamelPhases: [1, 2, 3, 4], offeredCamel4CSIs: [O-CSI, D-CSI, VT-CSI]}, from: vlr-spain}
      - insertSubscriberData:
          o-CSI: {camelCapabilityHandling: 4}
          vt-CSI: {camelCapabilityHandling: 4}
          d-csi: {camelCapabilityHandling: 4}
          tif-CSI: true
          t-CSI: null
      - {insertSubscriberData.result: {supportedCamelPhases: [1, 2, 3, 4]}}
      - updateLocation.result
      - {initialDP: {eventTypeBCSM: collectedInfo}, from: msc-spain}
      - {initialDP: {eventTypeBCSM: termAttemptAuthorized}, from: msc-spain}
      - {party: alice, state: ringing}
  - {count: {name: cancelLocation, to: vlr-alice}, times: 1}
  - never: {name: IAM, to: msc-alice}
