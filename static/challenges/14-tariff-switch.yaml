caravan: 1
title: Free calls at six o'clock
description: A call that runs into the evening tariff is never charged.
subscribers:
  alice: {msisdn: +447700900001, o-csi: prepaid}
  bob: {msisdn: +447700900002}
services:
  prepaid:
    key: 100
    # A second costs 2 units by day and 1 in the evening, which begins 60 seconds into the scenario.
    vars: {units: 1000, evening: 60}
    rules:
      - when: initialDP
        send:
          - applyCharging:
              maxCallPeriodDuration: "{{ units // 2 }}"
              releaseIfdurationExceeded: true
              tariffSwitchInterval: "{{ evening - now }}"
          - continue
      - when: applyChargingReport
        set:
          units: units - 2 * (args.timeIfNoTariffSwitch | default(0))
steps:
  - alice: {dial: bob}
  - bob: answer
  - wait: 10s
  - alice: hang-up
  - wait: 30s
  - alice: {dial: bob}
  - bob: answer
  - wait: 50s
  - alice: hang-up
expect:
  - in-order:
      - applyCharging: {maxCallPeriodDuration: 490s}
      - applyChargingReport: {timeSinceTariffSwitch: 30s, tariffSwitchInterval: 20s}
  - vars: {prepaid: {units: 910}}
challenge:
  complaint: |
    From the accounts department: "Calls that begin just before the evening tariff cost nothing."

    A second costs 2 units before the tariff switch, and 1 after it. alice starts with 1,000.
  hints:
    - Compare the elements of the two `applyChargingReport`s.
    - After a tariff switch there is no `timeIfNoTariffSwitch`. The time comes in two parts.
    - |
      Add a rule for reports that have `timeSinceTariffSwitch`. Charge 1 unit a second for that, and 2
      for `tariffSwitchInterval`.
  solution:
    insert:
      services/prepaid/rules/2:
        when: applyChargingReport
        if: args.timeSinceTariffSwitch is defined
        set:
          units: units - 2 * args.tariffSwitchInterval - args.timeSinceTariffSwitch
  explanation: |
    A report has one of two forms. After a tariff switch it gives the time from the answer to the
    switch, and the time since. The service read only the other form, and took its absence for zero.
