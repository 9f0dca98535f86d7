caravan: 1
title: Home zone
description: >
  Calls are cheap in cell 1, where alice lives. The switch reports only the moves
  that leave or enter it, and each time the service sends her mobile a new tariff.
subscribers:
  alice: {msisdn: +447700900001, o-csi: zone}
  bob: {msisdn: +447700900002}
services:
  zone:
    key: 71
    vars:
      # The network, location area 1 and cell 1.
      home: "00f11000010001"
    locals: {cell: null, answered: false}
    rules:
      - when: initialDP
        set: {cell: args.locationInformation.cellGlobalIdOrServiceAreaIdOrLAI}
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oAnswer, monitorMode: notifyAndContinue}
                - eventTypeBCSM: oChangeOfPosition
                  monitorMode: notifyAndContinue
                  automaticRearm: true
                  changeOfPositionControlInfo: [cellGlobalId: "{{ home }}"]
          - continue
      - when: oAnswer
        set: {answered: true}
        send: &tariff
          # Each 10 seconds cost 1 unit at home, and 5 elsewhere.
          - sendChargingInformation:
              aOCAfterAnswer:
                cAI-GSM0224: {e1: "{{ 10 if cell == home else 50 }}", e2: 100}
      - when: oChangeOfPosition
        if: answered
        set: &moved {cell: args.locationInformation.cellGlobalIdOrServiceAreaIdOrLAI}
        send: *tariff
      - when: oChangeOfPosition
        set: *moved
steps:
  - alice: {dial: bob}
  - wait: 3s
  - bob: answer
  - wait: 20s
  - alice: {move: {cell: 2}}
  - wait: 10s
  - alice: {move: {cell: 3}}
  - wait: 10s
  - alice: {move: {cell: 1}}
  - wait: 10s
  - alice: hang-up
expect:
  - {count: {eventReportBCSM: {eventTypeBCSM: oChangeOfPosition}}, times: 2}
  - in-order:
      - {party: alice, advice: {e1: 10}, at: 3s}
      - {party: alice, advice: {e1: 50}, at: 23s}
      - {party: alice, advice: {e1: 10}, at: 43s}
      - {party: alice, state: idle, advice: {milliunits: 13000}}
  - never: {kind: finding}
