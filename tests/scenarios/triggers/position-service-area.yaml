# TS 23.078 4.6.2.19.2.
caravan: 1
title: A service area is entered only on UMTS, and a move that misses it leaves the event armed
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
                  changeOfPositionControlInfo: [{serviceAreaId: 00f11000010003}]
          - continue
steps:
  - alice: {dial: shop}
  - shop: answer
  - alice: {move: {cell: 3}}
  - wait: 1s
  - alice: {move: {radio: umts}}
  - alice: {move: {cell: 4}}
expect:
  - in-order:
      - {eventReportBCSM: {metDPCriteriaList: [{enteringServiceAreaId: 00f11000010003}]}, at: 1s}
  - {count: eventReportBCSM, times: 1}
