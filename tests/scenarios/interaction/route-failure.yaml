# TS 23.078 4.6.2.7.
caravan: 1
title: A trigger at Route_Select_Failure can play an announcement
subscribers:
  alice: {msisdn: +447700900101, o-csi: {routeSelectFailure: voice}}
announcements:
  3: {text: Goodbye., length: 3s}
services:
  voice:
    key: 1
    rules:
      - when: initialDP
        send: [connectToResource, playAnnouncement: {elementaryMessageID: 3}]
      - when: specializedResourceReport
        send: [disconnectForwardConnection, continue]
steps:
  - alice: {dial: +441110000000}
  - wait: 5s
expect:
  - in-order:
      - {party: alice, hears: 3, at: 0s}
      - {party: alice, state: idle, cause: 1, at: 3s}
