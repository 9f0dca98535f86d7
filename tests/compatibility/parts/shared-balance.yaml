caravan: 1
title: One balance for calls, texts and data
description: >-
  Three CSIs lead to one service with one balance. A second of talk costs 1, a text 10 and 100kB of
  data 1. The last text finds nothing left.
subscribers:
  alice: {msisdn: +447700900001, o-csi: wallet, mo-sms-csi: wallet, gprs-csi: wallet}
  bob: {msisdn: +447700900002}
services:
  wallet:
    key: 1
    vars: {credit: 60}
    # Whatever is granted is taken from the credit first, and what is not used goes back.
    locals: {reserved: 0}
    rules:
      - when: initialDP
        if: credit > 0
        set: &reserve-all {reserved: credit, credit: 0}
        send:
          - applyCharging: {maxCallPeriodDuration: "{{ reserved }}", releaseIfdurationExceeded: true}
          - continue
      - when: initialDP
        send: [releaseCall: 21]
      - when: applyChargingReport
        set: {credit: credit + reserved - (args.timeIfNoTariffSwitch | int)}

      - when: initialDPSMS
        if: credit >= 10
        set: {credit: credit - 10}
        send:
          - requestReportSMSEvent:
              sMSEvents: [{eventTypeSMS: o-smsFailure, monitorMode: notifyAndContinue}]
          - continueSMS
      - when: initialDPSMS
        send: [releaseSMS: 21]
      - when: o-smsFailure
        set: {credit: credit + 10}

      - when: initialDPGPRS
        if: credit > 0
        set: *reserve-all
        send:
          - requestReportGPRSEvent:
              gPRSEvent: [{gPRSEventType: disconnect, monitorMode: interrupted}]
          - applyChargingGPRS: {maxTransferredVolume: "{{ reserved * 100000 }}"}
          - continueGPRS
      - when: initialDPGPRS
        send: [releaseGPRS: 26]
      - when: {applyChargingReportGPRS: {active: true}}
        set: &refund {credit: credit + reserved - args.volumeIfNoTariffSwitch // 100000}
        send: [releaseGPRS: 26]
      - when: applyChargingReportGPRS
        set: *refund
      - when: disconnect
        send: [continueGPRS]
steps:
  - alice: {dial: bob}
  - wait: 3s
  - bob: answer
  - wait: 20s
  - alice: hang-up
  - alice: {sms: {to: bob, text: See you at eight}}
  - wait: 5s
  - alice: {open-pdp: internet}
  - alice: {transfer: 2.5MB}
  - wait: 5s
  - alice: close-pdp
  - alice: {sms: {to: bob, text: Running late}}
expect:
  - in-order:
      - {party: bob, text: See you at eight}
      - {applyChargingGPRS: {maxTransferredVolume: 3MB}}
      - releaseSMS
  - never: {party: bob, text: Running late}
  - never: {kind: finding}
  - vars: {wallet: {credit: 5}}
