# TS 23.078 4.3.4.1.
caravan: 1
title: With a TIF-CSI the HLR does not check a forwarded-to number against barring
subscribers:
  bob: {msisdn: +447700900102, tif-csi: true, o-csi: pass, barring: [outgoing-international]}
  carol: {msisdn: +447700900103, barring: [outgoing-international]}
lines:
  madrid: +34910000000
services:
  pass:
    key: 1
    rules:
      - when: initialDP
        send: [continue]
steps:
  - bob: {forward: {busy: madrid}}
  - carol: {forward: {busy: madrid}}
expect:
  - in-order:
      - {name: registerSS.result, to: vlr-bob}
      - {name: registerSS.error, to: vlr-carol}
