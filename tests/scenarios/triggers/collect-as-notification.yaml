# TS 23.078 4.4.2.1.
caravan: 1
title: Collected_Info cannot be armed as a notification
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
                - {eventTypeBCSM: collectedInfo, monitorMode: notifyAndContinue, numberOfDigits: 3}
          - collectInformation
steps:
  - office: {dial: +447700900}
  - wait: 2s
  - office: {keys: "102"}
expect:
  - in-order:
      - requestReportBCSMEvent.error: {error: unexpectedDataValue}
      - collectInformation.error: {error: unexpectedComponentSequence}
  - never: eventReportBCSM
