# TS 23.078 4.6.2.19.2.
caravan: 1
title: An application timer outside 10 to 40 seconds is obeyed with a warning
subscribers:
  alice: {msisdn: +447700900101, o-csi: limit}
  bob: {msisdn: +447700900102}
services:
  limit:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oNoAnswer, monitorMode: notifyAndContinue, applicationTimer: 5s}
          - continue
steps:
  - alice: {dial: bob}
  - wait: 10s
expect:
  - in-order:
      - {kind: finding, severity: warning}
      - {eventReportBCSM: {eventTypeBCSM: oNoAnswer}, at: 5s}
