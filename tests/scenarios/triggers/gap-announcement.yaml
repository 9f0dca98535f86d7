# TS 23.078 4.6.2.3.2.
caravan: 1
title: A caller gapped in the GMSC hears the announcement and is then released
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, t-csi: vote}
  carol: {msisdn: +447700900103}
announcements:
  7: {text: Please try later., length: 3s}
services:
  vote:
    key: 1
    rules:
      - when: initialDP
        send:
          - callGap:
              serviceKey: 1
              duration: 1m
              gapInterval: all
              informationToSend: {elementaryMessageID: 7}
          - releaseCall: {cause: 16}
steps:
  - alice: {dial: bob}
  - wait: 1s
  - carol: {dial: bob}
  - wait: 10s
expect:
  - in-order:
      - {party: carol, hears: 7, at: 1s}
      - {party: carol, state: idle, at: 4s}
  - {count: initialDP, times: 1}
  - never: {party: bob, state: ringing}
