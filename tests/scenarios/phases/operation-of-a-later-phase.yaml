# TS 23.078 4.3.1.6, and ITU-T Q.773.
caravan: 1
title: A phase 2 switch rejects a phase 3 operation, and the service can fall back
networks:
  spain: {country-code: 34, phase: 2}
subscribers:
  alice: {msisdn: +447700900101, network: spain, o-csi: modern}
lines:
  shop: +442079460111
services:
  modern:
    key: 1
    rules:
      - when: initialDP
        send: [continueWithArgument: {callingPartysCategory: 15}]
      - when: reject
        send: [continue]
steps:
  - alice: {dial: shop}
expect:
  - in-order:
      - {reject: {invokeProblem: unrecognizedOperation, invokeID: 1}, from: msc-alice}
      - continue
      - {IAM: {callingPartysCategory: 10}}
      - {party: shop, state: ringing, at: 0s}
  - {count: {kind: finding}, times: 1}
  - never: abort
