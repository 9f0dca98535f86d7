# TS 23.078 4.6.12.5, 4.6.13.9 and 4.6.13.10.
caravan: 1
title: Each follow-on number is checked against barring
subscribers:
  alice: {msisdn: +447700900101, o-csi: retry, barring: [outgoing-international]}
  bob: {msisdn: +447700900102}
lines:
  shop: +442079460111
  madrid: +34910000000
services:
  retry:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oCalledPartyBusy, monitorMode: interrupted}
          - continue
      - when: oCalledPartyBusy
        if: now == 0
        send: [connect: {destinationRoutingAddress: madrid}]
      - when: oCalledPartyBusy
        send: [connect: {destinationRoutingAddress: shop}]
steps:
  - bob: busy
  - alice: {dial: bob}
  - wait: 1s
  - alice: {dial: bob}
expect:
  - in-order:
      - {sendInfoForReconnectedCall: {calledNumber: madrid}}
      - {sendInfoForReconnectedCall.error: {error: callBarred}}
      - {party: alice, state: idle, at: 0s}
      - {sendInfoForReconnectedCall: {calledNumber: shop}}
      - sendInfoForReconnectedCall.result
      - {party: shop, state: ringing, at: 1s}
  - never: {party: madrid, state: ringing}
