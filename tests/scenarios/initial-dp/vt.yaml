# TS 23.078 4.6.1.8.2, column VT.
caravan: 1
title: The visited MSC gives the MSISDN and the GMSC's call reference
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, t-csi: compare, vt-csi: compare}
services:
  compare:
    key: 1
    vars: {reference: "", gmsc: "", same: false}
    rules:
      - when: initialDP
        if: args.gmscAddress is defined
        set: {same: args.callReferenceNumber == reference and args.gmscAddress == gmsc}
        send: [continue]
      - when: initialDP
        set: {reference: args.callReferenceNumber, gmsc: args.mscAddress}
        send: [continue]
steps:
  - alice: {dial: bob}
expect:
  - in-order:
      - {initialDP: {calledPartyNumber: bob, subscriberState: assumedIdle}, from: msc-bob}
  - vars: {compare: {same: true}}
