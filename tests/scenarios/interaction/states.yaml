# TS 23.078 4.6.2.7 and 4.6.2.10.
caravan: 1
title: The gsmSSF waits for the end of user interaction until the gsmSRF is disconnected
subscribers:
  alice: {msisdn: +447700900101, o-csi: voice}
  bob: {msisdn: +447700900102}
announcements:
  1: {text: Welcome., length: 4s}
services:
  voice:
    key: 1
    rules:
      - when: initialDP
        send:
          - connectToResource: {resourceAddress: none}
          - playAnnouncement: {elementaryMessageID: 1}
      - when: specializedResourceReport
        after: 20s
        send: [disconnectForwardConnection, continue]
steps:
  - alice: {dial: bob}
  - wait: 30s
expect:
  - in-order:
      - {point: Waiting_For_End_Of_User_Interaction, at: 0s}
      - specializedResourceReport: {allAnnouncementsComplete: true, firstAnnouncementStarted: null}
        from: msc-alice
        at: 4s
      - {point: Waiting_For_Instructions, at: 24s}
      - {party: bob, state: ringing, at: 24s}
  - in-order:
      - {party: alice, hears: 1, at: 0s}
      - {party: alice, hears: null, at: 4s}
      - {party: alice, hears: ringback, at: 24s}
  - {count: specializedResourceReport, times: 1}
