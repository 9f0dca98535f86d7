# TS 23.078 4.6.2.19.2.
caravan: 1
title: A disconnect event needs a leg
subscribers:
  alice: {msisdn: +447700900101, o-csi: wrong}
  bob: {msisdn: +447700900102}
services:
  wrong:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oDisconnect, monitorMode: notifyAndContinue}
          - continue
steps:
  - alice: {dial: bob}
expect:
  - in-order:
      - {requestReportBCSMEvent.error: {error: missingParameter}}
