# TS 23.078 5.
caravan: 1
title: The U-CSI comes before the UG-CSI
networks:
  home: {ug-csi: [{code: 100, service: watcher}]}
subscribers:
  alice: {msisdn: +447700900101, u-csi: [{code: 100, service: logic}]}
  bob: {msisdn: +447700900102}
services:
  logic:
    key: 1
    rules:
      - when: processUnstructuredSS-Request
        send:
          - processUnstructuredSS-Request.result: Mine
  watcher: {key: 2, scf: watcher}
steps:
  - alice: {ussd: "*100#"}
  - bob: {ussd: "*100#"}
expect:
  - in-order:
      - {party: alice, text: Mine}
      - {processUnstructuredSS-Request: {msisdn: "+447700900102"}, to: scf-watcher}
  - never: {kind: finding}
