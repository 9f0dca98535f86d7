# TS 23.078 4.4.3.1.1.2.
caravan: 1
title: The caller can give up while the mobile is paged
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, vt-csi: watch}
services:
  watch:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: tAbandon, monitorMode: notifyAndContinue}
                - {eventTypeBCSM: tBusy, monitorMode: notifyAndContinue}
          - continue
steps:
  - bob: lose-coverage
  - alice: {dial: bob}
  - wait: 2s
  - alice: hang-up
  - wait: 10s
expect:
  - in-order:
      - {timer: paging, event: started}
      - {eventReportBCSM: {eventTypeBCSM: tAbandon}, at: 2s}
  - never: {point: T_Busy}
