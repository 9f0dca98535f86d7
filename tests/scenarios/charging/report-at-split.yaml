# TS 23.078 4.6.1.2.2 and 4.6.2.22.1. A pending Apply Charging Report is not among the things that a
# leg takes along.
caravan: 1
title: Split Leg ends the leg's period with a report that the leg is not active
subscribers:
  alice: {msisdn: +447700900101, o-csi: meter}
  bob: {msisdn: +447700900102}
services:
  meter:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 1}
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 2}
          - applyCharging:
              maxCallPeriodDuration: 1m
              releaseIfdurationExceeded: true
              aChChargingAddress: {legID: 2}
          - continue
      - when: splitLeg.result
        send: [continueWithArgument: {callSegmentID: 1}, continueWithArgument: {callSegmentID: 2}]
steps:
  - alice: {dial: bob}
  - bob: answer
  - wait: 10s
  - meter: {send: [splitLeg: {legToBeSplit: 2, newCallSegment: 2}]}
  - wait: 2m
expect:
  - in-order:
      - applyChargingReport:
          timeIfNoTariffSwitch: 10s
          legActive: false
          callLegReleasedAtTcpExpiry: null
        at: 10s
  - {count: applyChargingReport, times: 1}
  - never: {party: bob, state: idle}
