# TS 23.078 4.6.1.8.2.
caravan: 1
title: A switch that does not offer OR interactions takes no request for a short cut
networks:
  home: {optimal-routeing: true}
  spain: {country-code: 34, optimal-routeing: true, offered-functionalities: [alertingDP]}
subscribers:
  alice: {msisdn: +447700900101, network: spain, o-csi: direct}
  bob: {msisdn: +447700900102, network: spain}
services:
  direct:
    key: 1
    rules:
      - when: initialDP
        send: [continueWithArgument: {bor-InterrogationRequested: true}]
steps:
  - alice: {dial: bob}
expect:
  - {count: {continueWithArgument.error: {error: unexpectedParameter}}, times: 1}
  - never: sendRoutingInfo
