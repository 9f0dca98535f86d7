# TS 23.078 4.6.2.21.2.
caravan: 1
title: In a VT call the tariff goes to the called subscriber
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, vt-csi: meter}
services:
  meter:
    key: 1
    rules:
      - when: initialDP
        send:
          - sendChargingInformation:
              aOCBeforeAnswer: {aOCInitial: {e3: 200, e4: 10}}
              partyToCharge: 2
          - continue
steps:
  - alice: {dial: bob}
  - wait: 5s
  - bob: answer
  - wait: 5s
  - alice: hang-up
expect:
  - in-order:
      - {SS-ForwardChargeAdvice: {e4: 10}, to: bob, at: 5s}
      - {party: bob, state: idle, advice: {milliunits: 2000}}
  - {count: SS-ForwardChargeAdvice, times: 1}
