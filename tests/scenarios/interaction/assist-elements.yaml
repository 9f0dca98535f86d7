# TS 23.078 4.6.2.13.2.
caravan: 1
title: The temporary connection carries the numbers that the gsmSCF gives
subscribers:
  alice: {msisdn: +447700900101, o-csi: voice}
  bob: {msisdn: +447700900102}
services:
  voice:
    key: 1
    rules:
      - when: initialDP
        send:
          - establishTemporaryConnection:
              assistingSSPIPRoutingAddress: srf
              callingPartyNumber: +447700900199
              originalCalledPartyID: bob
              carrier: "01020304"
              naOliInfo: "3d"
              chargeNumber: +12025550100
              serviceInteractionIndicatorsTwo: {bothwayThroughConnectionInd: bothwayPathRequired}
steps:
  - alice: {dial: bob}
expect:
  - in-order:
      - IAM:
          callingPartyNumber: +447700900199
          originalCalledPartyID: bob
          carrier: "01020304"
          naOliInfo: "3d"
          chargeNumber: +12025550100
        to: srf
      - {name: CC-Connect, to: alice}
