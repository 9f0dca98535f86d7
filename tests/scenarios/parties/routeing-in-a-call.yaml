# TS 23.078 4.6.15.1.
caravan: 1
title: The gsmSCF asks the HLR in the middle of a call, and adds the party by her roaming number
subscribers:
  alice: {msisdn: +447700900101, o-csi: control}
  bob: {msisdn: +447700900102}
  carol: {msisdn: +447700900103}
services:
  control:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 1}
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 2}
          - continue
      - when: sendRoutingInfo.result
        send:
          - initiateCallAttempt:
              destinationRoutingAddress: "{{ args.roamingNumber }}"
              legToBeCreated: 3
              newCallSegment: 2
      - when: initiateCallAttempt.result
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oAnswer, monitorMode: notifyAndContinue, legID: 3}
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 3}
          - continueWithArgument: {legID: 3}
      - when: oAnswer
        send: [moveLeg: {legIDToMove: 3}]
      - when: moveLeg.result
        send: [continueWithArgument: {callSegmentID: 1}]
steps:
  - alice: {dial: bob}
  - bob: answer
  - control: {send: [sendRoutingInfo: {msisdn: carol}]}
  - wait: 2s
  - carol: answer
expect:
  - in-order:
      - {name: sendRoutingInfo, from: scf, to: hlr}
      - {name: initiateCallAttempt, to: msc-alice}
      - {party: alice, state: talking, with: [bob, carol], at: 2s}
