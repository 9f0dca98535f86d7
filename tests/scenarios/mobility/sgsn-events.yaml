# TS 23.078 9.
caravan: 1
title: The SGSN notifies attach, updates and detach
networks:
  fr: {country-code: 33}
subscribers:
  alice: {msisdn: +447700900101, mg-csi: logic}
services:
  logic:
    key: 1
steps:
  - alice: attach
  - alice: {move: {area: 2}}
  - alice: {move: {network: fr}}
  - alice: detach
expect:
  - in-order:
      - noteMM-Event: {eventMet: GPRS-attach}
      - noteMM-Event: {eventMet: routeing-area-update-in-same-SGSN}
      - noteMM-Event: {eventMet: routeing-area-update-disconnect-by-detach}
      - noteMM-Event: {eventMet: routeing-area-update-from-new-SGSN}
      - noteMM-Event: {eventMet: MS-initiated-GPRS-detach}
  - never: {kind: finding}
