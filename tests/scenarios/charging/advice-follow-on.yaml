# TS 23.078 4.5.7.2.1.
caravan: 1
title: A follow-on call can have a tariff of its own
subscribers:
  alice: {msisdn: +447700900101, o-csi: meter}
  bob: {msisdn: +447700900102}
  carol: {msisdn: +447700900103}
services:
  meter:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 1}
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 2}
          - sendChargingInformation: {aOCBeforeAnswer: {aOCInitial: {e4: 10}}}
          - continue
      - when: {oDisconnect: {legID: 2}}
        send:
          - sendChargingInformation: {aOCAfterAnswer: {cAI-GSM0224: {e4: 30}}}
          - connect: {destinationRoutingAddress: carol}
steps:
  - alice: {dial: bob}
  - bob: answer
  - wait: 5s
  - bob: hang-up
  - wait: 5s
  - carol: answer
  - wait: 5s
  - meter: {send: [releaseCall]}
expect:
  - in-order:
      - {SS-ForwardChargeAdvice: {e4: 10}, at: 0s}
      - SS-ForwardChargeAdvice: {e4: 30}
      - {party: alice, state: idle, advice: {milliunits: 4000}}
  - {count: SS-ForwardChargeAdvice, times: 2}
