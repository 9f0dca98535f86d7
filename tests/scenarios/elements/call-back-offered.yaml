# TS 23.078 4.6.2.6.2, and TS 23.093.
caravan: 1
title: A caller who meets a busy mobile is offered a call back if the service allows it
subscribers:
  alice: {msisdn: +447700900101, o-csi: edit}
  bob: {msisdn: +447700900102}
lines:
  shop: +442079460111
services:
  edit:
    key: 1
    rules:
      - when: initialDP
        send:
          - continueWithArgument:
              serviceInteractionIndicatorsTwo:
                backwardServiceInteractionInd:
                  callCompletionTreatmentIndicator: acceptCallCompletionServiceRequest
steps:
  - bob: {dial: shop}
  - alice: {dial: bob}
expect:
  - {count: {CC-Disconnect: {cause: 17, ccbsPossible: true}, to: alice}, times: 1}
