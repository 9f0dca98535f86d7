# TS 23.078 4.5.3.1.3.
caravan: 1
title: A T-CSI makes the GMSC ask twice
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, t-csi: pass}
services:
  pass:
    key: 1
    rules:
      - when: initialDP
        send: [continue]
steps:
  - alice: {dial: bob}
expect:
  - in-order:
      - {sendRoutingInfo: {suppress-T-CSI: null}}
      - provideSubscriberInfo
      - initialDP
      - {sendRoutingInfo: {suppress-T-CSI: true}}
      - provideRoamingNumber
  - {count: provideRoamingNumber, times: 1}
