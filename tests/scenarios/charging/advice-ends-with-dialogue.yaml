# TS 23.078 4.5.7.2.1, note 6.
caravan: 1
title: A stored tariff is discarded when the relationship ends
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
              aOCBeforeAnswer:
                aOCInitial: {e1: 10}
                aOCSubsequent: {cAI-GSM0224: {e1: 30}, tariffSwitchInterval: 20s}
          - continue
steps:
  - alice: {dial: bob}
  - wait: 5s
  - bob: answer
  - wait: 1m
expect:
  - in-order:
      - {SS-ForwardChargeAdvice: {e1: 10}, at: 5s}
  - {count: SS-ForwardChargeAdvice, times: 1}
