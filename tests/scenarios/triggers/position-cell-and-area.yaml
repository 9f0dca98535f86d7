# TS 23.078 4.6.2.19.2 and 4.6.1.6.2.
caravan: 1
title: Only a move across a named cell or area is reported, with its direction
subscribers:
  alice: {msisdn: +447700900101, o-csi: zone}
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
                - eventTypeBCSM: oChangeOfPosition
                  monitorMode: notifyAndContinue
                  legID: 1
                  automaticRearm: true
                  changeOfPositionControlInfo: [{cellGlobalId: 00f11000010003}, {locationAreaId: 00f1100002}]
          - continue
steps:
  - alice: {dial: shop}
  - shop: answer
  - alice: {move: {cell: 2}}
  - alice: {move: {cell: 3}}
  - alice: {move: {area: 2, cell: 1}}
  - alice: {move: {cell: 5}}
  - alice: {move: {area: 3}}
expect:
  - in-order:
      - eventReportBCSM:
          metDPCriteriaList: [{enteringCellGlobalId: 00f11000010003}]
          locationInformation:
            cellGlobalIdOrServiceAreaIdOrLAI: 00f11000010003
            vlr-number: null
      - eventReportBCSM:
          metDPCriteriaList: [{leavingCellGlobalId: 00f11000010003}, {enteringLocationAreaId: 00f1100002}]
      - {eventReportBCSM: {metDPCriteriaList: [{leavingLocationAreaId: 00f1100002}]}}
  - {count: eventReportBCSM, times: 3}
