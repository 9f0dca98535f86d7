# TS 23.078 4.2.2.
caravan: 1
title: The gsmSCF's end drops what is armed and leaves the call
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
                - {eventTypeBCSM: oAnswer, monitorMode: interrupted}
          - continue
steps:
  - alice: {dial: bob}
  - watch: {send: [end]}
  - bob: answer
expect:
  - in-order:
      - {dp: oAnswer, armed: disarmed}
      - {relationship: none}
      - {party: alice, state: talking}
  - never: eventReportBCSM
