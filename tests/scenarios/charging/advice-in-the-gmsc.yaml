# TS 23.078 4.6.2.21.1.
caravan: 1
title: Send Charging Information is refused in an MT call
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, t-csi: meter}
services:
  meter:
    key: 1
    rules:
      - when: initialDP
        send:
          - sendChargingInformation: {aOCBeforeAnswer: {aOCInitial: {e1: 10}}, partyToCharge: 2}
          - continue
steps:
  - alice: {dial: bob}
  - bob: answer
expect:
  - in-order:
      - sendChargingInformation.error
      - {party: bob, state: talking}
  - never: SS-ForwardChargeAdvice
