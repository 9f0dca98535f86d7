# TS 23.078 4.6.2.6.2.
caravan: 1
title: A call cannot be put into a group and taken out of it at once
subscribers:
  alice: {msisdn: +447700900101, o-csi: edit}
  bob: {msisdn: +447700900102}
services:
  edit:
    key: 1
    rules:
      - when: initialDP
        send:
          - connect:
              destinationRoutingAddress: bob
              cug-Interlock: 0044000a
              serviceInteractionIndicatorsTwo: {nonCUGCall: true}
steps:
  - alice: {dial: 8123}
expect:
  - {count: connect.error, times: 1}
  - never: IAM
