# TS 23.078 4.6.1.8.2, column MF.
caravan: 1
title: A forwarded call names who forwarded it, and has no location
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, o-csi: pass, forward: {busy: carol}}
  carol: {msisdn: +447700900103}
services:
  pass:
    key: 1
    vars: {gateway: false}
    rules:
      - when: initialDP
        set: {gateway: args.gmscAddress is defined and args.gmscAddress != args.mscAddress}
        send: [continue]
steps:
  - bob: busy
  - alice: {dial: bob}
expect:
  - {count: {initialDP: {callingPartyNumber: alice, calledPartyNumber: carol}, from: msc-bob}, times: 1}
  - {count: {initialDP: {originalCalledPartyID: bob, redirectingPartyID: bob}}, times: 1}
  - {count: {initialDP: {redirectionInformation: {redirectionCounter: 1}}}, times: 1}
  - {count: {initialDP: {calledPartyBCDNumber: null, locationInformation: null, subscriberState: null}}, times: 1}
  - vars: {pass: {gateway: true}}
