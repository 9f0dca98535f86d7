# TS 23.078 4.6.13.4.
caravan: 1
title: A subscriber who may not call within her group gets no new party
subscribers:
  alice: {msisdn: +447700900101}
  bob:
    msisdn: +447700900102
    vt-csi: control
    cug:
      groups: [{index: 1, interlock: "00000001", outgoing-barred: true}]
      preferential: 1
      incoming-access: true
  carol: {msisdn: +447700900103}
services:
  control:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents: [{eventTypeBCSM: tDisconnect, monitorMode: interrupted, legID: 2}]
          - continue
      - when: initiateCallAttempt.result
        send: [continueWithArgument: {legID: 3}]
steps:
  - alice: {dial: bob}
  - bob: answer
  - control:
      send:
        - initiateCallAttempt:
            destinationRoutingAddress: carol
            legToBeCreated: 3
            newCallSegment: 2
expect:
  - in-order:
      - sendInfoForICA.error: {error: cug-Reject}
  - never: {party: carol, state: ringing}
  - never: {party: bob, state: idle}
