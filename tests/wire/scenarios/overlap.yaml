caravan: 1
title: A trunk-originated call whose service asks for more digits
lines:
  office: {number: +442079460000, to-csi: more}
  bob: +442079460001
services:
  more:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: collectedInfo, monitorMode: interrupted, numberOfDigits: 12, interDigitTimeout: 5s}
          - collectInformation
      - when: collectedInfo
        send: [continue]
steps:
  - office: {dial: +4420794}
  - office: {keys: "60001"}
  - wait: 6s
  - bob: answer
