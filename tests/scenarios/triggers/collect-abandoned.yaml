# TS 23.078 4.4.2.1.1.1: leaving this PIC is an exception, which has no DP.
caravan: 1
title: A caller who gives up during collection ends the dialogue, with no report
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
                - {eventTypeBCSM: oAbandon, monitorMode: notifyAndContinue}
          - collectInformation
steps:
  - office: {dial: 81}
  - wait: 1s
  - office: hang-up
  - wait: 1m
expect:
  - in-order:
      - {machine: gsmSSF, point: Idle, at: 1s}
  - never: eventReportBCSM
  - never: {kind: timer, event: expired}
