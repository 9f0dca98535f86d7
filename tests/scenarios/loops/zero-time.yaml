# The standard sets no limit, so the simulator has its own.
caravan: 1
title: A service that retries for ever in no time stops the run
subscribers:
  alice: {msisdn: +447700900101, o-csi: retry}
  bob: {msisdn: +447700900102}
  carol: {msisdn: +447700900103}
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
                - {eventTypeBCSM: oCalledPartyBusy, monitorMode: interrupted}
          - continue
      - when: oCalledPartyBusy
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oCalledPartyBusy, monitorMode: interrupted}
          - connect: {destinationRoutingAddress: shop}
steps:
  - shop: busy
  - alice: {dial: shop}
  - bob: {dial: carol}
expect:
  - in-order:
      - {kind: finding, severity: error, at: 0s}
  - never: {party: carol, state: ringing}
