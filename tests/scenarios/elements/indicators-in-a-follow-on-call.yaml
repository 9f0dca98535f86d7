# TS 23.078 4.6.2.6.2.
caravan: 1
title: The Connect of a follow-on call carries elements too
subscribers:
  alice: {msisdn: +447700900101, o-csi: retry}
  bob: {msisdn: +447700900102}
  carol: {msisdn: +447700900103}
services:
  retry:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oCalledPartyBusy, monitorMode: interrupted}
          - continue
      - when: oCalledPartyBusy
        send:
          - connect:
              destinationRoutingAddress: carol
              genericNumbers: [+448001234567]
              serviceInteractionIndicatorsTwo: {holdTreatmentIndicator: rejectHoldRequest}
steps:
  - bob: busy
  - alice: {dial: bob}
  - carol: answer
  - alice: hold
expect:
  - in-order:
      - {party: carol, state: ringing, identity: +448001234567}
      - CC-HoldReject
