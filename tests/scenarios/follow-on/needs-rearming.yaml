# TS 23.078 4.4.4.
caravan: 1
title: The events of a follow-on call are not armed unless asked for again
subscribers:
  alice: {msisdn: +447700900101, o-csi: hunt}
  bob: {msisdn: +447700900102}
  carol: {msisdn: +447700900103}
services:
  hunt:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oCalledPartyBusy, monitorMode: interrupted}
                - {eventTypeBCSM: oAnswer, monitorMode: notifyAndContinue}
                - {eventTypeBCSM: oDisconnect, monitorMode: notifyAndContinue, legID: 1}
          - continue
      - when: oCalledPartyBusy
        send: [connect: {destinationRoutingAddress: carol}]
steps:
  - bob: busy
  - alice: {dial: bob}
  - carol: answer
  - alice: hang-up
expect:
  - in-order:
      - {party: alice, state: talking, with: [carol]}
      - {eventReportBCSM: {eventTypeBCSM: oDisconnect, legID: 1}}
  - never: {eventReportBCSM: {eventTypeBCSM: oAnswer}}
