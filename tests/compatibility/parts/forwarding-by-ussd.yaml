caravan: 1
title: A service switches forwarding on
description: >-
  Bob dials *300# as he leaves. A service changes his data in the HLR by Any Time Modification, so
  that Alice's call goes to the office.
subscribers:
  alice: {msisdn: +447700900001}
  bob:
    msisdn: +447700900002
    u-csi: [{code: 300, service: away}]
lines:
  office: +442079460100
services:
  away:
    key: 1
    rules:
      - when: processUnstructuredSS-Request
        send:
          - anyTimeModification:
              msisdn: "{{ args.msisdn }}"
              modificationRequestFor-CF-Info: {ss-Code: cfu, forwardedToNumber: office}
      - when: anyTimeModification.result
        send: [processUnstructuredSS-Request.result: Your calls now go to the office.]
      - when: anyTimeModification.error
        send: [processUnstructuredSS-Request.result: "Sorry, that did not work."]
steps:
  - bob: {ussd: "*300#"}
  - wait: 5s
  - alice: {dial: bob}
  - wait: 3s
  - office: answer
expect:
  - in-order:
      - {party: bob, text: Your calls now go to the office.}
      - {party: alice, with: [office]}
  - never: {party: bob, state: ringing}
  - never: {kind: finding}
