# TS 23.078 4.6.2.6 and 4.6.2.15.
caravan: 1
title: A new call that is not answered can be sent elsewhere
subscribers:
  alice: {msisdn: +447700900101}
lines:
  office: +442079460100
services:
  control:
    key: 1
    rules:
      - when: initiateCallAttempt.result
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - eventTypeBCSM: oNoAnswer
                  monitorMode: interrupted
                  legID: 3
                  applicationTimer: 15s
          - continueWithArgument: {legID: 3}
      - when: oNoAnswer
        send: [connect: {destinationRoutingAddress: office, legToBeConnected: 3}]
steps:
  - control:
      send:
        - initiateCallAttempt:
            destinationRoutingAddress: alice
            legToBeCreated: 3
            newCallSegment: 2
            callingPartyNumber: +447700900199
  - wait: 20s
expect:
  - in-order:
      - {party: alice, state: idle, at: 15s}
  - in-order:
      - {party: office, state: ringing, identity: +447700900199, at: 15s}
