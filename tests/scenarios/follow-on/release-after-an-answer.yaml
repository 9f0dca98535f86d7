# TS 23.078 4.4.4.
caravan: 1
title: After any answer the caller's release is a disconnect
subscribers:
  alice: {msisdn: +447700900101, o-csi: next}
  bob: {msisdn: +447700900102}
  carol: {msisdn: +447700900103}
services:
  next:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 2}
          - continue
      - when: {eventReportBCSM: {legID: 2}}
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oAbandon, monitorMode: notifyAndContinue}
                - {eventTypeBCSM: oDisconnect, monitorMode: notifyAndContinue, legID: 1}
          - connect: {destinationRoutingAddress: carol}
steps:
  - alice: {dial: bob}
  - bob: answer
  - bob: hang-up
  - alice: hang-up
expect:
  - in-order:
      - {party: carol, state: ringing}
      - {eventReportBCSM: {eventTypeBCSM: oDisconnect, legID: 1}}
      - {party: carol, state: idle}
  - never: {point: O_Abandon}
