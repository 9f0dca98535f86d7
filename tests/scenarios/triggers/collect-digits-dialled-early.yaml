# TS 23.078 4.6.1.6.2.
caravan: 1
title: Digits that arrive while the service thinks are not lost
subscribers:
  bob: {msisdn: +447700900102}
lines:
  office: {number: +442079460100, to-csi: plan}
services:
  plan:
    key: 1
    rules:
      - when: initialDP
        after: 2s
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: collectedInfo, monitorMode: interrupted, numberOfDigits: 2}
          - collectInformation
      - when: collectedInfo
        send: [connect: {destinationRoutingAddress: bob}]
steps:
  - office: {dial: 81}
  - wait: 1s
  - office: {keys: "234"}
  - wait: 5s
expect:
  - in-order:
      - {eventReportBCSM: {calledPartyNumber: "81234"}, at: 2s}
      - {party: bob, state: ringing, at: 2s}
