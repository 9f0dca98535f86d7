# TS 23.078 4.6.1.3.
caravan: 1
title: Release Call brings the reports of both legs of an MT call
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, t-csi: meter}
services:
  meter:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents: [{eventTypeBCSM: tDisconnect, monitorMode: interrupted, legID: 1}]
          - callInformationRequest:
              requestedInformationTypeList: [callConnectedElapsedTime]
              legID: 1
          - callInformationRequest:
              requestedInformationTypeList:
                - callAttemptElapsedTime
                - callConnectedElapsedTime
                - releaseCause
              legID: 2
          - continue
steps:
  - alice: {dial: bob}
  - wait: 4s
  - bob: answer
  - wait: 10s
  - meter: {send: [releaseCall: {cause: 21}]}
expect:
  - {count: {callInformationReport: {legID: 1, callConnectedElapsedTime: 14s}}, times: 1}
  - count:
      callInformationReport:
        legID: 2
        callAttemptElapsedTime: 4s
        callConnectedElapsedTime: 10s
        releaseCause: 21
    times: 1
  - never: eventReportBCSM
