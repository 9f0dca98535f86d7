# TS 23.078 9.
caravan: 1
title: Phase 3 has the M-CSI but not the MG-CSI
networks:
  home: {phase: 3}
subscribers:
  alice: {msisdn: +447700900101, m-csi: logic, mg-csi: logic}
services:
  logic:
    key: 1
steps:
  - alice: attach
  - alice: {move: {area: 2}}
expect:
  - in-order:
      - noteMM-Event: {eventMet: location-update-in-same-VLR}
  - {count: noteMM-Event, times: 1}
  - never: {kind: finding}
