caravan: 1
title: Events, requests and notifications
description: Let a service follow a call, and learn when it may still change it.
subscribers:
  alice: {msisdn: +447700900001, o-csi: follow}
  bob: {msisdn: +447700900002}
lines:
  office: +442079460000
services:
  follow:
    key: 20
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oCalledPartyBusy, monitorMode: notifyAndContinue}
                - {eventTypeBCSM: oAnswer, monitorMode: notifyAndContinue}
                - {eventTypeBCSM: oDisconnect, monitorMode: notifyAndContinue, legID: 1}
                - {eventTypeBCSM: oDisconnect, monitorMode: notifyAndContinue, legID: 2}
          - continue
      - when: {oCalledPartyBusy: {messageType: request}}
        send: [connect: {destinationRoutingAddress: office}]
lesson:
  - say: |
      After a plain `continue`, a service hears no more of the call. This service wants to know how
      the call goes on.
    point: {telephone: alice}
    task: Call bob from alice's telephone.
    expect: [in-order: [requestReportBCSMEvent, {party: bob, state: ringing}]]
    solution: [alice: {dial: bob}]

  - say: |
      Before `continue`, it sent `requestReportBCSMEvent`. That lists DPs to report, and is said to
      **arm** them.

      A DP that is armed in this way is an **EDP**, an Event Detection Point. A trigger lasts as long
      as the subscription. An EDP lasts for this call at most.
    point: {record: requestReportBCSMEvent, pane: inspector}

  - say: |
      `O_Answer` is armed in the mode `notifyAndContinue`. That makes it an **EDP-N**, for
      notification. The switch reports it, and does not wait.
    point: {telephone: bob, bcsm: O_Answer}
    task: Answer bob's telephone.
    expect: [in-order: [eventReportBCSM: {eventTypeBCSM: oAnswer}]]
    solution: [wait: 3s, bob: answer]
    done: The report is an `eventReportBCSM`. The service did not have to reply.

  - say: |
      Each person's part of a call is a **leg**. The caller has leg 1, and the called party leg 2.

      `O_Disconnect` is armed once for each leg.
    point: {telephone: bob, bcsm: O_Disconnect}
    ask: bob hangs up. What is reported?
    choices:
      - say: A disconnect of leg 1
        reply: The service works for alice, but the report names the leg that ended the call.
        expect: [in-order: [eventReportBCSM: {legID: 1}]]
      - say: A disconnect of leg 2
        reply: Yes. So the service can tell who hung up.
        expect: [{count: eventReportBCSM, times: 1}, in-order: [eventReportBCSM: {legID: 2}]]
      - say: A disconnect of each leg
        reply: Only bob hangs up. The switch then releases alice, and that is no event.
        expect: [{count: eventReportBCSM, times: 2}]
    task: Hang up bob's telephone.
    expect: [in-order: [eventReportBCSM: {eventTypeBCSM: oDisconnect, legID: 2}]]
    solution: [wait: 8s, bob: hang-up]

  - say: |
      All the operations about one call form a **dialogue**. A protocol called **TCAP** carries them,
      and keeps each dialogue apart.

      Nothing is armed any more, so the switch closes this one with `end`.
    point: {record: end}

  - say: |
      The service would like to send the call to the office when bob is busy. It has armed `O_Busy`
      as an EDP-N.
    afresh: true
    point: {telephone: [bob, alice]}
    ask: Can it save a call to a busy bob?
    choices:
      - say: Yes, because it is told that he is busy.
        reply: It is told, but the switch does not wait. The call is gone before a reply could come.
        expect: [in-order: [{party: office, state: ringing}]]
      - say: No, because the switch does not wait.
        reply: Right. With EDP-Ns alone, a service can only watch. That is a **monitor relationship**.
        expect: [in-order: [relationship: monitor, {party: alice, state: idle, cause: 17}]]
    task: Make bob busy, and call him from alice's telephone.
    expect: [in-order: [eventReportBCSM: {eventTypeBCSM: oCalledPartyBusy}]]
    solution: [bob: busy, alice: {dial: bob}]

  - say: |
      The other mode is `interrupted`. It makes an **EDP-R**, for request. The switch reports the
      event, and pauses the call until it gets an instruction.

      The form shows the service as a list of **rules**. Each says what to send when something arrives.
    point: {form: services/follow/rules/1}
    task: In the first rule, change the **monitorMode** of `oCalledPartyBusy` to `interrupted`.
    expect:
      - in-order:
          - eventReportBCSM: {eventTypeBCSM: oCalledPartyBusy, messageType: request}
          - {party: office, state: ringing}
    solution:
      set:
        services/follow/rules/1/send/1/requestReportBCSMEvent/bcsmEvents/1/monitorMode: interrupted
    done: The call waits at `O_Busy`. The operation `connect` then sends it to the office.

  - say: |
      While a call waits, or has an EDP-R armed, the service has a **control relationship**. Only
      then may it steer or release the call.

      Control has a price. Each request must be answered, or the caller is left waiting.
    point: {record: {reported: EDP-R}, bcsm: O_Busy}
