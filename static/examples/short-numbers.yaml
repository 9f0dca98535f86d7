caravan: 1
title: Short numbers
description: >
  A company's VPN. The O-CSI triggers only for numbers of four digits; the service
  turns them into real ones, and shows the caller's extension. Nobody has 2999.
  The last number is too long to trigger, and the trace says so.
subscribers:
  alice:
    msisdn: +447700900001
    o-csi:
      collectedInfo: {service: company, lengths: [4]}
  bob:
    msisdn: +447700900002
    o-csi:
      collectedInfo: {service: company, lengths: [4]}
services:
  company:
    key: 20
    vars:
      extensions: {2001: +447700900001, 2002: +447700900002}
      shown: {+447700900001: "2001", +447700900002: "2002"}
    rules:
      - when: initialDP
        if: idp.calledPartyBCDNumber in extensions
        send:
          # Marks the call record, so that billing knows an internal call.
          - furnishChargingInformation: {freeFormatData: "01"}
          - connect:
              destinationRoutingAddress: "{{ extensions[idp.calledPartyBCDNumber] }}"
              genericNumbers: ["{{ shown[idp.callingPartyNumber] }}"]
      - when: initialDP
        send: [releaseCall: {cause: 1}]
steps:
  - alice: {dial: 2002}
  - wait: 3s
  - bob: answer
  - wait: 10s
  - alice: hang-up
  - wait: 2s
  - alice: {dial: 2999}
  - wait: 2s
  - alice: {dial: 07700900002}
expect:
  - {count: initialDP, times: 2}
  - in-order:
      - connect: {destinationRoutingAddress: bob}
      - {party: bob, state: ringing, identity: 2001}
      - {kind: cdr, party: alice, freeFormatData: "01"}
      - {party: alice, state: idle, cause: 1}
      - {csi: O-CSI, triggered: false}
      - {party: bob, state: ringing, identity: alice}
  - never: {kind: finding}
