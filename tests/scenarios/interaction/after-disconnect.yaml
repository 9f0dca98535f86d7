# TS 23.078 4.6.2.7.
caravan: 1
title: The caller hears an announcement after the called party has left
subscribers:
  alice: {msisdn: +447700900101, o-csi: voice}
  bob: {msisdn: +447700900102}
announcements:
  3: {text: Goodbye., length: 3s}
services:
  voice:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 1}
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 2}
          - continue
      - when: {oDisconnect: {legID: 2}}
        send: [connectToResource, playAnnouncement: {elementaryMessageID: 3}]
      - when: specializedResourceReport
        send: [disconnectForwardConnection, continue]
steps:
  - alice: {dial: bob}
  - bob: answer
  - wait: 10s
  - bob: hang-up
  - wait: 10s
expect:
  - in-order:
      - {party: alice, with: [], hears: 3, at: 10s}
      - {party: alice, state: idle, cause: 16, at: 13s}
  - never: {party: bob, hears: 3}
