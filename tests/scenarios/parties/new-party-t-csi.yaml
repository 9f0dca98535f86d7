# TS 23.078 4.6.2.15.2.
caravan: 1
title: Suppress T-CSI applies to a new party of an MO call
subscribers:
  alice: {msisdn: +447700900101, o-csi: control}
  bob: {msisdn: +447700900102}
  carol: {msisdn: +447700900103, t-csi: screen}
services:
  control:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 1}
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 2}
          - continue
  screen: {key: 2, rules: [{when: initialDP, send: [releaseCall]}]}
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
            suppress-T-CSI: true
        - continueWithArgument: {legID: 4}
expect:
  - in-order:
      - {initialDP: {serviceKey: 2}, at: 0s}
      - {party: carol, state: ringing, at: 5s}
  - {count: {initialDP: {serviceKey: 2}}, times: 1}
