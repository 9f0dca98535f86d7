# TS 23.018 7.1.2 and 7.2.2.
caravan: 1
title: A kind of call that she does not have is rejected in both directions
subscribers:
  alice: {msisdn: +447700900101, basic-services: [speech]}
  bob: {msisdn: +447700900102}
steps:
  - alice: {dial: {number: bob, service: video}}
  - bob: {dial: {number: alice, service: fax}}
  - bob: {dial: alice}
expect:
  - in-order:
      - sendInfoForOutgoingCall.error: {error: bearerServiceNotProvisioned}
      - {party: alice, state: idle, cause: 57}
      - sendRoutingInfo.error: {error: teleserviceNotProvisioned}
      - {party: bob, state: idle, cause: 57}
      - {party: alice, state: ringing}
