# TS 23.078 4.6.2.7.2.
caravan: 1
title: At O_Answer the called party hears an announcement before the two talk
subscribers:
  alice: {msisdn: +447700900101, o-csi: voice}
  bob: {msisdn: +447700900102}
announcements:
  1: {text: Welcome., length: 4s}
services:
  voice:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents: [{eventTypeBCSM: oAnswer, monitorMode: interrupted, legID: 2}]
          - continue
      - when: oAnswer
        send: [connectToResource, playAnnouncement: {elementaryMessageID: 1}]
      - when: specializedResourceReport
        send: [disconnectForwardConnection, continue]
steps:
  - alice: {dial: bob}
  - wait: 2s
  - bob: answer
  - wait: 10s
expect:
  - in-order:
      - {party: bob, hears: 1, at: 2s}
      - {party: bob, state: talking, with: [alice], hears: null, at: 6s}
  - in-order:
      - {party: alice, hears: 1, at: 2s}
      - {party: alice, state: talking, with: [bob], hears: null, at: 6s}
