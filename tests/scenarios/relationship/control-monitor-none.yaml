# TS 23.078 4.2.2.
caravan: 1
title: A relationship steps down from control to monitor to none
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
                - {eventTypeBCSM: oDisconnect, monitorMode: notifyAndContinue, legID: 1}
          - continue
      - when: oAnswer
        send: [continue]
steps:
  - alice: {dial: bob}
  - wait: 5s
  - bob: answer
  - wait: 5s
  - alice: hang-up
expect:
  - in-order:
      - {relationship: control, at: 0s}
      - {relationship: monitor, at: 5s}
      - {relationship: none, at: 10s}
      - {name: end, from: msc-alice}
  - {count: {relationship: monitor}, times: 1}
