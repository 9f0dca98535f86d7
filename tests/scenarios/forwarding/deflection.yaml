# TS 23.078 4.6.1.6.2 and 4.6.13.5.
caravan: 1
title: Deflection is reported as T_Busy, and the deflected leg meets the O-CSI
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, vt-csi: watch, o-csi: pass}
  carol: {msisdn: +447700900103}
services:
  watch:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: tBusy, monitorMode: notifyAndContinue}
          - continue
  pass:
    key: 2
    rules:
      - when: initialDP
        send: [continue]
steps:
  - alice: {dial: bob}
  - wait: 2s
  - bob: {deflect: carol}
  - carol: answer
expect:
  - in-order:
      - {eventReportBCSM: {eventTypeBCSM: tBusy, callForwarded: true, forwardingDestinationNumber: carol}, at: 2s}
      - {initialDP: {calledPartyNumber: carol, redirectingPartyID: bob}, from: msc-bob}
      - {party: alice, state: talking, with: [carol]}
  - in-order:
      - sendInfoForIncomingCall.result:
          forwardedToNumber: carol
          o-CSI: {camelCapabilityHandling: 4}
  - in-order:
      - {party: bob, state: idle, at: 2s}
