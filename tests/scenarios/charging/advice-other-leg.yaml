# TS 23.078 4.6.2.21.2.
caravan: 1
title: A tariff for a leg that is not the served subscriber's is refused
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
steps:
  - alice: {dial: bob}
  - bob: answer
  - meter:
      send: [sendChargingInformation: {aOCAfterAnswer: {cAI-GSM0224: {e1: 10}}, partyToCharge: 2}]
  - meter: {send: [sendChargingInformation]}
expect:
  - in-order:
      - sendChargingInformation.error
      - sendChargingInformation.error: {error: missingParameter}
  - never: SS-ForwardChargeAdvice
