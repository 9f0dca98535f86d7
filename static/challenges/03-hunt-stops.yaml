caravan: 1
title: The hunt that gives up
description: A call should try three telephones in turn, but never reaches the third.
subscribers:
  alice: {msisdn: +447700900001, o-csi: hunt}
  bob: {msisdn: +447700900002}
  carol: {msisdn: +447700900003}
lines:
  office: +442079460000
services:
  hunt:
    key: 40
    locals: {untried: [carol, office], next: null}
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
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
          - connect: {destinationRoutingAddress: "{{ next }}"}
      - when: eventReportBCSM
        send: [continue]
steps:
  - bob: busy
  - alice: {dial: bob}
  - wait: 20s
  - alice: hang-up
  - carol: busy
  - wait: 10s
  - alice: {dial: bob}
  - office: answer
expect:
  - in-order:
      - {party: carol, state: ringing}
      - eventReportBCSM: {eventTypeBCSM: oNoAnswer}
      - {party: office, state: ringing}
      - {party: alice, state: idle}
      - {party: alice, state: talking, with: [office]}
challenge:
  complaint: |
    "If bob is busy, calls go to carol. If she is busy too, or does not answer in 15 seconds, they
    should go to the office. The office says that its telephone never rings."
  hints:
    - bob's failure is reported. Is carol's?
    - Look at the armed events in the **State** tab, before and after the first report.
    - Send the same `requestReportBCSMEvent` again, before each `connect`.
  solution:
    insert:
      services/hunt/rules/2/send/1:
        requestReportBCSMEvent:
          bcsmEvents:
            - {eventTypeBCSM: oCalledPartyBusy, monitorMode: interrupted}
            - {eventTypeBCSM: oNoAnswer, monitorMode: interrupted, applicationTimer: 15s}
  explanation: |
    When the called leg fails, the switch disarms all of that leg's events, and not just the one that
    it reports. A `connect` then makes a **follow-on** call, with a new leg 2 and nothing armed on it.
    Arm the events again before every follow-on.
