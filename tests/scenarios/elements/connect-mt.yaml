# TS 23.078 4.6.2.6.2, column MT.
caravan: 1
title: Connect rewrites the set-up of a call in the GMSC, and the next service sees it
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, t-csi: edit}
  carol: {msisdn: +447700900103, t-csi: pass}
services:
  edit:
    key: 1
    rules:
      - when: initialDP
        send:
          - connect:
              destinationRoutingAddress: carol
              callingPartysCategory: 15
              genericNumbers: [+448001234567]
              originalCalledPartyID: +442079460998
              redirectingPartyID: +442079460999
              redirectionInformation: {redirectionCounter: 3, redirectingReason: busy}
              carrier: 01123456
              naOliInfo: 3d
              chargeNumber: +12025550100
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
          serviceKey: 2
          callingPartysCategory: 15
          additionalCallingPartyNumber: +448001234567
          originalCalledPartyID: +442079460998
          redirectingPartyID: +442079460999
          redirectionInformation: {redirectionCounter: 3, redirectingReason: busy}
      - {IAM: {carrier: 01123456, naOliInfo: 3d, chargeNumber: +12025550100}}
      - {party: carol, state: ringing, identity: +448001234567}
  - never: {kind: finding}
  - never: {party: bob, state: ringing}
