# TS 23.078 4.6.2.13.
caravan: 1
title: The gsmSRF stands in for an address that nobody has, with a warning
subscribers:
  alice: {msisdn: +447700900101, o-csi: voice}
  bob: {msisdn: +447700900102}
services:
  voice:
    key: 1
    rules:
      - when: initialDP
        send: [establishTemporaryConnection: {assistingSSPIPRoutingAddress: +441110000000}]
steps:
  - alice: {dial: bob}
expect:
  - in-order:
      - {kind: finding, severity: warning}
      - {name: assistRequestInstructions, from: srf}
  - never: establishTemporaryConnection.error
