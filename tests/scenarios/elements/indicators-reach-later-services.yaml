# TS 23.078 4.6.1.8.2.
caravan: 1
title: Later services see the indicators, but those for the radio stay in her switch
subscribers:
  alice: {msisdn: +447700900101, o-csi: edit, d-csi: {numbers: [{number: +44, service: pass}]}}
  bob: {msisdn: +447700900102, t-csi: pass}
services:
  edit:
    key: 1
    rules:
      - when: initialDP
        send:
          - continueWithArgument:
              serviceInteractionIndicatorsTwo:
                holdTreatmentIndicator: rejectHoldRequest
                forwardServiceInteractionInd:
                  conferenceTreatmentIndicator: rejectConferenceRequest
  pass:
    key: 2
    rules:
      - when: initialDP
        send: [continue]
steps:
  - alice: {dial: bob}
expect:
  - in-order:
      - initialDP:
          eventTypeBCSM: analyzedInformation
          serviceInteractionIndicatorsTwo: {holdTreatmentIndicator: rejectHoldRequest}
      - initialDP:
          eventTypeBCSM: termAttemptAuthorized
          serviceInteractionIndicatorsTwo:
            holdTreatmentIndicator: null
            forwardServiceInteractionInd: {conferenceTreatmentIndicator: rejectConferenceRequest}
