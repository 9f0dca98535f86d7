# TS 23.078 4.4.2.1 and 4.6.1.6.
caravan: 1
title: O_Busy as an EDP-N is reported and the call goes on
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
                - {eventTypeBCSM: oCalledPartyBusy, monitorMode: notifyAndContinue}
          - continue
steps:
  - bob: busy
  - alice: {dial: bob}
expect:
  - in-order:
      - {node: msc-alice, point: O_Busy}
      - {eventReportBCSM: {eventTypeBCSM: oCalledPartyBusy, legID: 2, messageType: notification}}
      - {node: msc-alice, point: O_Exception, at: 0s}
      - {party: alice, state: idle, cause: 17, at: 0s}
  - in-order:
      - {eventReportBCSM: {busyCause: 17}}
  - {count: eventReportBCSM, times: 1}
  - {count: {point: Waiting_For_Instructions}, times: 1}
