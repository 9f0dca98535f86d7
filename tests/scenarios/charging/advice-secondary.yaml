# TS 23.078 4.5.7.2.1.
caravan: 1
title: A dialled service may give the tariff, but not a later tariff alone
subscribers:
  alice:
    msisdn: +447700900101
    o-csi: meter
    d-csi: {numbers: [{number: +447700900102, service: premium}]}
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
  premium:
    key: 2
    rules:
      - when: initialDP
        send:
          - sendChargingInformation:
              aOCAfterAnswer: {cAI-GSM0224: {e1: 50}, tariffSwitchInterval: 5s}
          - sendChargingInformation: {aOCBeforeAnswer: {aOCInitial: {e1: 99}}}
          - continue
steps:
  - alice: {dial: bob}
  - bob: answer
  - wait: 10s
expect:
  - in-order:
      - initialDP: {serviceKey: 2}
      - sendChargingInformation.error
      - SS-ForwardChargeAdvice: {e1: 99}
  - {count: SS-ForwardChargeAdvice, times: 1}
