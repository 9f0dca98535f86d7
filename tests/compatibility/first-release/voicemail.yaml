caravan: 1
title: Voicemail when switched off
description: >
  bob's T-CSI triggers only at T_Busy, and only for cause 20, subscriber absent.
  The service then connects the caller to voicemail.
subscribers:
  alice: {msisdn: +447700900001}
  bob:
    msisdn: +447700900002
    t-csi:
      tBusy: {service: divert, causes: [20]}
lines:
  voicemail: +442079460121
services:
  divert:
    key: 50
    rules:
      - when: initialDP
        send:
          - connect: {destinationRoutingAddress: voicemail, redirectingPartyID: bob}
steps:
  - bob: switch-off
  - alice: {dial: bob}
  - wait: 1s
  - voicemail: answer
expect:
  - in-order:
      - initialDP: {eventTypeBCSM: tBusy, cause: 20}
      - {party: alice, state: talking, with: [voicemail]}
