# TS 23.078 4.6.3.3.2.
caravan: 1
title: The gsmSRF plays a tone for its duration, and speaks text
subscribers:
  alice: {msisdn: +447700900101, o-csi: voice}
  bob: {msisdn: +447700900102}
services:
  voice:
    key: 1
    rules:
      - when: initialDP
        send:
          - connectToResource
          - playAnnouncement: {toneID: 7, duration: 3s}
          - playAnnouncement: {messageContent: Good morning}
steps:
  - alice: {dial: bob}
  - wait: 20s
expect:
  - in-order:
      - {party: alice, hears: tone, at: 0s}
      - {party: alice, hears: speech, says: Good morning, at: 3s}
  - {count: specializedResourceReport, times: 2}
