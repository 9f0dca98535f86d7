# TS 23.078 4.4.4.
caravan: 1
title: A DP disarms others even when it is not armed itself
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
                - {eventTypeBCSM: oCalledPartyBusy, monitorMode: interrupted}
          - continue
steps:
  - alice: {dial: bob}
  - wait: 5s
  - bob: answer
expect:
  - in-order:
      - {dp: oCalledPartyBusy, armed: disarmed, at: 5s}
      - {relationship: none, at: 5s}
  - never: eventReportBCSM
