# TS 23.078 4.6.1.8.2.
caravan: 1
title: Without CF enhancements a report does not say where the call is forwarded
networks:
  home: {offered-functionalities: [alertingDP]}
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
          - continue
steps:
  - bob: busy
  - alice: {dial: bob}
expect:
  - {count: {eventReportBCSM: {callForwarded: true, forwardingDestinationNumber: null}}, times: 1}
