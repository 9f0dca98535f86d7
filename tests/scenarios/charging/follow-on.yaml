# TS 23.078 4.4.6.3 and 4.6.1.2.2. The report comes before the event.
caravan: 1
title: A follow-on call is timed from its own answer
subscribers:
  alice: {msisdn: +447700900101, o-csi: meter}
  bob: {msisdn: +447700900102}
  carol: {msisdn: +447700900103}
services:
  meter:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 2}
          - applyCharging: {maxCallPeriodDuration: 1m}
          - continue
      - when: oDisconnect
        send:
          - applyCharging: {maxCallPeriodDuration: 1m}
          - connect: {destinationRoutingAddress: carol}
steps:
  - alice: {dial: bob}
  - bob: answer
  - wait: 20s
  - bob: hang-up
  - wait: 5s
  - carol: answer
  - wait: 7s
  - alice: hang-up
expect:
  - in-order:
      - {applyChargingReport: {timeIfNoTariffSwitch: 20s, legActive: false}}
      - {eventReportBCSM: {eventTypeBCSM: oDisconnect}}
      - {applyChargingReport: {timeIfNoTariffSwitch: 7s, legActive: false}}
