# TS 23.078 4.6.2.7.2.
caravan: 1
title: In mid-call everyone in the call segment hears the announcement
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
              bcsmEvents: [{eventTypeBCSM: oMidCall, monitorMode: interrupted, legID: 1}]
          - continue
      - when: oMidCall
        send: [connectToResource, playAnnouncement: {elementaryMessageID: 1}]
      - when: specializedResourceReport
        send: [disconnectForwardConnection, continue]
steps:
  - alice: {dial: bob}
  - bob: answer
  - wait: 10s
  - alice: {keys: "5"}
  - wait: 10s
expect:
  - in-order:
      - {party: alice, hears: 1, at: 10s}
      - {party: alice, state: talking, with: [bob], hears: null, at: 14s}
  - in-order:
      - {party: bob, hears: 1, at: 10s}
      - {party: bob, state: talking, with: [alice], hears: null, at: 14s}
  - never: {party: alice, state: idle}
