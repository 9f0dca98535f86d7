# TS 23.078 4.5.7.3.4 and 4.6.1.6.2.
caravan: 1
title: Forwarding on busy is reported as T_Busy in the visited MSC
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, vt-csi: watch, forward: {busy: carol}}
  carol: {msisdn: +447700900103}
services:
  watch:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: tBusy, monitorMode: interrupted}
          - continue
      - when: tBusy
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: tAnswer, monitorMode: notifyAndContinue}
          - continue
steps:
  - alice: {dial: bob}
  - bob: reject
  - carol: answer
expect:
  - in-order:
      - {eventReportBCSM: {eventTypeBCSM: tBusy, callForwarded: true, forwardingDestinationNumber: carol}}
      - {eventReportBCSM: {eventTypeBCSM: tAnswer, forwardedCall: true, destinationAddress: carol}}
