# TS 23.078 6.
caravan: 1
title: Connect GPRS leads a context to another access point
subscribers:
  alice: {msisdn: +447700900101, gprs-csi: logic}
services:
  logic:
    key: 1
    rules:
      - when: initialDPGPRS
        send:
          - connectGPRS: topup.example
steps:
  - alice: {open-pdp: internet}
  - alice: close-pdp
expect:
  - in-order:
      - SM-ActivatePDPContextAccept: {apn: topup.example}
      - {kind: cdr, accessPointName: topup.example}
  - never: {kind: finding}
