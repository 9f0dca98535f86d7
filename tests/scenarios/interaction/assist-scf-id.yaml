# TS 23.078 4.6.2.13.2. +4499000003 is the address of this gsmSCF.
caravan: 1
title: The gsmSRF asks the gsmSCF that the scfID names, and fails if there is none
subscribers:
  alice: {msisdn: +447700900101, o-csi: voice}
  bob: {msisdn: +447700900102}
services:
  voice:
    key: 1
    rules:
      - when: initialDP
        send:
          - establishTemporaryConnection: {assistingSSPIPRoutingAddress: srf, scfID: +447700900198}
      - when: establishTemporaryConnection.error
        after: 1s
        send:
          - establishTemporaryConnection: {assistingSSPIPRoutingAddress: srf, scfID: +4499000003}
steps:
  - alice: {dial: bob}
  - wait: 2s
expect:
  - in-order:
      - {establishTemporaryConnection.error: {error: eTCFailed}, at: 0s}
      - {IAM: {scfID: +4499000003}, to: srf}
      - {name: assistRequestInstructions, to: scf, at: 1s}
  - {count: assistRequestInstructions, times: 1}
