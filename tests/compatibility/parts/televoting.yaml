caravan: 1
title: Televoting
description: >
  Anyone may vote, by dialling 09098790001 or 09098790002. To spare the gsmSCF, a
  Call Gap lets one call through each 10 seconds. The switch turns bob away by
  itself, and his second try counts.
networks:
  home:
    n-csi:
      numbers:
        - {number: +449098790001, service: vote}
        - {number: +449098790002, service: vote}
subscribers:
  # A gap holds in one switch, so they share one.
  alice: {msisdn: +447700900001, msc: city}
  bob: {msisdn: +447700900002, msc: city}
announcements:
  1: Thank you for your vote.
  2: All lines are busy. Please try again.
services:
  vote:
    key: 90
    vars: {first: 0, second: 0}
    rules:
      - when: initialDP
        set:
          first: first + (1 if idp.calledPartyBCDNumber[-1] == "1" else 0)
          second: second + (1 if idp.calledPartyBCDNumber[-1] == "2" else 0)
        send:
          - callGap:
              serviceKey: 90
              duration: 1m
              gapInterval: 10s
              controlType: sCPOverloaded
              informationToSend: {elementaryMessageID: 2}
          - connectToResource
          - playAnnouncement: {elementaryMessageID: 1}
      - when: specializedResourceReport
        send: [disconnectForwardConnection, releaseCall: {cause: 16}]
steps:
  - alice: {dial: 09098790001}
  - wait: 4s
  - bob: {dial: 09098790002}
  - wait: 8s
  - bob: {dial: 09098790002}
  - wait: 4s
expect:
  - {count: initialDP, times: 2}
  - in-order:
      - {party: alice, hears: 1}
      - {party: bob, hears: 2}
      - initialDP: {cGEncountered: scpOverload}
      - {party: bob, hears: 1}
  - vars: {vote: {first: 1, second: 1}}
  - never: {kind: finding}
