# TS 23.078 4.6.1.8.2 and 4.6.2.6.2.
caravan: 1
title: A subscriber's carrier takes the calls that she makes and forwards
networks:
  home: {country-code: 1}
subscribers:
  alice: {msisdn: +447700900101, carrier: 11aa11}
  bob: {msisdn: +447700900102, carrier: 22bb22, forward: {unconditional: shop}}
lines:
  shop: +442079460111
steps:
  - alice: {dial: bob}
expect:
  - never: {IAM: {carrier: null}, from: msc-alice}
  - never: {IAM: {carrier: null}, to: pstn}
  - {count: {party: shop, state: ringing}, times: 1}
