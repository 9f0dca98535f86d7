# TS 23.078 4.6.1.2.2.
caravan: 1
title: After Move Leg the time counts from when the legs were joined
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
          - continue
      - when: initiateCallAttempt.result
        send:
          - requestReportBCSMEvent:
              bcsmEvents: [{eventTypeBCSM: oDisconnect, monitorMode: notifyAndContinue, legID: 3}]
          - applyCharging: {maxCallPeriodDuration: 5m, aChChargingAddress: {legID: 3}}
          - continueWithArgument: {legID: 3}
      - when: moveLeg.result
        send:
          - applyCharging: {maxCallPeriodDuration: 5m, aChChargingAddress: {legID: 3}}
          - continueWithArgument: {callSegmentID: 1}
steps:
  - alice: {dial: bob}
  - bob: answer
  - meter:
      send:
        - initiateCallAttempt:
            destinationRoutingAddress: carol
            legToBeCreated: 3
            newCallSegment: 2
  - wait: 5s
  - carol: answer
  - wait: 10s
  - meter: {send: [moveLeg: {legIDToMove: 3}]}
  - wait: 30s
  - carol: hang-up
expect:
  - in-order:
      - {applyChargingReport: {timeIfNoTariffSwitch: 10s, legActive: false}, at: 15s}
      - {applyChargingReport: {timeIfNoTariffSwitch: 30s, legActive: false}, at: 45s}
