# TS 23.078 4.2.1.2.5, and note 2 of the table in 4.4.3.1.
caravan: 1
title: T-CSI opens no second relationship at T_Busy
subscribers:
  alice: {msisdn: +447700900101}
  bob:
    msisdn: +447700900102
    t-csi: {termAttemptAuthorized: {service: watch}, tBusy: {service: watch}}
services:
  watch:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: tBusy, monitorMode: notifyAndContinue}
          - continue
steps:
  - bob: busy
  - alice: {dial: bob}
expect:
  - in-order:
      - {eventReportBCSM: {eventTypeBCSM: tBusy, busyCause: 17}}
      - {party: alice, state: idle, cause: 17}
  - {count: initialDP, times: 1}
