# TS 23.078 4.6.7.1 and 4.6.7.2.
caravan: 1
title: One CSI can be withdrawn from the VLR and inserted again
subscribers:
  alice: {msisdn: +447700900101, o-csi: pass, d-csi: {numbers: [{number: +44, service: pass}]}}
lines:
  shop: +442079460111
services:
  pass:
    key: 1
    rules:
      - when: initialDP
        send: [continue]
steps:
  - hlr: {deactivate: {subscriber: alice, csi: o-csi}}
  - alice: {dial: shop}
  - alice: hang-up
  - wait: 1s
  - hlr: {activate: {subscriber: alice, csi: o-csi}}
  - alice: {dial: shop}
expect:
  - in-order:
      - {deleteSubscriberData: {specificCSI-Withdraw: [O-CSI], camelSubscriptionInfoWithdraw: null}}
      - {initialDP: {eventTypeBCSM: analyzedInformation}, at: 0s}
      - insertSubscriberData
      - insertSubscriberData.result
      - {initialDP: {eventTypeBCSM: collectedInfo}, at: 1s}
  - {count: initialDP, times: 3}
