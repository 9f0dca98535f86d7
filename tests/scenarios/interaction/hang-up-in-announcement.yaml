# TS 23.078 4.6.2.7.
caravan: 1
title: A caller who hangs up during an announcement is reported, and the announcement is not
subscribers:
  alice: {msisdn: +447700900101, o-csi: voice}
  bob: {msisdn: +447700900102}
announcements:
  9: {text: Music, length: 20s}
services:
  voice:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents: [{eventTypeBCSM: oAbandon, monitorMode: notifyAndContinue, legID: 1}]
          - connectToResource
          - playAnnouncement: {elementaryMessageID: 9}
steps:
  - alice: {dial: bob}
  - wait: 3s
  - alice: hang-up
  - wait: 10m
expect:
  - in-order:
      - {eventReportBCSM: {eventTypeBCSM: oAbandon}, at: 3s}
      - {machine: gsmSSF, point: Idle, at: 3s}
  - never: specializedResourceReport
  - never: {kind: timer, event: expired}
