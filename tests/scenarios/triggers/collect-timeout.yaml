# TS 23.078 4.6.1.6.2 and 4.6.2.19.2. The timeout of an earlier request stays in force.
caravan: 1
title: A pause ends each collection with the digits so far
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
                - eventTypeBCSM: collectedInfo
                  monitorMode: interrupted
                  numberOfDigits: 5
                  interDigitTimeout: 4s
          - collectInformation
      - when: collectedInfo
        if: now < 8
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: collectedInfo, monitorMode: interrupted, numberOfDigits: 2}
          - collectInformation
      - when: collectedInfo
        send: [releaseCall: {cause: 28}]
steps:
  - office: {dial: 81}
  - wait: 3s
  - office: {keys: "2"}
  - wait: 1m
expect:
  - in-order:
      - {eventReportBCSM: {calledPartyNumber: "812"}, at: 7s}
      - {eventReportBCSM: {calledPartyNumber: "812"}, at: 11s}
      - {party: office, state: idle, cause: 28, at: 11s}
  - {count: eventReportBCSM, times: 2}
