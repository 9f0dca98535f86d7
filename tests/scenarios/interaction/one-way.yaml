# TS 23.078 4.6.2.7.2.
caravan: 1
title: Without a bothway path the call is not answered, and keys do not reach the gsmSRF
subscribers:
  bob: {msisdn: +447700900102, t-csi: voice}
lines:
  office: +442079460100
announcements:
  2: {text: Enter your code., length: 2s}
services:
  voice:
    key: 1
    rules:
      - when: initialDP
        send:
          - connectToResource:
              serviceInteractionIndicatorsTwo: {bothwayThroughConnectionInd: bothwayPathNotRequired}
          - promptAndCollectUserInformation:
              elementaryMessageID: 2
              maximumNbOfDigits: 1
              firstDigitTimeOut: 5s
steps:
  - office: {dial: bob}
  - wait: 3s
  - office: {keys: "5"}
  - wait: 10s
expect:
  - in-order:
      - {party: office, hears: 2, at: 0s}
      - {promptAndCollectUserInformation.error: {error: improperCallerResponse}, at: 7s}
  - never: ANM
  - never: promptAndCollectUserInformation.result
