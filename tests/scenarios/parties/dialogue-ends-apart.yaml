# TS 23.078 4.6.2.22. An interpretation: nothing in the text releases them.
caravan: 1
title: Parties who are apart when the dialogue ends stay apart, each until she hangs up
subscribers:
  alice: {msisdn: +447700900101, o-csi: control}
  bob: {msisdn: +447700900102}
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
        send: [continueWithArgument: {callSegmentID: 1}, continueWithArgument: {callSegmentID: 2}]
steps:
  - alice: {dial: bob}
  - bob: answer
  - control: {send: [splitLeg: {legToBeSplit: 2, newCallSegment: 2}]}
  - wait: 5s
  - control: {send: [end]}
  - wait: 10s
  - alice: hang-up
  - wait: 10s
  - bob: hang-up
expect:
  - in-order:
      - {kind: finding, at: 5s}
      - {party: alice, state: idle, at: 15s}
      - {party: bob, state: idle, at: 25s}
  - {count: {party: alice, state: talking, with: [bob]}, times: 1}
