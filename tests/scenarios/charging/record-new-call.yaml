# TS 23.078 4.6.2.14 and 4.6.2.15.2.
caravan: 1
title: A new call's record has the gsmSCF's call reference and data
subscribers:
  alice: {msisdn: +447700900101}
services:
  meter:
    key: 1
    rules:
      - when: initiateCallAttempt.result
        send:
          - requestReportBCSMEvent:
              bcsmEvents: [{eventTypeBCSM: oDisconnect, monitorMode: notifyAndContinue, legID: 3}]
          - furnishChargingInformation: {freeFormatData: c0de, partyToCharge: 3}
          - continueWithArgument: {legID: 3}
steps:
  - meter:
      send:
        - initiateCallAttempt:
            destinationRoutingAddress: alice
            legToBeCreated: 3
            newCallSegment: 2
            callingPartyNumber: +447700900199
            callReferenceNumber: "0a0b"
            gsmSCFAddress: +447700900198
  - wait: 2s
  - alice: answer
  - wait: 6s
  - alice: hang-up
expect:
  - in-order:
      - kind: cdr
        case: NC
        leg: 3
        callingPartyNumber: +447700900199
        callReferenceNumber: "0a0b"
        duration: 6s
        freeFormatData: c0de
