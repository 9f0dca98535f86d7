caravan: 1
title: Temporary connections, which change their layout after phase 2
subscribers:
  two: {msisdn: +447700900002, o-csi: {phase: 2, collectedInfo: assist}}
  three: {msisdn: +447700900003, o-csi: {phase: 3, collectedInfo: assist}}
  four: {msisdn: +447700900004, o-csi: assist}
announcements:
  1: {text: One., length: 1s}
services:
  assist:
    key: 1
    rules:
      - when: initialDP
        send:
          - establishTemporaryConnection:
              assistingSSPIPRoutingAddress: "{{ idp.calledPartyBCDNumber }}"
              correlationID: "123"
              scfID: +4499000003
              serviceInteractionIndicatorsTwo: {bothwayThroughConnectionInd: bothwayPathRequired}
      - when: assistRequestInstructions
        send: [playAnnouncement: {elementaryMessageID: 1, disconnectFromIPForbidden: false}]
steps:
  - two: {dial: +4498000001}
  - wait: 2s
  - two: hang-up
  - three: {dial: +4498000002}
  - wait: 2s
  - three: hang-up
  - four: {dial: +4498000001}
  - wait: 2s
  - four: hang-up
