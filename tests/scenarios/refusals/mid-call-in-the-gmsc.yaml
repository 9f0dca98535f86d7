# TS 23.078 4.4.3.1, note 3.
caravan: 1
title: The GMSC has no mid-call event
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, t-csi: keys}
services:
  keys:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: tMidCall, monitorMode: notifyAndContinue}
          - continue
steps:
  - alice: {dial: bob}
  - bob: answer
  - bob: {keys: "1"}
expect:
  - in-order:
      - requestReportBCSMEvent.error
      - {party: alice, state: talking}
  - never: eventReportBCSM
