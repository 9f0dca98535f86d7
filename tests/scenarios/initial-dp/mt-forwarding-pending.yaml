# TS 23.078 4.6.1.8.2, Call Forwarding SS Pending, and 4.5.3.1.3.
caravan: 1
title: Unconditional forwarding is announced at the first DP
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, t-csi: pass, forward: {unconditional: carol}}
  carol: {msisdn: +447700900103}
services:
  pass:
    key: 1
    rules:
      - when: initialDP
        send: [continue]
steps:
  - alice: {dial: bob}
expect:
  - in-order:
      - {initialDP: {calledPartyNumber: bob, callForwardingSS-Pending: true, forwardingDestinationNumber: carol}}
      - {party: carol, state: ringing}
  - {count: {sendRoutingInfo: {msisdn: bob}}, times: 1}
