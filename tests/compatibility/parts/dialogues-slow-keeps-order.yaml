# ITU-T Q.774.
caravan: 1
title: Messages of a gsmSCF that speeds up again do not overtake each other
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
                - {eventTypeBCSM: oAnswer, monitorMode: notifyAndContinue}
steps:
  - scf: {slow: 3s}
  - alice: {dial: bob}
  - wait: 1s
  - scf: up
  - watch: {send: [continue]}
  - wait: 5s
  - bob: answer
expect:
  - {count: {eventReportBCSM: {eventTypeBCSM: oAnswer}}, times: 1}
