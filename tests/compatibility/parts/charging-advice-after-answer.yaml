# TS 23.078 4.5.7.2.1.
caravan: 1
title: After answer a tariff applies at once, or replaces the stored one if it has an interval
subscribers:
  alice: {msisdn: +447700900101, o-csi: meter}
  bob: {msisdn: +447700900102}
services:
  meter:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 1}
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 2}
          - continue
steps:
  - alice: {dial: bob}
  - bob: answer
  - wait: 5s
  - meter:
      send:
        - sendChargingInformation: {aOCAfterAnswer: {cAI-GSM0224: {e1: 10, e5: 2, e6: 3, e7: 4}}}
  - meter:
      send:
        - sendChargingInformation:
            aOCAfterAnswer: {cAI-GSM0224: {e1: 20}, tariffSwitchInterval: 10s}
  - wait: 5s
  - meter:
      send:
        - sendChargingInformation:
            aOCAfterAnswer: {cAI-GSM0224: {e1: 30}, tariffSwitchInterval: 10s}
  - wait: 30s
expect:
  - in-order:
      - {SS-ForwardChargeAdvice: {e1: 10, e5: 2, e6: 3, e7: 4}, at: 5s}
      - {SS-ForwardChargeAdvice: {e1: 30}, at: 20s}
  - {count: SS-ForwardChargeAdvice, times: 2}
