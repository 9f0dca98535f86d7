# TS 23.078 4.6.2.1 and 4.6.1.1.
caravan: 1
title: An Activity Test is answered in a monitor relationship and changes nothing
subscribers:
  alice: {msisdn: +447700900101, o-csi: watch}
lines:
  shop: +442079460111
services:
  watch:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oDisconnect, monitorMode: notifyAndContinue, legID: 1}
          - continue
steps:
  - alice: {dial: shop}
  - shop: answer
  - wait: 1m
  - watch: {send: [activityTest]}
  - wait: 1m
  - alice: hang-up
expect:
  - in-order:
      - {name: activityTest.result, at: 1m}
      - {eventReportBCSM: {eventTypeBCSM: oDisconnect}, at: 2m}
  - never: {kind: finding}
