# TS 23.078 4.2.1.2.5.
caravan: 1
title: VT-CSI triggers at T_Busy for the listed causes
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, vt-csi: {tBusy: {service: pass, causes: [17, 34]}}}
services:
  pass:
    key: 1
    rules:
      - when: initialDP
        send: [continue]
steps:
  - bob: busy
  - alice: {dial: bob}
  - bob: {fail-with: 41}
  - alice: {dial: bob}
  - bob: {fail-with: 34}
  - alice: {dial: bob}
expect:
  - in-order:
      - {initialDP: {eventTypeBCSM: tBusy, cause: 17}, from: msc-bob}
      - {dp: tBusy, csi: VT-CSI, triggered: false}
      - {initialDP: {eventTypeBCSM: tBusy, cause: 34}, from: msc-bob}
  - {count: initialDP, times: 2}
