# TS 23.078 4.6.2.16.
caravan: 1
title: A leg cannot be moved while its call segment has a gsmSRF
subscribers:
  alice: {msisdn: +447700900101, o-csi: control}
  bob: {msisdn: +447700900102}
announcements:
  9: {text: Music, length: 20s}
services:
  control:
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
          - continueWithArgument: {callSegmentID: 1}
          - connectToResource: {callSegmentID: 2}
          - playAnnouncement: {elementaryMessageID: 9, callSegmentID: 2}
steps:
  - alice: {dial: bob}
  - bob: answer
  - control: {send: [splitLeg: {legToBeSplit: 2, newCallSegment: 2}]}
  - wait: 5s
  - control: {send: [moveLeg: {legIDToMove: 2}]}
  - wait: 20s
expect:
  - in-order:
      - {name: moveLeg.error, at: 5s}
      - {name: specializedResourceReport, at: 20s}
  - never: moveLeg.result
