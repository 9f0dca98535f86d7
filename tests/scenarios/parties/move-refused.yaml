# TS 23.078 4.6.2.16.
caravan: 1
title: Move Leg needs a routed leg outside call segment 1
subscribers:
  alice: {msisdn: +447700900101, o-csi: control}
  bob: {msisdn: +447700900102}
  carol: {msisdn: +447700900103}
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
  - control: {send: [moveLeg: {legIDToMove: 5}]}
  - wait: 1s
  - control: {send: [moveLeg: {legIDToMove: 2}]}
  - wait: 1s
  - control:
      send:
        - initiateCallAttempt:
            destinationRoutingAddress: carol
            legToBeCreated: 3
            newCallSegment: 2
        - moveLeg: {legIDToMove: 3}
expect:
  - in-order:
      - {moveLeg.error: {error: unknownLegID}, at: 0s}
      - {name: moveLeg.error, at: 1s}
      - {name: moveLeg.error, at: 2s}
  - never: moveLeg.result
