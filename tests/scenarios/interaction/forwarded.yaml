# TS 23.078 4.6.2.7.
caravan: 1
title: In a forwarded call the caller hears the announcement
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, o-csi: voice, forward: {unconditional: carol}}
  carol: {msisdn: +447700900103}
announcements:
  1: {text: Welcome., length: 4s}
services:
  voice:
    key: 1
    rules:
      - when: initialDP
        send: [connectToResource, playAnnouncement: {elementaryMessageID: 1}]
      - when: specializedResourceReport
        send: [disconnectForwardConnection, continue]
steps:
  - alice: {dial: bob}
  - wait: 5s
  - carol: answer
expect:
  - in-order:
      - {party: alice, hears: 1, at: 0s}
      - {name: specializedResourceReport, from: gmsc, at: 4s}
      - {party: carol, state: ringing, at: 4s}
      - {party: alice, state: talking, with: [carol], at: 5s}
  - {count: {name: ACM, to: msc-alice}, times: 1}
