# TS 23.078 4.4.2.1 and 4.6.1.6.
caravan: 1
title: O_Term_Seized as an EDP-N is reported and the call goes on
subscribers:
  alice: {msisdn: +447700900101, o-csi: watch}
  bob: {msisdn: +447700900102}
services:
  watch:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oTermSeized, monitorMode: notifyAndContinue}
          - continue
steps:
  - alice: {dial: bob}
expect:
  - in-order:
      - {node: msc-alice, point: O_Term_Seized}
      - {eventReportBCSM: {eventTypeBCSM: oTermSeized, legID: 2, messageType: notification}}
      - {node: msc-alice, point: O_Alerting, at: 0s}
      - {party: alice, hears: ringback, at: 0s}
  - {count: eventReportBCSM, times: 1}
  - {count: {point: Waiting_For_Instructions}, times: 1}
