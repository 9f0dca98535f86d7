caravan: 1
title: Announcements and digits
description: Speak to the caller, and collect the keys that she presses.
subscribers:
  alice: {msisdn: +447700900001, o-csi: pin}
  bob: {msisdn: +447700900002}
announcements:
  1: Enter your PIN.
  2: Sorry. Goodbye.
services:
  pin:
    key: 50
    rules:
      - when: initialDP
        send:
          - connectToResource
          - promptAndCollectUserInformation:
              elementaryMessageID: 1
              minimumNbOfDigits: 4
              maximumNbOfDigits: 4
              firstDigitTimeOut: 60s
              interDigitTimeOut: 60s
      - when: {promptAndCollectUserInformation.result: {digitsResponse: "1234"}}
        send: [disconnectForwardConnection, continue]
      - when: promptAndCollectUserInformation.result
        send: [playAnnouncement: {elementaryMessageID: 2}]
      - when: specializedResourceReport
        send: [disconnectForwardConnection, releaseCall: {cause: 21}]
lesson:
  - say: |
      This service asks for a PIN before each call.

      The gsmSCF has no voice, since it only handles signalling. A **gsmSRF**, or Specialised
      Resource Function, plays recordings for it and listens for keys.
    point: {telephone: alice}
    task: Call bob from alice's telephone.
    expect: [in-order: [{party: alice, hears: 1}]]
    solution: [alice: {dial: bob}, wait: 2s]
    done: alice hears a voice. bob's telephone is silent, as the call is still paused.

  - say: "`connectToResource` joins alice to a gsmSRF. This one is built into her switch."
    point: {record: connectToResource}

  - say: |
      `promptAndCollectUserInformation` plays a recording and then collects keys. It names the
      recording by a number, and here asks for four digits.
    point: {record: promptAndCollectUserInformation, pane: inspector}

  - say: Keys that are pressed during a call travel as tones, known as **DTMF**. alice's PIN is 1234.
    point: {telephone: alice}
    ask: How will the four keys reach the gsmSCF?
    choices:
      - say: In four messages, one for each key
        reply: The gsmSRF gathers them first. That spares the gsmSCF three messages.
        expect: [{count: promptAndCollectUserInformation.result, times: 4}]
      - say: Together, in one message
        reply: Yes. They come back as the **result** of the operation, in `digitsResponse`.
        expect: [{count: promptAndCollectUserInformation.result, times: 1}]
    task: Open the **Keypad** on alice's telephone, and press 1, 2, 3 and 4.
    expect: [in-order: [promptAndCollectUserInformation.result, {party: bob, state: ringing}]]
    solution: [alice: {keys: "1234"}]

  - say: |
      The call cannot go on while alice is joined to the gsmSRF. So the service sends
      `disconnectForwardConnection` first, and then `continue`.
    point: {record: disconnectForwardConnection}

  - say: Here is a new call. For a wrong PIN the service uses `playAnnouncement`, which only speaks.
    afresh: true
    setup: [alice: {dial: bob}, wait: 2s]
    point: {telephone: alice}
    task: Press four wrong keys, and wait for the end.
    expect: [in-order: [playAnnouncement, releaseCall]]
    solution: [alice: {keys: "9999"}, wait: 3s]

  - say: |
      `specializedResourceReport` says that the announcement has finished. The service waits for it
      before it releases the call. Otherwise alice would be cut off before the first word.
    point: {record: specializedResourceReport}

  - say: People do not always do as they are asked.
    afresh: true
    setup: [alice: {dial: bob}]
    point: {record: promptAndCollectUserInformation}
    ask: alice presses nothing for a minute. What does the service get?
    choices:
      - say: A result with no digits
        reply: A result means success. Too few digits are a failure.
        expect: [in-order: [promptAndCollectUserInformation.result]]
      - say: Nothing
        reply: The gsmSRF has a timer, and tells the service when it runs out.
        expect: [never: {to: scf}]
      - say: An error
        reply: Yes, the error `improperCallerResponse`.
        expect: [in-order: [promptAndCollectUserInformation.error: {error: improperCallerResponse}]]
    then: [wait: 70s]

  - say: The service has no rule for that error. alice is left listening to silence.
    point: {form: services/pin}
    task: Add a rule for `promptAndCollectUserInformation.error` that sends `releaseCall`.
    expect: [in-order: [promptAndCollectUserInformation.error, releaseCall, {party: alice, state: idle}]]
    solution:
      add:
        services/pin/rules: {when: promptAndCollectUserInformation.error, send: [releaseCall]}
    done: Every prompt needs a rule for silence.
