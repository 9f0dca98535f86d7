# TS 23.078 4.6.2.13.
caravan: 1
title: A caller who hangs up takes the temporary connection with her
subscribers:
  alice: {msisdn: +447700900101, o-csi: voice}
  bob: {msisdn: +447700900102}
announcements:
  9: {text: Music, length: 20s}
services:
  voice:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents: [{eventTypeBCSM: oAbandon, monitorMode: notifyAndContinue, legID: 1}]
          - establishTemporaryConnection: {assistingSSPIPRoutingAddress: assisting-ssf}
      - when: assistRequestInstructions
        send:
          - connectToResource
          - promptAndCollectUserInformation: {elementaryMessageID: 9, maximumNbOfDigits: 4}
steps:
  - alice: {dial: bob}
  - wait: 3s
  - alice: hang-up
  - wait: 10m
expect:
  - {count: {eventReportBCSM: {eventTypeBCSM: oAbandon}, at: 3s}, times: 1}
  - {count: {name: REL, to: assisting-ssf, at: 3s}, times: 1}
  - never: promptAndCollectUserInformation.result
  - never: promptAndCollectUserInformation.error
  - never: {kind: timer, event: expired}
