# TS 23.078 4.6.2.21.1.
caravan: 1
title: Without Advice of Charge the handset gets nothing, and the gsmSCF no error
subscribers:
  alice: {msisdn: +447700900101, o-csi: meter, aoc: false}
  bob: {msisdn: +447700900102}
services:
  meter:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 1}
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 2}
          - sendChargingInformation: {aOCBeforeAnswer: {aOCInitial: {e1: 10}}}
          - continue
steps:
  - alice: {dial: bob}
  - bob: answer
  - wait: 5s
expect:
  - in-order:
      - {party: alice, state: talking, advice: null}
  - never: SS-ForwardChargeAdvice
  - never: sendChargingInformation.error
