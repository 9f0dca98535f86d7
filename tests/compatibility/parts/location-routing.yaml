caravan: 1
title: Routeing by location
description: >-
  A call to the duty number waits while the service asks the HLR where Bob is. It goes to Bob while
  he is in area 1, the town, and to the office once he has left.
subscribers:
  alice:
    msisdn: +447700900001
    o-csi: {collectedInfo: {service: duty, numbers: [8000]}}
  bob: {msisdn: +447700900002}
lines:
  office: +442079460100
services:
  duty:
    key: 1
    rules:
      - when: initialDP
        send: [anyTimeInterrogation: {msisdn: bob, currentLocation: true}]
      # The cell's identity is the network (00f110), the area and the cell.
      - when: {anyTimeInterrogation.result: {subscriberState: assumedIdle}}
        if: args.locationInformation.cellGlobalIdOrServiceAreaIdOrLAI is startingwith '00f1100001'
        send: [connect: bob]
      - when: anyTimeInterrogation.result
        send: [connect: office]
      - when: anyTimeInterrogation.error
        send: [connect: office]
steps:
  - alice: {dial: 8000}
  - wait: 3s
  - bob: answer
  - wait: 10s
  - alice: hang-up
  - bob: {move: {area: 2}}
  - wait: 5s
  - alice: {dial: 8000}
  - wait: 3s
  - office: answer
expect:
  - in-order:
      - {anyTimeInterrogation.result: {locationInformation: {currentLocationRetrieved: true}}}
      - {party: alice, with: [bob]}
      - {party: alice, with: [office]}
  - never: {kind: finding}
