# TS 23.078 4.6.1.8.2, column MO.
caravan: 1
title: A mobile's own call has the dialled number in BCD
subscribers:
  alice: {msisdn: +447700900101, o-csi: pass}
  bob: {msisdn: +447700900102}
services:
  pass:
    key: 1
    vars: {located: false}
    rules:
      - when: initialDP
        set: {located: args.locationInformation is defined and args.locationNumber is defined}
        send: [continue]
steps:
  - alice: {dial: 07700900102}
expect:
  - in-order:
      - {initialDP: {serviceKey: 1, eventTypeBCSM: collectedInfo, callingPartyNumber: alice}}
      - {party: bob, state: ringing}
  - {count: {initialDP: {calledPartyBCDNumber: 07700900102, calledPartyNumber: null}}, times: 1}
  - {count: {initialDP: {callingPartysCategory: 10, ext-basicServiceCode: speech}}, times: 1}
  - {count: {initialDP: {gmscAddress: null, subscriberState: null, cause: null, redirectingPartyID: null}}, times: 1}
  - vars: {pass: {located: true}}
