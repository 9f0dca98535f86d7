# TS 23.078 4.3.1.6. The elements of each phase are those of TS 29.078.
caravan: 1
title: A phase 2 Initial DP has no group, terminal or phase 4 elements
networks:
  home: {phase: 2}
subscribers:
  alice:
    msisdn: +447700900101
    o-csi: pass
    cug: {groups: [{index: 1, interlock: 0044000a}], preferential: 1}
  bob: {msisdn: +447700900102}
services:
  pass:
    key: 1
    rules:
      - when: initialDP
        send: [continue]
steps:
  - alice: {dial: {number: bob, service: video, second-service: speech, uui: 0a0b}}
expect:
  - {count: {initialDP: {cug-Index: null, cug-Interlock: null, iMEI: null, ms-Classmark2: null}}, times: 1}
  - {count: {initialDP: {ext-basicServiceCode2: null, bearerCapability2: null, uui: null}}, times: 1}
  - {count: {initialDP: {supportedCamelPhases: null, lowLayerCompatibility: null}}, times: 1}
