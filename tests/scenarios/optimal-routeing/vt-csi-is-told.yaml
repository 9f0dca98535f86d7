# TS 23.078 4.6.11.1 and 4.6.1.6.2.
caravan: 1
title: The visited MSC's service hears of the forwarding, and its dialogue ends when the call is handed back
networks:
  home: {optimal-routeing: true}
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, vt-csi: watch, forward: {busy: shop}}
lines:
  shop: +442079460111
services:
  watch:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: tBusy, monitorMode: notifyAndContinue}
                - {eventTypeBCSM: tDisconnect, monitorMode: notifyAndContinue, legID: 1}
          - continue
steps:
  - alice: {dial: bob}
  - bob: reject
  - wait: 5s
  - shop: answer
expect:
  - in-order:
      - {eventReportBCSM: {eventTypeBCSM: tBusy, callForwarded: true}}
      - resumeCallHandling
      - {machine: gsmSSF, point: Idle, node: msc-bob, at: 0s}
      - {party: alice, state: talking, with: [shop]}
