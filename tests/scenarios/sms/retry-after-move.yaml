# TS 23.078 7.
caravan: 1
title: A kept message follows the recipient to another network
networks:
  fr: {country-code: 33}
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102}
steps:
  - bob: switch-off
  - alice: {sms: {to: bob, text: Hi}}
  - bob: {move: {network: fr}}
  - bob: switch-on
expect:
  - in-order:
      - {name: mt-ForwardSM, to: msc-fr}
      - {party: bob, display: sms, text: Hi}
  - never: {kind: finding}
