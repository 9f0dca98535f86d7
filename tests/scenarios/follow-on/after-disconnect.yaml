# TS 23.078 4.4.2.1.1.2.
caravan: 1
title: Connect after the called party hangs up keeps the caller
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
  - carol: answer
expect:
  - in-order:
      - {party: alice, state: talking, with: [bob]}
      - {party: alice, state: talking, with: []}
      - {party: alice, state: talking, with: [carol]}
  - {count: {name: CC-Connect, to: alice}, times: 1}
