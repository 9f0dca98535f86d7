# TS 23.078 4.6.2.16.
caravan: 1
title: Move Leg is refused if the party has hung up in the meantime
networks:
  home: {latency: 100ms}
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
      - when: initiateCallAttempt.result
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oAnswer, monitorMode: notifyAndContinue, legID: 3}
                - {eventTypeBCSM: oDisconnect, monitorMode: notifyAndContinue, legID: 3}
          - continueWithArgument: {legID: 3}
      - when: oAnswer
        after: 3s
        send: [moveLeg: {legIDToMove: 3}]
steps:
  - alice: {dial: bob}
  - bob: answer
  - control:
      send:
        - initiateCallAttempt:
            destinationRoutingAddress: carol
            legToBeCreated: 3
            newCallSegment: 2
  - carol: answer
  - carol: hang-up
  - wait: 1m
expect:
  - in-order:
      - eventReportBCSM: {eventTypeBCSM: oDisconnect, legID: 3}
      - moveLeg.error: {error: unknownLegID}
  - never: {party: alice, state: idle}
  - never: {party: alice, with: [bob, carol]}
