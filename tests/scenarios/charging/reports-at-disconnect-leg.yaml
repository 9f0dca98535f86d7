# TS 23.078 4.6.2.12 and 4.6.1.3.
caravan: 1
title: Disconnect Leg brings the leg's pending reports and no event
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
          - applyCharging: {maxCallPeriodDuration: 5m, aChChargingAddress: {legID: 2}}
          - callInformationRequest:
              requestedInformationTypeList: [callConnectedElapsedTime, releaseCause]
              legID: 2
          - continue
      - when: disconnectLeg.result
        send: [continueWithArgument: {callSegmentID: 1}]
steps:
  - alice: {dial: bob}
  - bob: answer
  - wait: 12s
  - meter: {send: [disconnectLeg: {legToBeReleased: 2, releaseCause: 21}]}
  - wait: 5s
expect:
  - in-order:
      - {applyChargingReport: {timeIfNoTariffSwitch: 12s, legActive: false}, at: 12s}
      - callInformationReport: {legID: 2, callConnectedElapsedTime: 12s, releaseCause: 21}
        at: 12s
  - never: eventReportBCSM
  - never: {party: alice, state: idle}
