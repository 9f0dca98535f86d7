# TS 23.078 4.6.2.5 and 4.4.2.1.1.1.
caravan: 1
title: A call whose service goes away during collection is still routed
subscribers:
  bob: {msisdn: +447700900102}
lines:
  office: {number: +442079460100, to-csi: {service: plan, default: continue}}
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
steps:
  - office: {dial: +447700900}
  - wait: 1s
  - plan: {send: [abort]}
  - office: {keys: "102"}
  - wait: 1m
expect:
  - in-order:
      - {party: bob, state: ringing}
  - never: eventReportBCSM
