# TS 23.078 4.5.7.2.1.
caravan: 1
title: The second tariff applies when its interval, timed from the operation, has passed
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
                aOCInitial: {e1: 10, e2: 100}
                aOCSubsequent: {cAI-GSM0224: {e1: 30, e2: 100}, tariffSwitchInterval: 25s}
          - continue
steps:
  - alice: {dial: bob}
  - wait: 5s
  - bob: answer
  - wait: 45s
  - meter: {send: [releaseCall]}
expect:
  - in-order:
      - {SS-ForwardChargeAdvice: {e1: 10}, at: 5s}
      - {SS-ForwardChargeAdvice: {e1: 30}, at: 25s}
      - {party: alice, state: idle, advice: {milliunits: 8000}}
