# TS 23.078 4.4.3.1.1.2.
caravan: 1
title: Connect at T_Disconnect passes the caller on
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, vt-csi: survey}
lines:
  shop: +442079460111
services:
  survey:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: tDisconnect, monitorMode: interrupted, legID: 2}
          - continue
      - when: tDisconnect
        send: [connect: {destinationRoutingAddress: shop}]
steps:
  - alice: {dial: bob}
  - bob: answer
  - bob: hang-up
  - shop: answer
expect:
  - in-order:
      - {node: msc-bob, point: T_Disconnect}
      - {node: msc-bob, point: Terminating_Call_Handling}
      - {party: alice, state: talking, with: [shop]}
  - {count: {name: ANM, from: msc-bob}, times: 1}
