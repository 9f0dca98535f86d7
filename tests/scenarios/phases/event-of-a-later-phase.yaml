# TS 23.078 4.3.1.6. The CSI's own phase counts when it is the lower one.
caravan: 1
title: A phase 3 dialogue cannot arm a phase 4 event
subscribers:
  alice: {msisdn: +447700900101, o-csi: {phase: 3, collectedInfo: {service: watch}}}
  bob: {msisdn: +447700900102}
services:
  watch:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oTermSeized, monitorMode: notifyAndContinue}
          - continue
steps:
  - alice: {dial: bob}
expect:
  - in-order:
      - {initialDP: {offeredCamel4Functionalities: null}}
      - {kind: finding}
      - requestReportBCSMEvent.error
      - {party: bob, state: ringing}
  - never: eventReportBCSM
