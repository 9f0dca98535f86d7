# TS 23.078 6.
caravan: 1
title: Connect GPRS is refused once the access point has accepted
subscribers:
  alice: {msisdn: +447700900101, gprs-csi: {service: logic, triggers: [pdp-ContextEstablishmentAcknowledgement]}}
services:
  logic:
    key: 1
    rules:
      - when: initialDPGPRS
        send:
          - connectGPRS: other
      - when: connectGPRS.error
        send:
          - continueGPRS
steps:
  - alice: {open-pdp: internet}
expect:
  - in-order:
      - connectGPRS.error
      - SM-ActivatePDPContextAccept: {apn: internet}
