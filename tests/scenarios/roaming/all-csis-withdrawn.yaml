# TS 23.078 4.6.7.1.2.
caravan: 1
title: Withdrawing every CSI spares the call in progress
subscribers:
  alice: {msisdn: +447700900101, o-csi: watch, t-csi: watch, vt-csi: watch}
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
                - {eventTypeBCSM: oAnswer, monitorMode: notifyAndContinue}
          - continue
steps:
  - alice: {dial: shop}
  - hlr: {deactivate: alice}
  - shop: answer
  - alice: hang-up
  - alice: {dial: shop}
  - alice: hang-up
  - shop: {dial: alice}
expect:
  - in-order:
      - {deleteSubscriberData: {camelSubscriptionInfoWithdraw: true, specificCSI-Withdraw: null}}
      - {eventReportBCSM: {eventTypeBCSM: oAnswer}}
      - {party: alice, state: ringing}
  - {count: initialDP, times: 1}
