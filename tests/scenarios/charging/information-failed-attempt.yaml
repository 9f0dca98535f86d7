# TS 23.078 4.6.1.3.
caravan: 1
title: A failed attempt is reported before its event, with only what was asked for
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
              bcsmEvents: [{eventTypeBCSM: oCalledPartyBusy, monitorMode: interrupted, legID: 2}]
          - callInformationRequest:
              requestedInformationTypeList: [callConnectedElapsedTime, releaseCause]
          - continue
      - when: oCalledPartyBusy
        send:
          - callInformationRequest: {requestedInformationTypeList: [callAttemptElapsedTime]}
          - connect: {destinationRoutingAddress: carol}
steps:
  - alice: {dial: bob}
  - wait: 6s
  - bob: reject
  - wait: 3s
  - carol: answer
  - wait: 5s
  - alice: hang-up
expect:
  - in-order:
      - callInformationReport:
          legID: 2
          callConnectedElapsedTime: 0s
          releaseCause: 17
          callAttemptElapsedTime: null
          callStopTime: null
        at: 6s
      - eventReportBCSM: {eventTypeBCSM: oCalledPartyBusy}
      - {callInformationReport: {legID: 2, callAttemptElapsedTime: 3s, releaseCause: null}, at: 14s}
