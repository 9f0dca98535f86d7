# TS 23.078 4.6.1.8.2 and 4.6.9.1.2.
caravan: 1
title: The GMSC gives the last known cell and its age in minutes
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
  - bob: {move: {area: 2, cell: 7}}
  - wait: 5m30s
  - alice: {dial: bob}
expect:
  - {count: {initialDP: {locationInformation: {ageOfLocationInformation: 5, cellGlobalIdOrServiceAreaIdOrLAI: 00f11000020007}}}, times: 1}
  - never: {initialDP: {locationInformation: {vlr-number: null}}}
