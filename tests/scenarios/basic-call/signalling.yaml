# TS 23.018 5.1 to 5.3.
caravan: 1
title: A call between mobiles needs one interrogation and a roaming number
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102}
steps:
  - alice: {dial: bob}
  - bob: answer
  - bob: hang-up
expect:
  - in-order:
      - {name: CC-Setup, from: alice}
      - {name: IAM, to: gmsc}
      - sendRoutingInfo
      - provideRoamingNumber
      - {name: IAM, to: msc-bob}
      - {name: CC-Setup, to: bob}
      - {name: ACM, to: msc-alice}
      - {name: ANM, to: msc-alice}
      - {REL: {cause: 16}, to: msc-alice}
      - {name: RLC, from: msc-alice}
  - {count: sendRoutingInfo, times: 1}
  - never: {protocol: CAP}
  - never: provideSubscriberInfo
