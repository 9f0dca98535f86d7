# TS 23.078 4.6.2.22.1.
caravan: 1
title: A leg keeps its stored tariff when it is split off
subscribers:
  alice: {msisdn: +447700900101, o-csi: meter}
  bob: {msisdn: +447700900102}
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
          - continue
      - when: splitLeg.result
        send: [continueWithArgument: {callSegmentID: 1}, continueWithArgument: {callSegmentID: 2}]
steps:
  - alice: {dial: bob}
  - bob: answer
  - meter:
      send:
        - sendChargingInformation:
            aOCAfterAnswer: {cAI-GSM0224: {e1: 20}, tariffSwitchInterval: 10s}
  - wait: 5s
  - meter: {send: [splitLeg: {legToBeSplit: 1, newCallSegment: 2}]}
  - wait: 10s
expect:
  - in-order:
      - {SS-ForwardChargeAdvice: {e1: 20}, to: alice, at: 10s}
