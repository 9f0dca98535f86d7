# TS 23.078 4.6.2.9.1.
caravan: 1
title: A trigger is resumed by naming a leg that exists, and never a call segment as well
subscribers:
  alice: {msisdn: +447700900101, o-csi: edit}
  bob: {msisdn: +447700900102}
services:
  edit:
    key: 1
    rules:
      - when: initialDP
        send:
          - continueWithArgument: {legID: 5}
          - continueWithArgument: {legID: 1, callSegmentID: 1}
steps:
  - alice: {dial: bob}
  - wait: 1s
  - edit: {send: [continueWithArgument: {legID: 1}]}
expect:
  - in-order:
      - {continueWithArgument.error: {error: unknownLegID}}
      - {party: bob, state: ringing, at: 1s}
  - {count: continueWithArgument.error, times: 2}
