# TS 23.078 4.6.2.4.
caravan: 1
title: A second request for the same leg is refused while the first is pending
subscribers:
  alice: {msisdn: +447700900101, o-csi: meter}
  bob: {msisdn: +447700900102}
services:
  meter:
    key: 1
    rules:
      - when: initialDP
        send:
          - callInformationRequest: {requestedInformationTypeList: [releaseCause]}
          - callInformationRequest: {requestedInformationTypeList: [callConnectedElapsedTime]}
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 1}
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 2}
          - continue
steps:
  - alice: {dial: bob}
  - meter: {send: [releaseCall: {cause: 21}]}
expect:
  - in-order:
      - callInformationRequest.error
      - callInformationReport: {releaseCause: 21, callConnectedElapsedTime: null}
  - {count: callInformationReport, times: 1}
