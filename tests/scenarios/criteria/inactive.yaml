# TS 23.078 4.3.1.7, 4.3.2.6, 4.3.5.7 and 4.3.6.7.
caravan: 1
title: A CSI that is not active does not trigger
subscribers:
  alice:
    msisdn: +447700900101
    o-csi: {active: false, collectedInfo: {service: bar}}
    d-csi: {active: false, numbers: [{number: +44, service: bar}]}
  bob:
    msisdn: +447700900102
    t-csi: {active: false, termAttemptAuthorized: {service: bar}}
    vt-csi: {active: false, termAttemptAuthorized: {service: bar}}
services:
  bar:
    key: 1
    rules:
      - when: initialDP
        send: [releaseCall: {cause: 21}]
steps:
  - alice: {dial: bob}
expect:
  - in-order:
      - {csi: O-CSI, triggered: false}
      - {csi: D-CSI, triggered: false}
      - {csi: T-CSI, triggered: false}
      - {csi: VT-CSI, triggered: false}
      - {party: bob, state: ringing}
  - never: initialDP
