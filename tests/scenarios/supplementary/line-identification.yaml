# TS 23.018 7.1.1 and 7.3.1, and TS 23.078 4.6.1.8.2.
caravan: 1
title: A withheld number is kept from the called party, but not from his service
subscribers:
  alice: {msisdn: +447700900101, clir: true}
  bob: {msisdn: +447700900102, t-csi: pass}
  carol: {msisdn: +447700900103, clip: false}
  dave: {msisdn: +447700900104}
lines:
  shop: +442079460111
services:
  pass:
    key: 1
    rules:
      - when: initialDP
        send: [continue]
steps:
  - alice: {dial: bob}
  - alice: hang-up
  - wait: 1s
  - alice: {dial: {number: bob, withhold: false}}
  - alice: hang-up
  - wait: 1s
  - dave: {dial: {number: bob, withhold: true}}
  - shop: {dial: carol}
expect:
  - in-order:
      - {initialDP: {callingPartyNumber: alice}}
      - {party: bob, state: ringing, identity: null, withheld: true, at: 0s}
      - {party: bob, state: ringing, identity: alice, at: 1s}
      - {party: bob, state: ringing, identity: null, withheld: true, at: 2s}
      - {party: carol, state: ringing, identity: null}
