# TS 23.078 4.6.2.21. One unit at once and two for each full 10 seconds make 7 units in 35 seconds.
caravan: 1
title: The tariff reaches the handset at answer, and the cost shows at the end
subscribers:
  alice: {msisdn: +447700900101, o-csi: meter}
  bob: {msisdn: +447700900102}
services:
  meter:
    key: 1
    rules:
      - when: initialDP
        send:
          - sendChargingInformation:
              aOCBeforeAnswer: {aOCInitial: {e1: 20, e2: 100, e3: 100, e4: 10}}
          - continue
steps:
  - alice: {dial: bob}
  - wait: 5s
  - bob: answer
  - wait: 35s
  - bob: hang-up
expect:
  - in-order:
      - {SS-ForwardChargeAdvice: {e1: 20, e2: 100, e3: 100, e4: 10}, to: alice, at: 5s}
      - {party: alice, state: idle, advice: {milliunits: 7000}}
  - {count: SS-ForwardChargeAdvice, times: 1}
