# TS 23.078 4.6.2.7.2.
caravan: 1
title: The called party hears an announcement after the caller has left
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
      - when: {oDisconnect: {legID: 1}}
        send: [connectToResource, playAnnouncement: {elementaryMessageID: 3}]
      - when: specializedResourceReport
        send: [disconnectForwardConnection, releaseCall]
steps:
  - alice: {dial: bob}
  - bob: answer
  - wait: 10s
  - alice: hang-up
  - wait: 10s
expect:
  - in-order:
      - {party: bob, hears: 3, at: 10s}
      - {party: bob, state: idle, cause: 31, at: 13s}
