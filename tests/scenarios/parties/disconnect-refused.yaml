# TS 23.078 4.6.2.12.
caravan: 1
title: Disconnect Leg is refused for a leg that has gone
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
steps:
  - alice: {dial: bob}
  - bob: answer
  - control: {send: [disconnectLeg: {legToBeReleased: 2}, continueWithArgument: {callSegmentID: 1}]}
  - wait: 1s
  - control: {send: [disconnectLeg: {legToBeReleased: 2}]}
  - wait: 1m
expect:
  - in-order:
      - {name: disconnectLeg.result, at: 0s}
      - {disconnectLeg.error: {error: unknownLegID}, at: 1s}
  - never: {party: alice, state: idle}
