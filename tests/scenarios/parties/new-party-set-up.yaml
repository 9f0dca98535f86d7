# TS 23.078 4.6.2.9.2.
caravan: 1
title: Continue With Argument changes how a new party is called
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
      - when: initiateCallAttempt.result
        send:
          - continueWithArgument:
              legID: 3
              callingPartysCategory: 15
              genericNumbers: [+447700900199]
              carrier: "01020304"
              naOliInfo: "3d"
              chargeNumber: +12025550100
steps:
  - alice: {dial: bob}
  - bob: answer
  - control:
      send:
        - initiateCallAttempt:
            destinationRoutingAddress: carol
            legToBeCreated: 3
            newCallSegment: 2
expect:
  - in-order:
      - IAM:
          calledPartyNumber: carol
          callingPartyNumber: alice
          callingPartysCategory: 15
          carrier: "01020304"
          naOliInfo: "3d"
          chargeNumber: +12025550100
      - {party: carol, state: ringing, identity: +447700900199}
