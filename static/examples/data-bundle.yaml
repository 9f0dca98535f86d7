caravan: 1
title: A data bundle that runs out
description: >-
  The service grants Alice's bundle a megabyte at a time. When it is used up, her connection is
  closed, and her next one leads to the top-up site.
subscribers:
  alice: {msisdn: +447700900001, gprs-csi: bundle}
services:
  bundle:
    key: 1
    vars: {left: 2500000} # octets
    locals: {counted: 0}
    rules:
      - when: initialDPGPRS
        if: left > 0
        send:
          # An EDP-R keeps the service in control, so that it may release.
          - requestReportGPRSEvent:
              gPRSEvent: [{gPRSEventType: disonnect, monitorMode: interrupted}]
          - applyChargingGPRS: {maxTransferredVolume: "{{ [left, 1000000] | min }}"}
          - continueGPRS
      - when: {initialDPGPRS: {gPRSEventType: pdp-ContextEstablishment}}
        send: [connectGPRS: topup.example]
      - when: initialDPGPRS
        send: [releaseGPRS: 26]
      # Each report counts from the start, so only what is new is taken off.
      - when: {applyChargingReportGPRS: {active: true}}
        if: args.volumeIfNoTariffSwitch - counted < left
        set: &count
          left: left - (args.volumeIfNoTariffSwitch - counted)
          counted: args.volumeIfNoTariffSwitch
        send: [applyChargingGPRS: {maxTransferredVolume: "{{ [left, 1000000] | min }}"}]
      - when: {applyChargingReportGPRS: {active: true}}
        set: *count
        send: [releaseGPRS: 26]
      - when: applyChargingReportGPRS
        set: *count
      - when: disonnect
        send: [continueGPRS]
steps:
  - alice: {open-pdp: internet}
  - wait: 2s
  - alice: {transfer: 1.5MB}
  - wait: 5s
  - alice: {transfer: 2MB}
  - wait: 5s
  - alice: {open-pdp: internet}
expect:
  - in-order:
      - {party: alice, contexts: [{apn: internet, volume: 2.5MB}]}
      - releaseGPRS
      - {party: alice, display: failed}
      - {party: alice, contexts: [{apn: topup.example}]}
  - never: {kind: finding}
  - vars: {bundle: {left: 0}}
