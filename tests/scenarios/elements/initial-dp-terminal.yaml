# TS 23.078 4.6.1.8.2.
caravan: 1
title: Only the switch that serves a mobile names its terminal
subscribers:
  alice: {msisdn: +447700900101, o-csi: pass}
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
  - {count: {initialDP: {iMEI: null, ms-Classmark2: null}, from: gmsc}, times: 1}
  - never: {initialDP: {iMEI: null}, from: msc-alice}
  - never: {initialDP: {ms-Classmark2: null}, from: msc-alice}
  - never: {initialDP: {iPSSPCapabilities: null}}
  - never: {initialDP: {locationNumber: null}}
