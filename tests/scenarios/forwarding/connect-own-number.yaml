# TS 23.078 4.5.3.1.5.
caravan: 1
title: Connect to her own number changes the category but no redirection data
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, t-csi: mark}
lines:
  shop: +442079460111
services:
  mark:
    key: 1
    rules:
      - when: initialDP
        send:
          - connect: {destinationRoutingAddress: bob, callingPartysCategory: 15, redirectingPartyID: shop}
steps:
  - alice: {dial: bob}
expect:
  - in-order:
      - {sendRoutingInfo: {suppress-T-CSI: true}}
      - {IAM: {callingPartysCategory: 15, redirectingPartyID: null}, to: msc-bob}
