# TS 23.078 4.6.2.6.
caravan: 1
title: A caller who has been answered hears a follow-on call ring, for as long as it does
subscribers:
  alice: {msisdn: +447700900101, o-csi: next}
  bob: {msisdn: +447700900102}
  carol: {msisdn: +447700900103}
services:
  next:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 2}
          - continue
      - when: oDisconnect
        send: [connect: {destinationRoutingAddress: carol}]
steps:
  - alice: {dial: bob}
  - bob: answer
  - bob: hang-up
  - wait: 5s
  - carol: answer
expect:
  - in-order: [{party: carol, state: ringing}, {party: alice, hears: ringback}, {party: alice, with: [carol], hears: null}]
