# TS 23.078 4.6.1.8.2, column TO.
caravan: 1
title: A TO-CSI triggers for a trunk call, with nothing of a mobile in the Initial DP
subscribers:
  bob: {msisdn: +447700900102}
lines:
  office: {number: +442079460100, to-csi: translate}
services:
  translate:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oAnswer, monitorMode: notifyAndContinue}
                - {eventTypeBCSM: oDisconnect, monitorMode: notifyAndContinue, legID: 1}
          - connect: {destinationRoutingAddress: bob}
steps:
  - office: {dial: 8123}
  - wait: 2s
  - bob: answer
  - wait: 3s
  - office: hang-up
expect:
  - in-order:
      - {initialDP: {eventTypeBCSM: collectedInfo, callingPartyNumber: office, calledPartyNumber: "8123", collectInformationAllowed: true}, from: gmsc}
      - {eventReportBCSM: {eventTypeBCSM: oAnswer, destinationAddress: bob}, at: 2s}
      - {eventReportBCSM: {eventTypeBCSM: oDisconnect, legID: 1, releaseCause: 16}, at: 5s}
  - {count: {initialDP: {iMSI: null, iMEI: null, calledPartyBCDNumber: null, locationInformation: null, gmscAddress: null}}, times: 1}
