# TS 23.078 4.6.1.6.2.
caravan: 1
title: The end of the number is reported at once, however many digits were asked for
subscribers:
  bob: {msisdn: +447700900102}
lines:
  office: {number: +442079460100, to-csi: plan}
services:
  plan:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: collectedInfo, monitorMode: interrupted, numberOfDigits: 9}
          - collectInformation
      - when: collectedInfo
        send: [connect: {destinationRoutingAddress: bob}]
steps:
  - office: {dial: 81}
  - wait: 1s
  - office: {keys: "2#"}
  - wait: 30s
expect:
  - in-order:
      - {eventReportBCSM: {eventTypeBCSM: collectedInfo, calledPartyNumber: "812#"}, at: 1s}
      - {party: bob, state: ringing, at: 1s}
