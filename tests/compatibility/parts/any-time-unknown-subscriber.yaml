# TS 23.078 10 and 11.
caravan: 1
title: The HLR refuses a number that it does not know
subscribers:
  alice: {msisdn: +447700900101}
services:
  logic:
    key: 1
steps:
  - logic: {send: [anyTimeInterrogation: +447700900999]}
  - logic: {send: [anyTimeSubscriptionInterrogation: {msisdn: +447700900999, odb: true}]}
  - logic: {send: [anyTimeModification: {msisdn: +447700900999, modificationRequestFor-ODB-data: []}]}
expect:
  - in-order:
      - anyTimeInterrogation.error: {error: unknownSubscriber}
      - anyTimeSubscriptionInterrogation.error: {error: unknownSubscriber}
      - anyTimeModification.error: {error: unknownSubscriber}
  - never: {kind: finding}
