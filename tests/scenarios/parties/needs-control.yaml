# TS 23.078 4.2.2.
caravan: 1
title: A monitor relationship allows no call party handling
subscribers:
  alice: {msisdn: +447700900101, o-csi: control}
  bob: {msisdn: +447700900102}
  carol: {msisdn: +447700900103}
services:
  control:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents: [{eventTypeBCSM: oDisconnect, monitorMode: notifyAndContinue, legID: 1}]
          - continue
steps:
  - alice: {dial: bob}
  - bob: answer
  - control:
      send:
        - initiateCallAttempt:
            destinationRoutingAddress: carol
            legToBeCreated: 3
            newCallSegment: 2
  - control: {send: [splitLeg: {legToBeSplit: 2, newCallSegment: 2}]}
  - control: {send: [disconnectLeg: {legToBeReleased: 2}]}
  - control: {send: [moveLeg: {legIDToMove: 2}]}
  - control: {send: [playTone: {legID: 1}]}
  - control: {send: [callInformationRequest: {requestedInformationTypeList: [releaseCause]}]}
expect:
  - in-order:
      - initiateCallAttempt.error
      - splitLeg.error
      - disconnectLeg.error
      - moveLeg.error
      - playTone.error
      - callInformationRequest.error
  - never: {party: bob, state: idle}
  - never: {party: carol, state: ringing}
