# TS 23.078 11.
caravan: 1
title: Only an active retrieval finds a new cell
subscribers:
  alice: {msisdn: +447700900101}
services:
  logic:
    key: 1
steps:
  - alice: {move: {cell: 2}}
  - wait: 5m
  - logic: {send: [anyTimeInterrogation: {msisdn: alice, locationInformation: true}]}
  - logic: {send: [anyTimeInterrogation: {msisdn: alice, locationInformation: true, currentLocation: true}]}
expect:
  - in-order:
      - anyTimeInterrogation.result: {locationInformation: {cellGlobalIdOrServiceAreaIdOrLAI: "00f11000010001"}}
      - anyTimeInterrogation.result: {locationInformation: {ageOfLocationInformation: 0, cellGlobalIdOrServiceAreaIdOrLAI: "00f11000010002"}}
  - never: {kind: finding}
