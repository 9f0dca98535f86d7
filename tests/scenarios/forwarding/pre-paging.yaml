# TS 23.018 7.2.3.
caravan: 1
title: With pre-paging a mobile out of coverage is forwarded early, in the GMSC
networks:
  home: {pre-paging: true}
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, t-csi: watch, forward: {not-reachable: shop}}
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
  - bob: lose-coverage
  - alice: {dial: bob}
  - wait: 10s
expect:
  - in-order:
      - {provideRoamingNumber: {pre-pagingSupported: true}}
      - searchForMS
      - {provideRoamingNumber.error: {error: absentSubscriber}, at: 5s}
      - {eventReportBCSM: {eventTypeBCSM: tBusy, callForwarded: true, forwardingDestinationNumber: shop}, from: gmsc}
      - {party: shop, state: ringing, at: 5s}
  - never: {name: IAM, to: msc-bob}
