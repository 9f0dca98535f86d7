# TS 23.078 4.6.2.7.2 and 4.6.3.2.2.
caravan: 1
title: Two call segments each have their own announcement, and Cancel stops one
subscribers:
  alice: {msisdn: +447700900101, o-csi: voice}
  bob: {msisdn: +447700900102}
announcements:
  1: {text: Welcome., length: 4s}
  9: {text: Music, length: 20s}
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
      - when: splitLeg.result
        send:
          - connectToResource: {callSegmentID: 1}
          - connectToResource: {callSegmentID: 2}
          - playAnnouncement: {elementaryMessageID: 1, callSegmentID: 1}
          - playAnnouncement: {elementaryMessageID: 9, callSegmentID: 2}
steps:
  - alice: {dial: bob}
  - bob: answer
  - voice: {send: [splitLeg: {legToBeSplit: 2, newCallSegment: 2}]}
  - wait: 2s
  - voice: {send: [cancel: {callSegmentID: 2}]}
  - wait: 30s
expect:
  - in-order:
      - {party: alice, hears: 1, at: 0s}
      - {name: specializedResourceReport, at: 4s}
  - in-order:
      - {party: bob, hears: 9, at: 0s}
      - {party: bob, hears: null, at: 2s}
  - {count: specializedResourceReport, times: 1}
  - {count: {playAnnouncement.error: {error: canceled}}, times: 1}
  - never: {party: alice, hears: 9}
  - never: {party: bob, hears: 1}
