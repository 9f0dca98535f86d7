# TS 23.078 4.6.1.2.2.
caravan: 1
title: A temporary connection is timed in periods, with its own tariff switch
subscribers:
  alice: {msisdn: +447700900101, o-csi: meter}
  bob: {msisdn: +447700900102}
announcements:
  9: {text: Music, length: 20s}
services:
  meter:
    key: 1
    rules:
      - when: initialDP
        send:
          - applyCharging: {maxCallPeriodDuration: 8s, aChChargingAddress: {srfConnection: 1}}
          - establishTemporaryConnection: {assistingSSPIPRoutingAddress: srf}
      - when: assistRequestInstructions
        send: [playAnnouncement: {elementaryMessageID: 9}]
      - when: {applyChargingReport: {legActive: true}}
        send:
          - applyCharging:
              maxCallPeriodDuration: 8s
              releaseIfdurationExceeded: true
              tariffSwitchInterval: 3s
              aChChargingAddress: {srfConnection: 1}
      - when: applyChargingReport
        send: [releaseCall]
steps:
  - alice: {dial: bob}
  - wait: 30s
expect:
  - in-order:
      - {applyChargingReport: {timeIfNoTariffSwitch: 8s, legActive: true}, at: 8s}
      - applyChargingReport:
          tariffSwitchInterval: 11s
          timeSinceTariffSwitch: 5s
          legActive: false
          callLegReleasedAtTcpExpiry: true
        at: 16s
  - in-order:
      - {name: REL, to: srf, at: 16s}
  - never: specializedResourceReport
