caravan: 1
title: The message that nobody hears
description: Callers with no credit should be told so, but the call just drops.
subscribers:
  alice: {msisdn: +447700900001, o-csi: no-credit}
  bob: {msisdn: +447700900002}
announcements:
  1: {text: You have no credit. Please top up., length: 3s}
services:
  no-credit:
    key: 14
    rules:
      - when: initialDP
        send:
          - connectToResource
          - playAnnouncement: {elementaryMessageID: 1}
          - releaseCall: {cause: 21}
steps:
  - alice: {dial: bob}
  - wait: 10s
expect:
  - in-order:
      - {party: alice, hears: 1}
      - {party: alice, state: idle, cause: 21, at: 3s}
  - never: {party: bob, state: ringing}
challenge:
  complaint: |
    "My calls drop the moment I dial. I thought that the network was down. Nobody told me that I had
    no credit."

    She must hear the whole announcement. Then the call must end at once, with cause 21.
  hints:
    - How much time passes between `playAnnouncement` and `releaseCall`?
    - The switch starts an announcement, and goes straight on to the next operation.
    - Move `releaseCall` to a new rule for `specializedResourceReport`.
  solution:
    remove: services/no-credit/rules/1/send/3
    add:
      services/no-credit/rules:
        when: specializedResourceReport
        send: [disconnectForwardConnection, releaseCall: {cause: 21}]
  explanation: |
    Operations in one message do not wait for each other to finish. The release came as the
    announcement began. `specializedResourceReport` tells the service when it has been played.
