# TS 23.078 4.6.11.1 and 4.6.1.6.2.
caravan: 1
title: The GMSC takes a call back, reports it, and runs the O-CSI for the forwarded leg
networks:
  home: {optimal-routeing: true}
  spain: {country-code: 34, optimal-routeing: true}
subscribers:
  alice: {msisdn: +447700900101}
  bob:
    msisdn: +447700900102
    network: spain
    t-csi: watch
    o-csi: pass
    forward: {no-reply: {to: shop, after: 10s}}
lines:
  shop: +442079460111
services:
  watch:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: tNoAnswer, monitorMode: notifyAndContinue}
          - continue
  pass:
    key: 2
    rules:
      - when: initialDP
        send: [continue]
steps:
  - alice: {dial: bob}
  - wait: 11s
  - shop: answer
expect:
  - in-order:
      - {resumeCallHandling: {forwardedToNumber: shop, o-CSI: {camelCapabilityHandling: 4}}, from: msc-bob, at: 10s}
      - {eventReportBCSM: {eventTypeBCSM: tNoAnswer, callForwarded: true, forwardingDestinationNumber: shop}, from: gmsc}
      - {initialDP: {calledPartyNumber: shop, redirectionInformation: {redirectionCounter: 1, redirectingReason: noReply}}, from: gmsc}
      - {party: alice, state: talking, with: [shop]}
  - {count: resumeCallHandling.result, times: 1}
  - {count: {party: bob, state: idle, at: 10s}, times: 1}
  - never: {name: IAM, from: msc-bob}
