caravan: 1
title: Following the called party
description: >
  A VT-CSI runs in the MSC where bob is, so it sees what the GMSC cannot: here,
  each cell that he moves to during the call.
subscribers:
  alice: {msisdn: +447700900001}
  bob: {msisdn: +447700900002, vt-csi: tracker}
services:
  tracker:
    key: 70
    vars: {moves: 0}
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: callAccepted, monitorMode: notifyAndContinue}
                - {eventTypeBCSM: tAnswer, monitorMode: notifyAndContinue}
                - {eventTypeBCSM: tChangeOfPosition, monitorMode: notifyAndContinue, automaticRearm: true}
          - continue
      - when: tChangeOfPosition
        set: {moves: moves + 1}
steps:
  - alice: {dial: bob}
  - wait: 4s
  - bob: answer
  - wait: 10s
  - bob: {move: {cell: 2}}
  - wait: 10s
  - bob: {move: {cell: 3}}
expect:
  - in-order: [{initialDP: {}, from: msc-bob}]
  - vars: {tracker: {moves: 2}}
