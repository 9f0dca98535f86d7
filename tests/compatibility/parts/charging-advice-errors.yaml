# TS 23.078 4.5.7.2.1. Two sets need an interval, one set with an interval needs an active call, and
# two sets need a call that is not yet active.
caravan: 1
title: Tariffs that do not fit the state of the call are refused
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
  - meter:
      send:
        - sendChargingInformation:
            aOCBeforeAnswer: {aOCInitial: {e1: 10}, aOCSubsequent: {cAI-GSM0224: {e1: 20}}}
  - wait: 1s
  - meter:
      send:
        - sendChargingInformation:
            aOCAfterAnswer: {cAI-GSM0224: {e1: 30}, tariffSwitchInterval: 5s}
  - wait: 1s
  - bob: answer
  - meter:
      send:
        - sendChargingInformation:
            aOCBeforeAnswer:
              aOCInitial: {e1: 40}
              aOCSubsequent: {cAI-GSM0224: {e1: 50}, tariffSwitchInterval: 5s}
  - wait: 20s
expect:
  - in-order:
      - {name: sendChargingInformation.error, at: 0s}
      - {name: sendChargingInformation.error, at: 1s}
      - {name: sendChargingInformation.error, at: 2s}
  - never: SS-ForwardChargeAdvice
