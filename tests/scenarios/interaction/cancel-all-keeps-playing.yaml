# TS 23.078 4.6.2.5.2.
caravan: 1
title: Cancelling all requests does not stop an announcement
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
              bcsmEvents: [{eventTypeBCSM: oAnswer, monitorMode: notifyAndContinue, legID: 2}]
          - connectToResource
          - playAnnouncement: {elementaryMessageID: 1}
      - when: specializedResourceReport
        send: [disconnectForwardConnection, continue]
steps:
  - alice: {dial: bob}
  - wait: 1s
  - voice: {send: [cancel: {allRequests: true}]}
  - wait: 5s
  - bob: answer
expect:
  - in-order:
      - {name: specializedResourceReport, at: 4s}
      - {party: bob, state: talking}
  - never: eventReportBCSM
  - never: playAnnouncement.error
