# TS 23.078 4.6.2.7.
caravan: 1
title: The caller hears her own service first, and then that of the called subscriber
subscribers:
  alice: {msisdn: +447700900101, o-csi: voice}
  bob: {msisdn: +447700900102, t-csi: greeting}
announcements:
  1: {text: Welcome., length: 4s}
  3: {text: Goodbye., length: 3s}
services:
  voice:
    key: 1
    rules:
      - when: initialDP
        send: [connectToResource, playAnnouncement: {elementaryMessageID: 1}]
      - when: specializedResourceReport
        send: [disconnectForwardConnection, continue]
  greeting:
    key: 2
    rules:
      - {when: initialDP, send: [connectToResource, playAnnouncement: {elementaryMessageID: 3}]}
      - {when: specializedResourceReport, send: [disconnectForwardConnection, continue]}
steps:
  - alice: {dial: bob}
  - wait: 8s
  - bob: answer
expect:
  - in-order:
      - {party: alice, hears: 1, at: 0s}
      - {party: alice, hears: 3, at: 4s}
      - {party: alice, hears: ringback, at: 7s}
      - {party: alice, state: talking, with: [bob], hears: null, at: 8s}
