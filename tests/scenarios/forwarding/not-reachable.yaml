# TS 23.078 4.5.3.1.11 and 4.6.1.6.2.
caravan: 1
title: Forwarding for a detached mobile is reported as T_Busy in the GMSC
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, t-csi: watch, forward: {not-reachable: carol}}
  carol: {msisdn: +447700900103}
services:
  watch:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: tBusy, monitorMode: notifyAndContinue}
          - continue
steps:
  - bob: switch-off
  - alice: {dial: bob}
expect:
  - in-order:
      - {eventReportBCSM: {eventTypeBCSM: tBusy, busyCause: 20, callForwarded: true}, from: gmsc}
      - {party: carol, state: ringing}
