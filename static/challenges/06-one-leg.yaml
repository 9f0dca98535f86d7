caravan: 1
title: Half of the calls are missing
description: A call log has the end of some calls and not of others.
subscribers:
  alice: {msisdn: +447700900001, o-csi: call-log}
  bob: {msisdn: +447700900002}
services:
  call-log:
    key: 13
    vars: {finished: 0}
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oDisconnect, monitorMode: notifyAndContinue, legID: 1}
          - continue
      - when: oDisconnect
        set: {finished: finished + 1}
steps:
  - alice: {dial: bob}
  - bob: answer
  - wait: 10s
  - alice: hang-up
  - wait: 5s
  - alice: {dial: bob}
  - bob: answer
  - wait: 10s
  - bob: hang-up
  - wait: 5s
expect:
  - {count: {eventReportBCSM: {eventTypeBCSM: oDisconnect}}, times: 2}
  - vars: {call-log: {finished: 2}}
  - never: {kind: finding}
challenge:
  complaint: |
    "About half of our staff's calls never appear in the log. We can see no pattern."

    The end of every answered call must be reported and counted.
  hints:
    - What is different about the way in which the two calls end?
    - "`oDisconnect` is armed for one leg at a time."
    - Arm a second `oDisconnect`, with `legID` 2.
  solution:
    add:
      services/call-log/rules/1/send/1/requestReportBCSMEvent/bcsmEvents:
        {eventTypeBCSM: oDisconnect, monitorMode: notifyAndContinue, legID: 2}
  explanation: |
    A disconnect belongs to the leg that hangs up. Only leg 1 was armed, so the service missed each
    call that the called party ended.
