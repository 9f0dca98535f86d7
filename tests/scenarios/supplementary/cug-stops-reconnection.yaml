# TS 23.078 4.6.12.3, 4.6.13.7 and 4.6.13.8.
caravan: 1
title: The VLR refuses to reconnect a group call, and gives the CSIs for any other
subscribers:
  alice:
    msisdn: +447700900101
    cug: {groups: [{index: 1, interlock: 0044000a}], preferential: 1}
  bob:
    msisdn: +447700900102
    vt-csi: divert
    o-csi: pass
    cug: {groups: [{index: 1, interlock: 0044000a}], incoming-access: true}
  carol: {msisdn: +447700900103}
lines:
  shop: +442079460111
services:
  divert:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: tBusy, monitorMode: interrupted}
          - continue
      - when: tBusy
        send: [connect: {destinationRoutingAddress: shop, oCSIApplicable: true}]
  pass:
    key: 2
    rules:
      - when: initialDP
        send: [continue]
steps:
  - bob: busy
  - alice: {dial: bob}
  - wait: 1s
  - carol: {dial: bob}
expect:
  - in-order:
      - {sendInfoForMTReconnectedCall: {calledNumber: shop}}
      - {sendInfoForMTReconnectedCall.error: {error: cug-Reject}}
      - {party: alice, state: idle, at: 0s}
      - {sendInfoForMTReconnectedCall.result: {o-CSI: {camelCapabilityHandling: 4}}}
      - {initialDP: {eventTypeBCSM: collectedInfo, calledPartyNumber: shop}, from: msc-bob}
      - {party: shop, state: ringing, at: 1s}
  - never: {party: shop, state: ringing, at: 0s}
