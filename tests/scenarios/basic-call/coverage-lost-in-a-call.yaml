# TS 23.078 4.4.2.1.1.5.
caravan: 1
title: Losing coverage in a call is a disconnect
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
                - {eventTypeBCSM: oDisconnect, monitorMode: notifyAndContinue, legID: 1}
          - continue
steps:
  - alice: {dial: bob}
  - bob: answer
  - alice: lose-coverage
expect:
  - in-order:
      - {eventReportBCSM: {eventTypeBCSM: oDisconnect, legID: 1, releaseCause: 41}}
      - {party: bob, state: idle, cause: 41}
