# TS 23.078 4.5.7.4.
caravan: 1
title: An operation that leaves the call waiting restarts Tssf
subscribers:
  alice: {msisdn: +447700900101, o-csi: slow}
  bob: {msisdn: +447700900102}
services:
  slow:
    key: 1
    rules:
      - when: initialDP
        after: 6s
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oAnswer, monitorMode: notifyAndContinue}
steps:
  - alice: {dial: bob}
  - wait: 30s
expect:
  - in-order:
      - {timer: Tssf, event: expired, at: 16s}
  - {count: {timer: Tssf, event: expired}, times: 1}
