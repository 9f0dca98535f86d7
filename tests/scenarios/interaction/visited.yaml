# TS 23.078 4.6.2.7.
caravan: 1
title: In a VT call the caller hears the announcement before the subscriber is paged
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, vt-csi: voice}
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
  - bob: answer
expect:
  - in-order:
      - {party: alice, hears: 1, at: 0s}
      - {name: specializedResourceReport, from: msc-bob, at: 4s}
      - {name: RR-PagingRequest, at: 4s}
      - {party: alice, hears: ringback, at: 4s}
      - {party: alice, state: talking, with: [bob], at: 5s}
  - never: {party: bob, hears: 1}
  - {count: {name: ACM, from: msc-bob}, times: 1}
