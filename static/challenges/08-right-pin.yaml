caravan: 1
title: The right PIN leads nowhere
description: The service accepts the PIN, and the call still does not go through.
subscribers:
  alice: {msisdn: +447700900001, o-csi: pin}
  bob: {msisdn: +447700900002}
announcements:
  1: Enter your PIN.
services:
  pin:
    key: 50
    rules:
      - when: initialDP
        send:
          - connectToResource
          - promptAndCollectUserInformation: {elementaryMessageID: 1, maximumNbOfDigits: 4}
      - when: {promptAndCollectUserInformation.result: {digitsResponse: "1234"}}
        send: [continue]
      - when: promptAndCollectUserInformation.result
        send: [releaseCall: {cause: 21}]
      - when: promptAndCollectUserInformation.error
        send: [releaseCall: {cause: 21}]
steps:
  - alice: {dial: bob}
  - wait: 3s
  - alice: {keys: "9999"}
  - wait: 3s
  - alice: {dial: bob}
  - wait: 3s
  - alice: {keys: "1234"}
  - wait: 3s
  - bob: answer
expect:
  - in-order:
      - promptAndCollectUserInformation.result: {digitsResponse: "9999"}
      - {party: alice, state: idle, cause: 21}
      - promptAndCollectUserInformation.result: {digitsResponse: "1234"}
      - {party: alice, state: talking, with: [bob]}
challenge:
  complaint: |
    "With a wrong PIN I am cut off, which is fair. With the right one I get silence."

    The right PIN must put the call through. A wrong one must still end it.
  hints:
    - The service does send `continue`. What does the switch make of it?
    - What is alice still connected to at that moment?
    - Send `disconnectForwardConnection` before `continue`.
  solution:
    insert: {services/pin/rules/2/send/1: disconnectForwardConnection}
  explanation: |
    A gsmSRF stays connected after a prompt, in case the service has more to say. Until it is
    disconnected, the switch refuses `continue` and `connect`. `continue` has no error reply, so a
    real trace shows only silence.
