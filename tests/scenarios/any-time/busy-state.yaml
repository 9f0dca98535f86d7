# TS 23.078 11.
caravan: 1
title: A subscriber in a call is reported busy
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102}
services:
  logic:
    key: 1
steps:
  - alice: {dial: bob}
  - bob: answer
  - logic: {send: [anyTimeInterrogation: {msisdn: bob, subscriberState: true}]}
expect:
  - in-order:
      - anyTimeInterrogation.result: {subscriberState: camelBusy, locationInformation: null}
  - never: {kind: finding}
