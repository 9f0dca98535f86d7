# TS 23.078 4.6.2.9.1.
caravan: 1
title: Continue With Argument changes nothing at a later event
subscribers:
  alice: {msisdn: +447700900101, o-csi: edit}
  bob: {msisdn: +447700900102}
services:
  edit:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oAnswer, monitorMode: interrupted}
          - continue
      - when: oAnswer
        send:
          - continueWithArgument:
              serviceInteractionIndicatorsTwo: {holdTreatmentIndicator: rejectHoldRequest}
      - when: continueWithArgument.error
        send: [continue]
steps:
  - alice: {dial: bob}
  - bob: answer
  - alice: hold
expect:
  - in-order:
      - {kind: finding}
      - {party: alice, state: held, holding: true}
