caravan: 1
title: Hunting
description: >
  bob is busy and carol does not answer, so the service tries the office. Each
  failure disarms the called leg's events, and the service arms them again.
subscribers:
  alice: {msisdn: +447700900001, o-csi: hunt}
  bob: {msisdn: +447700900002}
  carol: {msisdn: +447700900003}
lines:
  office: +442079460000
services:
  hunt:
    key: 40
    locals:
      untried: [carol, office]
      next: null
    rules:
      - when: initialDP
        send:
          - &arm
            requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oCalledPartyBusy, monitorMode: interrupted}
                - {eventTypeBCSM: oNoAnswer, monitorMode: interrupted, applicationTimer: 15s}
          - continue
      - when: eventReportBCSM
        if: untried
        set:
          next: untried[0]
          untried: untried[1:]
        send:
          - *arm
          - connect: {destinationRoutingAddress: "{{ next }}"}
      - when: eventReportBCSM
        send: [continue]
steps:
  - bob: busy
  - alice: {dial: bob}
  - wait: 18s
  - office: answer
expect:
  - in-order:
      - {party: carol, state: ringing, at: 0s}
      - {party: office, state: ringing, at: 15s}
      - {party: alice, state: talking, with: [office]}
