# TS 23.078 4.6.1.8.2.
caravan: 1
title: A second forwarding keeps the original called party
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, forward: {unconditional: carol}}
  carol: {msisdn: +447700900103, forward: {unconditional: dave}}
  dave: {msisdn: +447700900104, t-csi: pass}
services:
  pass:
    key: 1
    rules:
      - when: initialDP
        send: [continue]
steps:
  - alice: {dial: bob}
expect:
  - {count: {initialDP: {originalCalledPartyID: bob, redirectingPartyID: carol}}, times: 1}
  - {count: {initialDP: {redirectionInformation: {redirectionCounter: 2}}}, times: 1}
