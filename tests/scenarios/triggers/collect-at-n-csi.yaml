# TS 23.078 4.4.2.1.1.1 and 4.6.1.8.2.
caravan: 1
title: An enhanced dialled service may collect digits on a trunk call
networks:
  home: {n-csi: plan}
subscribers:
  bob: {msisdn: +447700900102}
lines:
  office: {number: +442079460100, to-csi: pass}
services:
  plan:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: collectedInfo, monitorMode: interrupted, numberOfDigits: 2}
          - collectInformation
      - when: collectedInfo
        send: [connect: {destinationRoutingAddress: bob}]
  pass:
    key: 2
    rules:
      - when: initialDP
        send: [continue]
steps:
  - office: {dial: 81}
  - wait: 1s
  - office: {keys: "23"}
expect:
  - in-order:
      - initialDP:
          eventTypeBCSM: analyzedInformation
          enhancedDialledServicesAllowed: true
          collectInformationAllowed: true
      - {eventReportBCSM: {calledPartyNumber: "8123"}, at: 1s}
      - {party: bob, state: ringing, at: 1s}
  - {count: initialDP, times: 2}
