# TS 23.078 4.6.2.7.2.
caravan: 1
title: A bothway path answers the call, once
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, t-csi: voice}
announcements:
  2: {text: Enter your code., length: 2s}
services:
  voice:
    key: 1
    rules:
      - when: initialDP
        send:
          - connectToResource:
              serviceInteractionIndicatorsTwo: {bothwayThroughConnectionInd: bothwayPathRequired}
          - promptAndCollectUserInformation: {elementaryMessageID: 2, maximumNbOfDigits: 1}
      - when: promptAndCollectUserInformation.result
        send: [disconnectForwardConnection, continue]
steps:
  - alice: {dial: bob}
  - wait: 3s
  - alice: {keys: "5"}
  - wait: 4s
  - bob: answer
expect:
  - in-order:
      - {name: ANM, from: gmsc, to: msc-alice, at: 0s}
      - {promptAndCollectUserInformation.result: {digitsResponse: "5"}, from: gmsc, at: 3s}
      - {party: alice, state: talking, with: [bob], at: 7s}
  - {count: {name: ANM, from: gmsc, to: msc-alice}, times: 1}
