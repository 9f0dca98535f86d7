# ITU-T Q.774.
caravan: 1
title: A report in a dialogue that the gsmSCF has silently closed is answered with an abort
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
          - end: {prearranged: true}
steps:
  - alice: {dial: bob}
  - wait: 2s
  - bob: answer
expect:
  - in-order:
      - {eventReportBCSM: {eventTypeBCSM: oAnswer}, at: 2s}
      - {abort: {p-abortCause: unrecognizedTransactionID}, from: scf}
      - {party: alice, state: idle, cause: 31, at: 2s}
