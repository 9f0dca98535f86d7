# TS 23.078 4.6.2.9.2.
caravan: 1
title: Suppression of announcements in a new call reaches the HLR
subscribers:
  alice: {msisdn: +447700900101}
services:
  control:
    key: 1
    rules:
      - when: initiateCallAttempt.result
        send: [continueWithArgument: {legID: 3, suppressionOfAnnouncement: true}]
steps:
  - control:
      send:
        - initiateCallAttempt:
            destinationRoutingAddress: alice
            legToBeCreated: 3
            newCallSegment: 2
            callingPartyNumber: +447700900199
expect:
  - in-order:
      - sendRoutingInfo: {suppressionOfAnnouncement: true}
      - provideRoamingNumber: {suppressionOfAnnouncement: true}
