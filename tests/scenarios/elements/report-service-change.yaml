# TS 23.078 4.6.1.6.2.
caravan: 1
title: Both sides' services learn who changed the kind of call
subscribers:
  alice: {msisdn: +447700900101, o-csi: caller}
  bob: {msisdn: +447700900102, t-csi: called}
services:
  caller:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - eventTypeBCSM: oServiceChange
                  monitorMode: notifyAndContinue
                  legID: 1
                  automaticRearm: true
          - continue
  called:
    key: 2
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - eventTypeBCSM: tServiceChange
                  monitorMode: notifyAndContinue
                  legID: 2
                  automaticRearm: true
          - continue
steps:
  - alice: {dial: {number: bob, service: video, second-service: speech}}
  - bob: answer
  - alice: {change-service: speech}
  - bob: {change-service: video}
expect:
  - {count: {eventReportBCSM: {ext-basicServiceCode: speech, initiatorOfServiceChange: a-side}}, times: 2}
  - {count: {eventReportBCSM: {ext-basicServiceCode: video, initiatorOfServiceChange: b-side}}, times: 2}
  - {count: {eventReportBCSM: {natureOfServiceChange: userInitiated}}, times: 4}
