# TS 23.078 4.6.8.4.
caravan: 1
title: A VLR that has restarted gets the CSIs back when she is called
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, vt-csi: pass}
services:
  pass:
    key: 1
    rules:
      - when: initialDP
        send: [continue]
steps:
  - vlr-bob: restart
  - alice: {dial: bob}
expect:
  - in-order:
      - provideRoamingNumber
      - {restoreData: {supportedCamelPhases: [1, 2, 3, 4]}}
      - {insertSubscriberData: {vt-CSI: {camelCapabilityHandling: 4}}}
      - {name: initialDP, from: msc-bob}
      - {party: bob, state: ringing}
