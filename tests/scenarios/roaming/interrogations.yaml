# TS 23.078 4.6.7.3, 4.6.7.4, 4.6.9.1, 4.6.10.1, 4.6.12.2 and 4.6.13.2.
caravan: 1
title: The GMSC and the visited switch learn each other's phases, and each asks twice
networks:
  spain: {country-code: 34, phase: 3}
subscribers:
  bob: {msisdn: +447700900102, network: spain, t-csi: pass, vt-csi: pass, o-csi: pass}
lines:
  shop: +442079460111
services:
  pass:
    key: 1
    rules:
      - when: initialDP
        send: [continue]
steps:
  - shop: {dial: bob}
expect:
  - in-order:
      - {sendRoutingInfo: {suppress-T-CSI: null, offeredCamel4CSIs: [O-CSI, D-CSI, T-CSI]}}
      - provideSubscriberInfo
      - {provideSubscriberInfo.result: {subscriberState: assumedIdle}}
      - sendRoutingInfo.result:
          o-CSI: {camelCapabilityHandling: 4}
          supportedCamelPhasesInVMSC: [1, 2, 3]
          offeredCamel4CSIsInVMSC: null
      - {sendRoutingInfo: {suppress-T-CSI: true}}
      - {provideRoamingNumber: {supportedCamelPhasesInInterrogatingNode: [1, 2, 3, 4]}}
      - {sendInfoForIncomingCall: {suppress-VT-CSI: null}}
      - {continueCAMELHandling: {vt-CSI: {camelCapabilityHandling: 3}, subscriberState: assumedIdle}}
      - {sendInfoForIncomingCall: {suppress-VT-CSI: true}}
      - completeCall
      - {party: bob, state: ringing}
