# TS 23.078 4.2.1.2.2.3, step 5.
caravan: 1
title: A national number gets the country code of the serving network
networks:
  france: {country-code: 33}
subscribers:
  alice:
    msisdn: +447700900101
    network: france
    d-csi: {numbers: [{number: +44800, service: british}, {number: +33800, service: french}]}
services:
  british:
    key: 1
    rules:
      - when: initialDP
        send: [continue]
  french:
    key: 2
    rules:
      - when: initialDP
        send: [continue]
steps:
  - alice: {dial: national:8001}
expect:
  - in-order:
      - {initialDP: {serviceKey: 2}}
  - {count: initialDP, times: 1}
