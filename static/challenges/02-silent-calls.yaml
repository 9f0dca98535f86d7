caravan: 1
title: Ten seconds of silence
description: Since a call log was added, no call gets through.
subscribers:
  alice: {msisdn: +447700900001, o-csi: call-log}
  bob: {msisdn: +447700900002}
services:
  call-log:
    key: 11
    vars: {answered: 0}
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oAnswer, monitorMode: notifyAndContinue}
      - when: oAnswer
        set: {answered: answered + 1}
steps:
  - alice: {dial: bob}
  - wait: 12s
  - bob: answer
expect:
  - in-order:
      - eventReportBCSM: {eventTypeBCSM: oAnswer}
  - in-order: [{party: alice, state: talking, with: [bob]}]
  - never: {timer: Tssf, event: expired}
  - vars: {call-log: {answered: 1}}
challenge:
  complaint: |
    "I dial, and hear nothing at all. After ten seconds the call drops."

    Calls must go through without delay, and the service must count those that are answered.
  hints:
    - Which timer runs out? What was the switch waiting for?
    - To arm an event is not to tell the switch to go on.
    - Send `continue` after `requestReportBCSMEvent`.
  solution:
    add: {services/call-log/rules/1/send: continue}
  explanation: |
    A trigger pauses the call until `continue`, `connect` or `releaseCall` comes. The service armed
    its event and sent none of them, so Tssf ran out. A default call handling of `continue` would only
    hide that: the call would be late, and would not be counted.
