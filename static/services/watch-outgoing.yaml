# For an O-CSI: hears of each event of the call, and changes nothing.
rules:
  - when: initialDP
    send:
      - requestReportBCSMEvent:
          bcsmEvents:
            - {eventTypeBCSM: oCalledPartyBusy, monitorMode: interrupted}
            - {eventTypeBCSM: oNoAnswer, monitorMode: interrupted, applicationTimer: 20s}
            - {eventTypeBCSM: oAnswer, monitorMode: notifyAndContinue}
            - {eventTypeBCSM: oMidCall, monitorMode: notifyAndContinue, automaticRearm: true}
            - {eventTypeBCSM: oAbandon, monitorMode: notifyAndContinue}
            - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 1}
            - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 2}
      - continue
  - when: {eventReportBCSM: {messageType: request}}
    send: [continue]
