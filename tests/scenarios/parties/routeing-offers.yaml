# TS 23.078 4.6.15.1.2 and 4.6.16.1.
caravan: 1
title: The gsmSCF's phases reach the VLR, and the switch's phases reach the gsmSCF
networks:
  spain: {country-code: 34, phase: 2}
subscribers:
  alice: {msisdn: +447700900101, network: spain}
services:
  control:
    key: 1
steps:
  - control: {send: [sendRoutingInfo: {msisdn: alice, basicServiceGroup: video}]}
expect:
  - in-order:
      - provideRoamingNumber: {supportedCamelPhasesInInterrogatingNode: [1, 2, 3, 4]}
      - sendRoutingInfo.result:
          supportedCamelPhasesInVMSC: [1, 2]
          offeredCamel4CSIsInVMSC: null
          basicService: video
        to: scf
  - never: {sendRoutingInfo: {offeredCamel4CSIs: null}}
  - never: {sendRoutingInfo: {callReferenceNumber: null}}
  - never: {sendRoutingInfo: {gmsc-Address: null}}
