caravan: 1
title: Keys in a call
description: >
  The switch collects alice's keys from * to # and reports them. The event rearms
  itself, so try your own code; *0# ends the call.
subscribers:
  alice: {msisdn: +447700900001, o-csi: codes}
  bob: {msisdn: +447700900002}
services:
  codes:
    key: 60
    vars: {last_code: ""}
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - eventTypeBCSM: oMidCall
                  monitorMode: notifyAndContinue
                  automaticRearm: true
                  midCallControlInfo: {startDigit: "*", endOfReplyDigit: "#"}
                # An EDP-R keeps control, which Release Call needs.
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 1}
          - continue
      - when: {oMidCall: {dTMFDigitsCompleted: "*0#"}}
        send: [releaseCall: {cause: 16}]
      - when: oMidCall
        set: {last_code: args.dTMFDigitsCompleted}
      - when: oDisconnect
        send: [continue]
steps:
  - alice: {dial: bob}
  - wait: 3s
  - bob: answer
  - wait: 5s
  - alice: {keys: "*42#"}
expect:
  - vars: {codes: {last_code: "*42#"}}
