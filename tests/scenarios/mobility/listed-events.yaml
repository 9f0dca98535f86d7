# TS 23.078 9.
caravan: 1
title: Only the listed events are notified
subscribers:
  alice: {msisdn: +447700900101, m-csi: {service: logic, events: [IMSI-attach]}}
services:
  logic:
    key: 1
steps:
  - alice: switch-off
  - alice: switch-on
  - alice: {move: {area: 2}}
expect:
  - in-order:
      - noteMM-Event: {eventMet: IMSI-attach}
  - {count: noteMM-Event, times: 1}
  - never: {kind: finding}
