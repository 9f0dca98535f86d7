# TS 23.078 4.6.2.7.
caravan: 1
title: After an announcement at T_No_Answer, Continue releases with the original cause
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, t-csi: voice}
announcements:
  3: {text: Goodbye., length: 3s}
services:
  voice:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - eventTypeBCSM: tNoAnswer
                  monitorMode: interrupted
                  legID: 2
                  applicationTimer: 10s
          - continue
      - when: tNoAnswer
        send: [connectToResource, playAnnouncement: {elementaryMessageID: 3}]
      - when: specializedResourceReport
        send: [disconnectForwardConnection, continue]
steps:
  - alice: {dial: bob}
  - wait: 20s
expect:
  - in-order:
      - {party: bob, state: idle, at: 10s}
      - {party: alice, state: idle, cause: 19, at: 13s}
  - in-order:
      - {party: alice, hears: 3, at: 10s}
