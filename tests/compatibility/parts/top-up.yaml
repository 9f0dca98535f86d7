caravan: 1
title: Prepaid with top-up
description: >
  alice has no credit, so a gsmSRF asks her for a voucher's PIN before her call
  goes through. She mistypes it once. Each voucher works once; 5678 is left.
subscribers:
  alice: {msisdn: +447700900001, o-csi: prepaid}
  bob: {msisdn: +447700900002}
announcements:
  1: You have no credit. Enter a voucher's PIN.
  2: That PIN is wrong. Try again.
  3: You have {1} seconds.
  4: Goodbye.
services:
  prepaid:
    key: 100
    vars: {credit: 0, vouchers: ["1234", "5678"]}
    locals: {tries: 1}
    rules:
      - when: initialDP
        if: credit > 0
        send:
          - &grant
            applyCharging:
              maxCallPeriodDuration: "{{ credit }}"
              releaseIfdurationExceeded: true
              tone: true
          - continue
      - when: initialDP
        send:
          - connectToResource
          - promptAndCollectUserInformation: {elementaryMessageID: 1, maximumNbOfDigits: 4}
      - when: promptAndCollectUserInformation.result
        if: args.digitsResponse in vouchers
        set:
          credit: 60
          vouchers: vouchers | reject("eq", args.digitsResponse)
        send:
          - playAnnouncement: {elementaryMessageID: 3, variableParts: [integer: "{{ credit }}"]}
      - when: promptAndCollectUserInformation.result
        if: tries < 3
        set: {tries: tries + 1}
        send:
          - promptAndCollectUserInformation: {elementaryMessageID: 2, maximumNbOfDigits: 4}
      - when: promptAndCollectUserInformation.result
        send: &goodbye [playAnnouncement: {elementaryMessageID: 4}]
      # She has pressed no key in time.
      - when: promptAndCollectUserInformation.error
        send: *goodbye
      - when: specializedResourceReport
        if: credit > 0
        send: [disconnectForwardConnection, *grant, continue]
      - when: specializedResourceReport
        send: [disconnectForwardConnection, releaseCall: {cause: 21}]
      - when: applyChargingReport
        set: {credit: credit - args.timeIfNoTariffSwitch}
steps:
  - alice: {dial: bob}
  - wait: 4s
  - alice: {keys: "1243"}
  - wait: 4s
  - alice: {keys: "1234"}
  - wait: 5s
  - bob: answer
  - wait: 20s
  - alice: hang-up
expect:
  - in-order:
      - {party: alice, hears: 1}
      - {party: alice, hears: 2}
      - {party: alice, says: You have 60 seconds.}
      - {party: alice, state: talking, with: [bob]}
  - vars: {prepaid: {credit: 40, vouchers: ["5678"]}}
  - never: {kind: finding}
