# TS 23.078 4.6.15.1.2.
caravan: 1
title: The gsmSCF can suppress barring of incoming calls and the VT-CSI
subscribers:
  alice: {msisdn: +447700900101, barring: [incoming], vt-csi: screen}
services:
  control:
    key: 1
    rules:
      - when: sendRoutingInfo.result
        send:
          - initiateCallAttempt:
              destinationRoutingAddress: "{{ args.roamingNumber }}"
              legToBeCreated: 3
              newCallSegment: 2
              callingPartyNumber: +447700900199
          - continueWithArgument: {legID: 3}
  screen: {key: 2, rules: [{when: initialDP, send: [releaseCall]}]}
steps:
  - control: {send: [sendRoutingInfo: {msisdn: alice, suppressIncomingCallBarring: true}]}
  - wait: 5s
  - control:
      send:
        - sendRoutingInfo:
            msisdn: alice
            suppressIncomingCallBarring: true
            suppress-VT-CSI: true
            suppressionOfAnnouncement: true
expect:
  - in-order:
      - {initialDP: {serviceKey: 2}, at: 0s}
      - {provideRoamingNumber: {suppress-VT-CSI: true, suppressionOfAnnouncement: true}, at: 5s}
      - {party: alice, state: ringing, at: 5s}
  - {count: initialDP, times: 1}
