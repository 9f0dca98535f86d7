caravan: 1
title: The credit that melts
description: Short calls cost what they should, but long ones cost far too much.
subscribers:
  alice: {msisdn: +447700900001, o-csi: prepaid}
  bob: {msisdn: +447700900002}
services:
  prepaid:
    key: 100
    vars: {credit: 600}
    rules:
      - when: initialDP
        send:
          # The call record shows the credit at the start of each call.
          - furnishChargingInformation: {freeFormatData: "{{ '%04d' | format(credit | int) }}"}
          - applyCharging: {maxCallPeriodDuration: 30s}
          - continue
      - when: {applyChargingReport: {legActive: true}}
        set:
          credit: credit - args.timeIfNoTariffSwitch
        send: [applyCharging: {maxCallPeriodDuration: 30s}]
      - when: applyChargingReport
        set:
          credit: credit - args.timeIfNoTariffSwitch
steps:
  - alice: {dial: bob}
  - bob: answer
  - wait: 100s
  - alice: hang-up
  - wait: 10s
  - alice: {dial: bob}
  - bob: answer
  - wait: 20s
  - alice: hang-up
expect:
  - in-order:
      - {kind: cdr, party: alice, freeFormatData: "0600"}
      - {kind: cdr, party: alice, freeFormatData: "0500"}
  - in-order: [applyChargingReport: {timeIfNoTariffSwitch: 90s, legActive: true}]
  - vars: {prepaid: {credit: 480}}
challenge:
  complaint: |
    "I had 600 seconds of credit. I made one call of 100 seconds and one of 20. Now I have only 300
    left!"

    She must pay for just what she used. Keep the slices of 30 seconds.
  hints:
    - Read the time in each `applyChargingReport` of the first call. What do they add up to?
    - Each report counts from the answer, not from the report before it.
    - |
      Keep the last reported time in a variable under `locals`, and take off only the difference. Or
      charge only for the last report of a call.
  solution:
    set:
      services/prepaid/locals: {counted: 0}
      services/prepaid/rules/2/set:
        credit: credit - (args.timeIfNoTariffSwitch - counted)
        counted: args.timeIfNoTariffSwitch
      services/prepaid/rules/3/set:
        credit: credit - (args.timeIfNoTariffSwitch - counted)
  explanation: |
    The reports said 30, 60, 90 and 100 seconds. Each is a running total, and the service added them
    up to 280. A call that fits in one slice has only one report, so short test calls never show the
    fault.
