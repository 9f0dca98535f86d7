caravan: 1
title: The assistant who is never called
description: Unanswered calls should go to an assistant, but voicemail gets them first.
subscribers:
  alice: {msisdn: +447700900001}
  bob:
    msisdn: +447700900002
    t-csi: assistant
    forward:
      no-reply: {to: voicemail, after: 20s}
  carol: {msisdn: +447700900003}
lines:
  voicemail: +442079460121
services:
  assistant:
    key: 15
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: tNoAnswer, monitorMode: interrupted, applicationTimer: 30s}
          - continue
      - when: tNoAnswer
        send: [connect: {destinationRoutingAddress: carol}]
steps:
  - alice: {dial: bob}
  - wait: 10s
  - bob: answer
  - wait: 5s
  - alice: hang-up
  - wait: 5s
  - alice: {dial: bob}
  - wait: 22s
  - voicemail: answer
  - wait: 13s
  - carol: answer
expect:
  - in-order:
      - {party: alice, state: talking, with: [bob]}
      - eventReportBCSM: {eventTypeBCSM: tNoAnswer}
      - {party: alice, state: talking, with: [carol]}
  - never: {party: voicemail, state: ringing}
challenge:
  complaint: |
    "When I do not answer, my calls should go to carol, my assistant. They go to voicemail."

    bob needs at least 10 seconds to reach his telephone.
  hints:
    - Two timers run while bob's telephone rings. Find both in the **State** tab.
    - His own forwarding, in his MSC, acts after 20 seconds. The service waits for 30.
    - Make the `applicationTimer` shorter than his forwarding's, such as 15 seconds.
  solution:
    set:
      services/assistant/rules/1/send/1/requestReportBCSMEvent/bcsmEvents/1/applicationTimer: 15s
  explanation: |
    The service's timer runs in the GMSC, and the forwarding's in bob's MSC. The shorter one wins.
    Once voicemail had answered, the GMSC saw an answered call and had nothing to report.
