# TS 23.078 4.3.5.4.
caravan: 1
title: One gsmSCF's failure leaves another's dialogue alone
subscribers:
  alice: {msisdn: +447700900101, o-csi: watch}
  bob:
    msisdn: +447700900102
    t-csi: {termAttemptAuthorized: {service: screen, default: continue}}
services:
  watch:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oAnswer, monitorMode: notifyAndContinue}
          - continue
  screen:
    key: 2
    scf: other
    rules:
      - when: initialDP
        send: [releaseCall: {cause: 21}]
steps:
  - scf-other: down
  - alice: {dial: bob}
  - wait: 12s
  - bob: answer
expect:
  - in-order:
      - {party: bob, state: ringing, at: 10s}
      - {eventReportBCSM: {eventTypeBCSM: oAnswer}, to: scf, at: 12s}
