# TS 23.078 4.6.2.6.1.
caravan: 1
title: Connect is refused once Disconnect Leg has left leg 1 alone
subscribers:
  alice: {msisdn: +447700900101, o-csi: control}
  bob: {msisdn: +447700900102}
  carol: {msisdn: +447700900103}
services:
  control:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 1}
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 2}
          - continue
steps:
  - alice: {dial: bob}
  - bob: answer
  - control: {send: [disconnectLeg: {legToBeReleased: 2}]}
  - control: {send: [connect: {destinationRoutingAddress: carol}]}
expect:
  - in-order:
      - disconnectLeg.result
      - connect.error
  - never: {party: carol, state: ringing}
