# TS 23.078 4.6.2.19.2 and 4.6.1.6.2, column VT.
caravan: 1
title: Handovers to another radio, switch or network are told apart
networks:
  spain: {country-code: 34}
subscribers:
  bob: {msisdn: +447700900102, vt-csi: zone}
lines:
  shop: +442079460111
services:
  zone:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - eventTypeBCSM: tChangeOfPosition
                  monitorMode: notifyAndContinue
                  legID: 2
                  automaticRearm: true
                  changeOfPositionControlInfo: [inter-SystemHandOver, inter-PLMNHandOver, inter-MSCHandOver]
          - continue
steps:
  - shop: {dial: bob}
  - bob: answer
  - bob: {move: {cell: 2}}
  - bob: {move: {radio: umts}}
  - bob: {move: {radio: gsm}}
  - bob: {move: {msc: north}}
  - bob: {move: {cell: 3}}
  - bob: {move: {network: spain}}
  - wait: 5s
  - bob: hang-up
expect:
  - in-order:
      - eventReportBCSM:
          metDPCriteriaList: [inter-SystemHandOverToUMTS]
          locationInformation: {sai-Present: true}
      - {eventReportBCSM: {metDPCriteriaList: [inter-SystemHandOverToGSM]}}
      - {eventReportBCSM: {metDPCriteriaList: [inter-MSCHandOver]}}
      - {eventReportBCSM: {metDPCriteriaList: [inter-PLMNHandOver, inter-MSCHandOver]}, from: msc-bob}
      - {name: updateLocation, from: vlr-spain, at: 5s}
  - {count: eventReportBCSM, times: 4}
  - {count: updateLocation, times: 1}
