# TS 23.078 4.4.6.2. The call still waits, so the service can answer the error.
caravan: 1
title: Connect is refused while the called leg has a connection
subscribers:
  alice: {msisdn: +447700900101, o-csi: steal}
  bob: {msisdn: +447700900102}
  carol: {msisdn: +447700900103}
services:
  steal:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oAnswer, monitorMode: interrupted}
          - continue
      - when: oAnswer
        send: [connect: {destinationRoutingAddress: carol}]
      - when: connect.error
        send: [continue]
steps:
  - alice: {dial: bob}
  - bob: answer
expect:
  - in-order:
      - connect.error
      - {party: alice, state: talking, with: [bob]}
  - never: {party: carol, state: ringing}
