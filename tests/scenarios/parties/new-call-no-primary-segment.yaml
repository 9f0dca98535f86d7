# TS 23.078 4.6.2.16.
caravan: 1
title: Move Leg is refused while there is no call segment 1
subscribers:
  alice: {msisdn: +447700900101}
services:
  control:
    key: 1
    rules:
      - when: oAnswer
        send: [moveLeg: {legIDToMove: 3}]
steps:
  - control:
      send:
        - initiateCallAttempt:
            destinationRoutingAddress: alice
            legToBeCreated: 3
            newCallSegment: 2
            callingPartyNumber: +447700900199
        - requestReportBCSMEvent:
            bcsmEvents:
              - {eventTypeBCSM: oAnswer, monitorMode: notifyAndContinue, legID: 3}
              - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 3}
        - continueWithArgument: {legID: 3}
  - alice: answer
expect:
  - in-order:
      - moveLeg.error
  - never: moveLeg.result
  - never: {party: alice, state: idle}
