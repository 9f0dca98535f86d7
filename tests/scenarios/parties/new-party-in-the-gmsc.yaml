# TS 23.078 4.6.2.9.2.
caravan: 1
title: In the GMSC the subscriber's D-CSI triggers for a new party unless it is suppressed
subscribers:
  alice: {msisdn: +447700900101}
  bob:
    msisdn: +447700900102
    t-csi: control
    o-csi: divert
    d-csi: {numbers: [{number: +447700900103, service: divert}]}
  carol: {msisdn: +447700900103}
  dave: {msisdn: +447700900104}
services:
  control:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents: [{eventTypeBCSM: tDisconnect, monitorMode: interrupted, legID: 1}]
          - continue
  divert: {key: 2, rules: [{when: initialDP, send: [connect: {destinationRoutingAddress: dave}]}]}
steps:
  - alice: {dial: bob}
  - bob: answer
  - control:
      send:
        - initiateCallAttempt:
            destinationRoutingAddress: carol
            legToBeCreated: 3
            newCallSegment: 2
        - continueWithArgument: {legID: 3}
  - wait: 5s
  - control:
      send:
        - initiateCallAttempt:
            destinationRoutingAddress: carol
            legToBeCreated: 4
            newCallSegment: 3
        - continueWithArgument: {legID: 4, suppress-D-CSI: true}
expect:
  - in-order:
      - {initialDP: {serviceKey: 2, eventTypeBCSM: analyzedInformation}, from: gmsc}
      - {party: dave, state: ringing, at: 0s}
      - {party: carol, state: ringing, at: 5s}
  - {count: {initialDP: {serviceKey: 2}}, times: 1}
