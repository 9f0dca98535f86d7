caravan: 1
title: Reading a capture
description: Work out what happened to a call from nothing but its recorded messages.
subscribers:
  alice: {msisdn: +447700900001, o-csi: prepaid}
  bob: {msisdn: +447700900002}
services:
  prepaid:
    key: 100
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oAnswer, monitorMode: notifyAndContinue}
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 1}
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 2}
          - applyCharging: {maxCallPeriodDuration: 2m, releaseIfdurationExceeded: true}
          - continue
      - when: oDisconnect
        send: [continue]
steps:
  - alice: {dial: bob}
  - wait: 6s
  - bob: answer
  - wait: 47s
  - bob: hang-up
lesson:
  - say: |
      At work you will not see the telephones. You will get a **capture**: a file of the messages
      that passed along a link.

      Here is one CAP dialogue from a capture. The customer says: "My call was cut off. Had my
      credit run out?"
    capture: true
    point: {pane: ladder}

  - say: |
      Start with the `initialDP`. It tells you the service key, the DP, and who called whom.

      Search a large capture by the customer's number to find it.
    capture: true
    point: {record: initialDP, pane: inspector}

  - say: |
      Next, see what the service asked for. Note the armed events and the grant.

      A capture holds only messages. Caravan works out the states from them, and marks those as
      **inferred**.
    capture: true
    point: {record: applyCharging, pane: inspector}

  - say: Now read the end of the dialogue. Look at both reports.
    capture: true
    point: {record: {eventReportBCSM: {eventTypeBCSM: oDisconnect}}, pane: inspector}
    ask: Why did the call end?
    choices:
      - say: The credit ran out.
        reply: The grant was two minutes, and the report has only 47 seconds.
        expect: [in-order: [applyChargingReport: {callLegReleasedAtTcpExpiry: true}]]
      - say: The caller hung up.
        reply: Then the disconnect would be on leg 1. Look at `legID`.
        expect: [in-order: [eventReportBCSM: {eventTypeBCSM: oDisconnect, legID: 1}]]
      - say: The called side hung up.
        reply: Yes. The disconnect is on leg 2, with cause 16, and most of the grant is unused.
        expect: [in-order: [eventReportBCSM: {legID: 2, releaseCause: 16}]]

  - say: |
      Sometimes all you get is a line of hex from a log. Each pair of digits is one byte, or
      **octet**.

      CAP is written in a code called **BER**. Each element has a tag, a length and a value. Here
      `a1` is the tag for "invoke an operation", and `0a` says that ten octets follow.
    hex: a1 0a 02 01 01 02 01 16 04 02 80 90
    point: {pane: inspector}

  - say: |
      `02 01 16` is the operation's code. Hex 16 is 22, which is `releaseCall`.

      Point at a field in the inspector to see its octets. The last octet has changed.
    hex: a1 0a 02 01 01 02 01 16 04 02 80 95
    point: {pane: inspector}
    ask: Which cause does this `releaseCall` carry?
    choices:
      - say: 16, a normal end
        reply: That was `90`. The `16` in the hex is the operation's code.
      - say: 21, call rejected
        reply: Yes. The top bit of `95` only marks the last octet. The rest is hex 15, or 21.
        right: true
      - say: "95"
        reply: "`95` is hex, and its top bit is no part of the cause. The rest is hex 15, or 21."

  - say: |
      To test a theory, make the same thing happen here. If the ladders agree, your theory fits.
    afresh: true
    point: {telephone: [alice, bob]}
    task: Make a call that ends as the captured one did.
    expect:
      - in-order:
          - eventReportBCSM: {eventTypeBCSM: oAnswer}
          - eventReportBCSM: {eventTypeBCSM: oDisconnect, legID: 2}
    solution: [alice: {dial: bob}, wait: 2s, bob: answer, wait: 5s, bob: hang-up]
    done: The same operations come in the same order.

  - say: |
      This is that call as a capture. To read one of your own, drop its pcap file on the page. It
      never leaves your computer.

      That ends the course. The challenges have broken services for you to mend.
    capture: true
    point: {pane: ladder}
