# For a T-CSI or VT-CSI: hears of each event of the call, and changes nothing.
rules:
  - when: initialDP
    send:
      - requestReportBCSMEvent:
          bcsmEvents:
            - {eventTypeBCSM: tBusy, monitorMode: interrupted}
            - {eventTypeBCSM: tNoAnswer, monitorMode: interrupted, applicationTimer: 20s}
            - {eventTypeBCSM: tAnswer, monitorMode: notifyAndContinue}
            - {eventTypeBCSM: tAbandon, monitorMode: notifyAndContinue}
            - {eventTypeBCSM: tDisconnect, monitorMode: interrupted, legID: 1}
            - {eventTypeBCSM: tDisconnect, monitorMode: interrupted, legID: 2}
      - continue
  - when: {eventReportBCSM: {messageType: request}}
    send: [continue]
