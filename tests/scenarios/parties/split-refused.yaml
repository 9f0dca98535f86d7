# TS 23.078 4.6.2.22.
caravan: 1
title: Split Leg needs a leg of call segment 1 and a free call segment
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
  - control: {send: [splitLeg: {legToBeSplit: 5, newCallSegment: 2}]}
  - wait: 1s
  - control: {send: [splitLeg: {legToBeSplit: 2, newCallSegment: 1}]}
  - wait: 1s
  - control: {send: [splitLeg: {legToBeSplit: 2, newCallSegment: 2}]}
  - wait: 1s
  - control: {send: [splitLeg: {legToBeSplit: 2, newCallSegment: 3}]}
  - wait: 1s
  - control: {send: [splitLeg: {legToBeSplit: 1, newCallSegment: 2}]}
expect:
  - in-order:
      - {splitLeg.error: {error: unknownLegID}, at: 0s}
      - {name: splitLeg.error, at: 1s}
      - {name: splitLeg.result, at: 2s}
      - {name: splitLeg.error, at: 3s}
      - {name: splitLeg.error, at: 4s}
  - {count: {kind: finding}, times: 4}
