# TS 23.078 4.6.3.4.
caravan: 1
title: A prompt has no result if the caller hangs up between two keys
subscribers:
  alice: {msisdn: +447700900101, o-csi: voice}
  bob: {msisdn: +447700900102}
announcements:
  2: {text: Enter your code., length: 2s}
services:
  voice:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents: [{eventTypeBCSM: oAbandon, monitorMode: interrupted, legID: 1}]
          - connectToResource
          - promptAndCollectUserInformation: {elementaryMessageID: 2, maximumNbOfDigits: 4}
      - when: oAbandon
        send: [continue]
steps:
  - alice: {dial: bob}
  - wait: 3s
  - alice: {keys: "12"}
  - alice: hang-up
  - wait: 10m
expect:
  - in-order:
      - {eventReportBCSM: {eventTypeBCSM: oAbandon, messageType: request}, at: 3s}
      - {machine: gsmSSF, point: Idle, at: 3s}
  - never: promptAndCollectUserInformation.result
  - never: {kind: finding}
  - never: {timer: Tssf, event: expired}
