caravan: 1
title: Roaming fallback
description: >
  At each location update the HLR sends only what the new VLR can run. Spain has
  phase 2, so alice keeps her time limit but loses her short code. The island's
  phase 1 cannot time a call, so the HLR bars her calls there.
networks:
  spain: {country-code: 34, phase: 2}
  island: {country-code: 354, phase: 1}
subscribers:
  alice:
    msisdn: +447700900001
    # Apply Charging needs phase 2.
    o-csi: {collectedInfo: time-limit, phase: 2, fallback: bar}
    # No network below phase 3 has a D-CSI.
    d-csi:
      numbers:
        - {number: "150", service: short-code}
lines:
  help-desk: +442079460000
services:
  time-limit:
    key: 100
    rules:
      - when: initialDP
        send:
          - applyCharging: {maxCallPeriodDuration: 5m, releaseIfdurationExceeded: true}
          - continue
  short-code:
    key: 81
    rules:
      - when: initialDP
        send: [connect: {destinationRoutingAddress: help-desk}]
steps:
  - alice: {dial: 150}
  - wait: 5s
  - alice: hang-up
  - alice: {move: {network: spain}}
  - wait: 5s
  - alice: {dial: 150}
  - wait: 5s
  - alice: {move: {network: island}}
  - wait: 5s
  - alice: {dial: help-desk}
expect:
  - in-order:
      - {party: help-desk, state: ringing, at: 0s}
      - {updateLocation: {supportedCamelPhases: [1, 2]}, from: vlr-spain}
      - {applyCharging: {}, to: msc-spain}
      - {party: alice, state: idle, cause: 1}
      - {insertSubscriberData: {odb-Data: [outgoing]}, to: vlr-island}
      - {party: alice, state: idle, cause: 8}
  - never: {initialDP: {}, from: msc-island}
  - never: {kind: finding}
