# TS 23.018 7.3.1.
caravan: 1
title: After a handover abroad she is still busy in her old switch, and reachable in the new one afterwards
networks:
  spain: {country-code: 34}
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102}
  carol: {msisdn: +447700900103}
steps:
  - alice: {dial: bob}
  - bob: answer
  - bob: {move: {network: spain}}
  - carol: {dial: bob}
  - alice: hang-up
  - wait: 1s
  - carol: {dial: bob}
expect:
  - in-order:
      - {party: carol, state: idle, cause: 17}
      - {name: IAM, to: msc-spain, at: 1s}
      - {party: bob, state: ringing, at: 1s}
