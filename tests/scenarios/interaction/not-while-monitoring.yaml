# TS 23.078 4.6.2.7 and 4.6.2.13.
caravan: 1
title: A call that is not suspended cannot be connected to a gsmSRF
subscribers:
  alice: {msisdn: +447700900101, o-csi: voice}
  bob: {msisdn: +447700900102}
services:
  voice:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 1}
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 2}
          - continue
steps:
  - alice: {dial: bob}
  - bob: answer
  - voice: {send: [connectToResource]}
  - voice: {send: [establishTemporaryConnection: {assistingSSPIPRoutingAddress: srf}]}
expect:
  - in-order:
      - connectToResource.error: {error: unexpectedComponentSequence}
      - establishTemporaryConnection.error: {error: unexpectedComponentSequence}
  - never: assistRequestInstructions
