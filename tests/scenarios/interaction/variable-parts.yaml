# TS 23.078 4.6.3.3.2.
caravan: 1
title: Variable parts fill the gaps of an announcement
subscribers:
  alice: {msisdn: +447700900101, o-csi: voice}
  bob: {msisdn: +447700900102}
announcements:
  5: {text: "{1} calls to {2} at {3} on {4} cost {5}.", length: 6s}
services:
  voice:
    key: 1
    rules:
      - when: initialDP
        send:
          - connectToResource
          - playAnnouncement:
              elementaryMessageID: 5
              variableParts:
                - integer: 3
                - number: "0123"
                - time: "0930"
                - date: "20240229"
                - price: 1250
steps:
  - alice: {dial: bob}
  - wait: 10s
expect:
  - in-order:
      - {party: alice, hears: 5, says: "3 calls to 0123 at 09:30 on 2024-02-29 cost 12.50.", at: 0s}
      - {name: specializedResourceReport, at: 6s}
