# TS 23.078 9.
caravan: 1
title: The VLR notifies detach, attach and both kinds of update
networks:
  fr: {country-code: 33}
subscribers:
  alice: {msisdn: +447700900101, m-csi: logic}
services:
  logic:
    key: 1
steps:
  - alice: switch-off
  - alice: switch-on
  - alice: {move: {area: 2}}
  - alice: {move: {network: fr}}
expect:
  - in-order:
      - noteMM-Event: {eventMet: MS-initiated-IMSI-detach}
      - noteMM-Event.result
      - noteMM-Event: {eventMet: IMSI-attach}
      - noteMM-Event: {eventMet: location-update-in-same-VLR}
      - noteMM-Event: {eventMet: location-update-to-other-VLR}
  - never: {kind: finding}
