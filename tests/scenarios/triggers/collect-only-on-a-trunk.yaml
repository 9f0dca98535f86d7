# TS 23.078 4.4.2.1, note 7, and 4.6.1.8.2.
caravan: 1
title: A mobile's call cannot collect more digits
subscribers:
  alice: {msisdn: +447700900101, o-csi: plan}
  bob: {msisdn: +447700900102}
services:
  plan:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: collectedInfo, monitorMode: interrupted}
          - collectInformation
          - continue
steps:
  - alice: {dial: bob}
expect:
  - in-order:
      - {initialDP: {collectInformationAllowed: null}}
      - requestReportBCSMEvent.error
      - collectInformation.error
      - {party: bob, state: ringing, at: 0s}
