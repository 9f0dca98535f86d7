caravan: 1
title: The call that will not end
description: The service releases a call at its time limit, and the call goes on.
subscribers:
  alice: {msisdn: +447700900001, o-csi: one-minute}
  bob: {msisdn: +447700900002}
services:
  one-minute:
    key: 12
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oAnswer, monitorMode: notifyAndContinue}
                - {eventTypeBCSM: oDisconnect, monitorMode: notifyAndContinue, legID: 1}
                - {eventTypeBCSM: oDisconnect, monitorMode: notifyAndContinue, legID: 2}
          - continue
      - when: oAnswer
        after: 1m
        send: [releaseCall: {cause: 31}]
steps:
  - alice: {dial: bob}
  - wait: 5s
  - bob: answer
  - wait: 2m
  - alice: hang-up
  - wait: 5s
  - alice: {dial: bob}
  - bob: answer
  - wait: 10s
  - bob: hang-up
  - wait: 15s
expect:
  - in-order:
      - {party: alice, state: talking, at: 5s}
      - {party: alice, state: idle, at: 65s}
      - {party: alice, state: talking, at: 130s}
      - {party: alice, state: idle, at: 140s}
challenge:
  complaint: |
    "Our free trial allows calls of one minute. The log shows that we send `releaseCall` on time. But
    people talk for as long as they like."

    A call must end one minute after the answer. One that ends sooner must clear at once.
  hints:
    - Read the finding at the `releaseCall`.
    - Every event is an EDP-N. What kind of relationship is that?
    - |
      Arm `oDisconnect` as `interrupted`, and add a rule that answers it with `continue`. Or leave the
      timing to the switch, with `applyCharging`.
  solution:
    set:
      services/one-minute/rules/1/send/1/requestReportBCSMEvent/bcsmEvents/2/monitorMode: interrupted
      services/one-minute/rules/1/send/1/requestReportBCSMEvent/bcsmEvents/3/monitorMode: interrupted
    add:
      services/one-minute/rules: {when: oDisconnect, send: [continue]}
  explanation: |
    With only EDP-Ns armed, the service had a monitor relationship, in which it may not release.
    `releaseCall` has no error reply, so the gsmSCF never learned that it was ignored. One armed EDP-R
    keeps control, but its report must then be answered.
