# TS 23.078 4.4.2.1.1.2 and 4.4.6.2.
caravan: 1
title: Connect at O_Busy tries another number
subscribers:
  alice: {msisdn: +447700900101, o-csi: hunt}
  bob: {msisdn: +447700900102}
  carol: {msisdn: +447700900103}
services:
  hunt:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oCalledPartyBusy, monitorMode: interrupted}
                - {eventTypeBCSM: oAnswer, monitorMode: notifyAndContinue}
          - continue
      - when: oCalledPartyBusy
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oAnswer, monitorMode: notifyAndContinue}
          - connect: {destinationRoutingAddress: carol}
steps:
  - alice: {dial: bob}
  - bob: reject
  - carol: answer
expect:
  - in-order:
      - {point: O_Busy}
      - {point: Analyse_Information}
      - {eventReportBCSM: {eventTypeBCSM: oAnswer, destinationAddress: carol}}
      - {party: alice, state: talking, with: [carol]}
  - never: {party: alice, state: idle}
