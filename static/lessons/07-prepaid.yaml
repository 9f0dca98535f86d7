caravan: 1
title: Prepaid
description: Grant talk time, read the reports, and see a call cut off when the credit ends.
subscribers:
  alice: {msisdn: +447700900001, o-csi: prepaid}
  bob: {msisdn: +447700900002}
services:
  prepaid:
    key: 100
    vars: {credit: 60}
    rules:
      - when: initialDP
        if: credit <= 0
        send: [releaseCall: {cause: 21}]
      - when: initialDP
        send:
          - applyCharging:
              maxCallPeriodDuration: "{{ credit }}"
              releaseIfdurationExceeded: true
              tone: true
          - continue
      - when: applyChargingReport
        set: {credit: credit - args.timeIfNoTariffSwitch}
lesson:
  - say: |
      alice pays before she talks. She has 60 seconds of credit.

      The gsmSCF keeps her credit, but only the switch can time her call. So they share the work.
    point: {telephone: alice}
    task: Call bob from alice's telephone.
    expect: [in-order: [applyCharging, {party: bob, state: ringing}]]
    solution: [alice: {dial: bob}]

  - say: |
      `applyCharging` is a **grant** of talk time. `maxCallPeriodDuration` says how much.

      `releaseIfdurationExceeded` tells the switch to end the call when that time is up.
    point: {record: applyCharging, pane: inspector}

  - say: When the call ends, the switch reports the time used in an `applyChargingReport`.
    point: {pane: ladder}
    ask: bob's telephone rings for 10 seconds. They then talk for 20. What is reported?
    choices:
      - say: 20 seconds
        reply: Yes. The clock starts at the answer.
        expect: [in-order: [applyChargingReport: {timeIfNoTariffSwitch: 20s}]]
      - say: 30 seconds
        reply: Ringing is free. The clock starts at the answer.
        expect: [in-order: [applyChargingReport: {timeIfNoTariffSwitch: 30s}]]
      - say: 40 seconds
        reply: That is what is left. The switch reports what was used, and the service subtracts it.
        expect: [in-order: [applyChargingReport: {timeIfNoTariffSwitch: 40s}]]
    then: [wait: 10s, bob: answer, wait: 20s, alice: hang-up]

  - say: |
      The time is in `timeIfNoTariffSwitch`. A **tariff switch** is a change of price during a call,
      and there was none.

      The service has taken 20 seconds off. The **State** tab shows that 40 are left.
    point: {record: applyChargingReport, pane: state}

  - say: The next grant can be only as large as the credit that is left.
    point: {telephone: [alice, bob]}
    task: Call bob again, and answer.
    expect: [in-order: [applyCharging, {party: alice, state: talking}]]
    solution: [wait: 5s, alice: {dial: bob}, bob: answer]
    done: The grant is 40 seconds. The switch counts it down with a timer called **Tcp**.

  - say: This time nobody hangs up. The grant asked for a warning tone, 30 seconds before the end.
    point: {record: applyCharging, pane: state}
    ask: Who ends the call after 40 seconds?
    choices:
      - say: The gsmSCF, with `releaseCall`
        reply: It need not. The grant has already told the switch what to do.
        expect: [in-order: [releaseCall]]
      - say: The switch, by itself
        reply: Yes. So alice cannot overspend, even if the gsmSCF is slow.
        expect: [in-order: [{party: alice, state: idle}], never: releaseCall]
      - say: Nobody, and her credit goes below zero
        reply: "`releaseIfdurationExceeded` is there to prevent just that."
        expect: [never: REL]
    then: [wait: 45s]

  - say: |
      In the report, `legActive` is false: the call is over. `callLegReleasedAtTcpExpiry` says that
      the switch cut it off.
    point: {record: applyChargingReport, pane: inspector}

  - say: alice's credit is now 0.
    point: {telephone: alice}
    task: Try to call bob once more.
    expect: [in-order: [releaseCall: {cause: 21}]]
    solution: [alice: {dial: bob}]
    done: The service refuses at once, and grants nothing.

  - say: |
      Real services seldom grant all the credit, as a message or a data session may need some too.
      They grant **slices**.

      This service now grants 30 seconds at a time, with no release. Each report gets a new grant.
    afresh: true
    setup:
      set:
        services/prepaid/vars: {credit: 300}
        services/prepaid/locals: {counted: 0}
        services/prepaid/rules:
          - when: initialDP
            send: [applyCharging: {maxCallPeriodDuration: 30s}, continue]
          - when: {applyChargingReport: {legActive: true}}
            set:
              credit: credit - (args.timeIfNoTariffSwitch - counted)
              counted: args.timeIfNoTariffSwitch
            send: [applyCharging: {maxCallPeriodDuration: 30s}]
          - when: applyChargingReport
            set:
              credit: credit - (args.timeIfNoTariffSwitch - counted)
      steps: [alice: {dial: bob}, bob: answer, wait: 35s]
    point: {record: applyChargingReport}
    ask: The first report said 30 seconds. What will the second say?
    choices:
      - say: 30 seconds
        reply: Many engineers think so. But each report counts from the answer, over all slices.
        expect: [in-order: [applyChargingReport: {timeIfNoTariffSwitch: 30s}]]
      - say: 60 seconds
        reply: Yes. Each report counts from the answer, over all slices.
        expect: [in-order: [applyChargingReport: {timeIfNoTariffSwitch: 60s}]]
    then: [wait: 35s]

  - say: A service must never add these reports up. It takes off only what is new in each.
    point: {telephone: alice}
    task: Hang up, and read the last report.
    expect: [in-order: [applyChargingReport: {legActive: false}]]
    solution: [alice: hang-up]
    done: |
      The last report has the length of the whole call.

      You can now read a prepaid trace: trigger, grant, reports and end.
