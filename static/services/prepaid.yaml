# Grants the credit as talk time, and takes off what was used.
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
