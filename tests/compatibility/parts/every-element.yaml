caravan: 1
title: Every operation of a gsmSCF, with every element
description: What the switch makes of them does not matter. They are sent for their octets.
subscribers:
  alice: {msisdn: +447700900001, o-csi: all}
  bob: {msisdn: +447700900002}
announcements:
  1: {text: One., length: 1s}
  2: {text: "{1} {2} {3} {4} {5}", length: 1s}
services:
  all:
    key: 2147483647
    rules:
      - when: initialDP
        send:
          - activityTest
          - resetTimer: {timervalue: 1m, timerID: tssf, callSegmentID: 1}
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oNoAnswer, monitorMode: interrupted, applicationTimer: 20s}
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 1}
                - eventTypeBCSM: oMidCall
                  monitorMode: notifyAndContinue
                  automaticRearm: true
                  midCallControlInfo: {startDigit: "*", endOfReplyDigit: "#1", cancelDigit: "0"}
                - eventTypeBCSM: oChangeOfPosition
                  monitorMode: notifyAndContinue
                  changeOfPositionControlInfo:
                    - cellGlobalId: 00f11000010002
                    - serviceAreaId: 00f11000010003
                    - locationAreaId: 00f1100002
                    - inter-SystemHandOver
                    - inter-PLMNHandOver
                    - inter-MSCHandOver
          - applyCharging:
              maxCallPeriodDuration: 90500ms
              tariffSwitchInterval: 10s
              partyToCharge: 2
              aChChargingAddress: {legID: 2}
              burstList: {warningPeriod: 20s, numberOfBursts: 2, burstInterval: 1500ms}
          - callInformationRequest:
              requestedInformationTypeList:
                [callAttemptElapsedTime, callStopTime, callConnectedElapsedTime, releaseCause]
          - furnishChargingInformation: {freeFormatData: c0ffee, appendFreeFormatData: append}
          - sendChargingInformation:
              aOCBeforeAnswer:
                aOCInitial: {e1: 1, e2: 2, e3: 3, e4: 4, e5: 5, e6: 6, e7: 8191}
                aOCSubsequent: {cAI-GSM0224: {e1: 9}, tariffSwitchInterval: 1h}
          - callGap:
              calledAddressValue: +44800
              serviceKey: 5
              scfID: +4499000003
              duration: 1m
              gapInterval: 250ms
              controlType: sCPOverloaded
              informationToSend: {elementaryMessageID: 1}
          - callGap: {callingAddressValue: +44161, serviceKey: 6, gapInterval: all}
          - callGap: {calledAddressValue: "0900", duration: 0s, gapInterval: 0s, releaseCause: 42}
          - connectToResource:
              serviceInteractionIndicatorsTwo: {bothwayThroughConnectionInd: bothwayPathRequired}
          - playAnnouncement:
              elementaryMessageID: 2
              variableParts:
                [integer: 7, number: "0123", time: "0930", date: "20000131", price: 1250]
              requestAnnouncementStartedNotification: true
          - playAnnouncement: {elementaryMessageIDs: [1, 1], numberOfRepetitions: 2, interval: 1s}
          - playAnnouncement: {messageContent: Hello there, duration: 2s}
          - playAnnouncement: {toneID: 3, duration: 1s}
          - cancel: {invokeID: 15}
          - promptAndCollectUserInformation:
              elementaryMessageID: 1
              minimumNbOfDigits: 2
              maximumNbOfDigits: 8
              endOfReplyDigit: "#"
              cancelDigit: "**"
              startDigit: "1"
              firstDigitTimeOut: 30s
              interDigitTimeOut: 5s
              errorTreatment: repeatPrompt
              interruptableAnnInd: false
      - when: promptAndCollectUserInformation.result
        send:
          - disconnectForwardConnectionWithArgument: {callSegmentID: 1}
          - connect:
              destinationRoutingAddress: bob
              legToBeConnected: 2
              callingPartysCategory: 11
              originalCalledPartyID: national:2079460000
              redirectingPartyID: +447700900009
              redirectionInformation: {redirectionCounter: 2, redirectingReason: noReply}
              genericNumbers: [+447700900008, "12345"]
              cug-Interlock: "00010002"
              cug-OutgoingAccess: true
              carrier: "01221043"
              naOliInfo: 3d
              chargeNumber: +12025550100
              serviceInteractionIndicatorsTwo:
                forwardServiceInteractionInd:
                  conferenceTreatmentIndicator: rejectConferenceRequest
                  callDiversionTreatmentIndicator: callDiversionNotAllowed
                  callingPartyRestrictionIndicator: presentationRestricted
                backwardServiceInteractionInd:
                  callCompletionTreatmentIndicator: rejectCallCompletionServiceRequest
                connectedNumberTreatmentInd: presentationRestricted
                holdTreatmentIndicator: rejectHoldRequest
                cwTreatmentIndicator: rejectCw
                ectTreatmentIndicator: rejectEctRequest
steps:
  - alice: {dial: bob}
  - wait: 15s
  - alice: {keys: "123#"}
  - bob: answer
  - alice: {keys: "*45#1"}
  - alice: {move: {cell: 2}}
  - alice: {move: {cell: 2, area: 2, radio: umts}}
  - all:
      send:
        - playTone: {legID: 1, numberOfTonesInBurst: 2, toneDuration: 300ms}
        - sendChargingInformation: {aOCAfterAnswer: {cAI-GSM0224: {e4: 10}}}
        - splitLeg: {legToBeSplit: 2, newCallSegment: 2}
        - continueWithArgument: {callSegmentID: 2, alertingPattern: "000001", suppress-N-CSI: true}
        - moveLeg: {legIDToMove: 2}
        - initiateCallAttempt: {destinationRoutingAddress: "999", legToBeCreated: 3, newCallSegment: 3}
        - disconnectLeg: {legToBeReleased: 3, releaseCause: 16}
        - collectInformation
  - wait: 3s
  - alice: hang-up
  - wait: 1m
expect:
  - in-order: [initialDP, requestReportBCSMEvent]
