# TS 23.078 4.6.2.7.2.
caravan: 1
title: With an IP routing address the switch calls the gsmSRF and relays the operations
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
          - connectToResource: {ipRoutingAddress: srf}
          - playAnnouncement: {elementaryMessageID: 1}
      - when: specializedResourceReport
        send: [disconnectForwardConnection, continue]
steps:
  - alice: {dial: bob}
  - wait: 5s
expect:
  - in-order:
      - {name: IAM, to: srf}
      - {party: alice, hears: 1, at: 0s}
      - {name: specializedResourceReport, from: msc-alice, at: 4s}
      - {name: REL, to: srf, at: 4s}
      - {party: bob, state: ringing, at: 4s}
  - never: assistRequestInstructions
