# TS 23.078 4.6.2.5A and 4.6.1.6.2.
caravan: 1
title: Collected_Info reports all digits once the number asked for have come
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
                - {eventTypeBCSM: collectedInfo, monitorMode: interrupted, numberOfDigits: 3}
          - collectInformation
      - when: collectedInfo
        send: [connect: {destinationRoutingAddress: bob}]
steps:
  - office: {dial: 81}
  - wait: 1s
  - office: {keys: "23"}
  - wait: 1s
  - office: {keys: "4"}
expect:
  - in-order:
      - {eventReportBCSM: {eventTypeBCSM: collectedInfo, messageType: request, calledPartyNumber: "81234"}, at: 2s}
      - {party: bob, state: ringing, at: 2s}
  - {count: eventReportBCSM, times: 1}
  - {count: initialDP, times: 1}
  - never: {kind: finding}
