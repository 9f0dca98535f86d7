# TS 23.078 4.6.8.4.
caravan: 1
title: A call in progress outlives a restart of the VLR, and can still be forwarded or reconnected
subscribers:
  alice: {msisdn: +447700900101, o-csi: retry}
  bob: {msisdn: +447700900102}
lines:
  shop: +442079460111
services:
  retry:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 2}
          - continue
      - when: oDisconnect
        send: [connect: {destinationRoutingAddress: shop}]
steps:
  - alice: {dial: bob}
  - bob: answer
  - vlr-alice: restart
  - bob: hang-up
expect:
  - in-order:
      - {party: shop, state: ringing}
