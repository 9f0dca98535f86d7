# TS 23.078 4.6.2.21.2.
caravan: 1
title: A gsmSRF that answers the call starts the tariff
subscribers:
  alice: {msisdn: +447700900101, o-csi: meter}
  bob: {msisdn: +447700900102}
announcements:
  1: {text: Welcome., length: 4s}
services:
  meter:
    key: 1
    rules:
      - when: initialDP
        send:
          - sendChargingInformation: {aOCBeforeAnswer: {aOCInitial: {e4: 10}}}
          - connectToResource:
              serviceInteractionIndicatorsTwo: {bothwayThroughConnectionInd: bothwayPathRequired}
          - playAnnouncement: {elementaryMessageID: 1}
      - when: specializedResourceReport
        send: [disconnectForwardConnection, releaseCall]
steps:
  - alice: {dial: bob}
  - wait: 5s
expect:
  - in-order:
      - {SS-ForwardChargeAdvice: {e4: 10}, at: 0s}
      - {party: alice, state: idle, advice: {milliunits: 1000}, at: 4s}
