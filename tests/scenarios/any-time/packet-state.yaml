# TS 23.078 11.
caravan: 1
title: The SGSN answers for the packet domain
subscribers:
  alice: {msisdn: +447700900101}
services:
  logic:
    key: 1
steps:
  - alice: attach
  - logic: {send: [anyTimeInterrogation: {msisdn: alice, requestedDomain: ps-Domain}]}
  - alice: {open-pdp: internet}
  - logic: {send: [anyTimeInterrogation: {msisdn: alice, requestedDomain: ps-Domain}]}
expect:
  - in-order:
      - anyTimeInterrogation.result: {ps-SubscriberState: ps-AttachedReachableForPaging}
      - anyTimeInterrogation.result: {ps-SubscriberState: ps-PDP-ActiveReachableForPaging}
  - never: {kind: finding}
