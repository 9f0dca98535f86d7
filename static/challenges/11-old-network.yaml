caravan: 1
title: No calls from Spain
description: A service that works at home fails in a network with an older phase.
networks:
  spain: {country-code: 34, phase: 2}
subscribers:
  alice: {msisdn: +447700900001, o-csi: prepaid}
  bob: {msisdn: +447700900002}
services:
  prepaid:
    key: 100
    vars: {credit: 300}
    rules:
      - when: initialDP
        send:
          - applyCharging: {maxCallPeriodDuration: "{{ credit }}", releaseIfdurationExceeded: true}
          - continueWithArgument
      - when: applyChargingReport
        set: {credit: credit - args.timeIfNoTariffSwitch}
steps:
  - alice: {dial: bob}
  - bob: answer
  - wait: 20s
  - alice: hang-up
  - alice: {move: {network: spain}}
  - wait: 5s
  - alice: {dial: bob}
  - wait: 12s
  - bob: answer
  - wait: 30s
  - alice: hang-up
expect:
  - in-order:
      - {updateLocation: {supportedCamelPhases: [1, 2]}, from: vlr-spain}
      - {party: alice, state: talking, with: [bob]}
      - {applyChargingReport: {timeIfNoTariffSwitch: 30s}, from: msc-spain}
  - vars: {prepaid: {credit: 250}}
  - never: reject
challenge:
  complaint: |
    "My telephone was fine at home. Since I landed in Spain, not one call has gone through."

    Her calls must work and be charged in both countries. You cannot upgrade the Spanish network.
  hints:
    - What does the Spanish switch send back to the gsmSCF?
    - Its `updateLocation` lists phases 1 and 2. Which of the service's operations is newer?
    - Send `continue` in place of `continueWithArgument`.
  solution:
    set: {services/prepaid/rules/1/send/2: continue}
  explanation: |
    `continueWithArgument` came with phase 3. A phase 2 switch does not know it, and rejects it. The
    call then waits until Tssf runs out. A service for roamers must keep to the phase of each dialogue.
