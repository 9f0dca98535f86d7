# TS 23.078 4.2.1.2.5. Initial DP has a cause only at T_Busy and Route_Select_Failure (4.6.1.8.2).
caravan: 1
title: T-CSI triggers at T_No_Answer for cause 19
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, t-csi: {tNoAnswer: {service: divert, causes: [19]}}}
  carol: {msisdn: +447700900103}
services:
  divert:
    key: 1
    rules:
      - when: initialDP
        send: [connect: {destinationRoutingAddress: carol}]
steps:
  - alice: {dial: bob}
  - wait: 2m
expect:
  - in-order:
      - {initialDP: {eventTypeBCSM: tNoAnswer, cause: null}, from: gmsc, at: 2m}
      - {party: carol, state: ringing}
