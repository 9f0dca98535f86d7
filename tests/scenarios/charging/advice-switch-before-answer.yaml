# TS 23.078 4.5.7.2.1.
caravan: 1
title: If the tariff switches while it rings, the handset gets only the second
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
          - sendChargingInformation:
              aOCBeforeAnswer:
                aOCInitial: {e1: 10}
                aOCSubsequent: {cAI-GSM0224: {e1: 30}, tariffSwitchInterval: 3s}
          - continue
steps:
  - alice: {dial: bob}
  - wait: 5s
  - bob: answer
  - wait: 5s
expect:
  - in-order:
      - {SS-ForwardChargeAdvice: {e1: 30}, at: 5s}
  - {count: SS-ForwardChargeAdvice, times: 1}
