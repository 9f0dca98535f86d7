# TS 23.078 4.2.1.2.3.
caravan: 1
title: Route_Select_Failure triggers once the first relationship has ended
subscribers:
  alice:
    msisdn: +447700900101
    o-csi: {collectedInfo: {service: pass}, routeSelectFailure: {service: rescue}}
  bob: {msisdn: +447700900102}
services:
  pass:
    key: 1
    rules:
      - when: initialDP
        send: [continue]
  rescue:
    key: 2
    rules:
      - when: initialDP
        send: [connect: {destinationRoutingAddress: bob}]
steps:
  - alice: {dial: 55}
expect:
  - in-order:
      - {initialDP: {serviceKey: 1}}
      - end
      - {initialDP: {serviceKey: 2, cause: 1}}
      - {party: bob, state: ringing}
