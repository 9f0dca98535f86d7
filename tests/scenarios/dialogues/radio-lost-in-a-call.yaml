# TS 23.078 4.4.2.1.1.5 and 4.4.3.1.1.4.
caravan: 1
title: Loss of radio contact is a disconnect of that party for both services
subscribers:
  alice: {msisdn: +447700900101, o-csi: caller}
  bob: {msisdn: +447700900102, t-csi: called}
services:
  caller:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oDisconnect, monitorMode: notifyAndContinue, legID: 1}
                - {eventTypeBCSM: oDisconnect, monitorMode: notifyAndContinue, legID: 2}
          - continue
  called:
    key: 2
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: tDisconnect, monitorMode: notifyAndContinue, legID: 1}
                - {eventTypeBCSM: tDisconnect, monitorMode: notifyAndContinue, legID: 2}
          - continue
steps:
  - alice: {dial: bob}
  - bob: answer
  - wait: 5s
  - bob: lose-coverage
  - wait: 1m
expect:
  - in-order:
      - RR-RadioLinkFailure
      - {eventReportBCSM: {eventTypeBCSM: tDisconnect, legID: 2, releaseCause: 41}, at: 5s}
      - {eventReportBCSM: {eventTypeBCSM: oDisconnect, legID: 2, releaseCause: 41}}
      - {party: alice, state: idle, cause: 41}
  - {count: eventReportBCSM, times: 2}
