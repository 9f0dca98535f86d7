# TS 23.078 4.6.1.8.2.
caravan: 1
title: Every service on the way sees both kinds of call and the user-to-user information
subscribers:
  alice: {msisdn: +447700900101, o-csi: pass}
  bob: {msisdn: +447700900102, t-csi: pass, vt-csi: pass}
services:
  pass:
    key: 1
    rules:
      - when: initialDP
        send: [continue]
steps:
  - alice: {dial: {number: bob, service: video, second-service: speech, uui: 0a0b}}
expect:
  - {count: {initialDP: {ext-basicServiceCode: video, ext-basicServiceCode2: speech, uui: 0a0b}}, times: 3}
  - {count: {initialDP: {callingPartysCategory: 10}}, times: 3}
  - never: {initialDP: {bearerCapability2: null}}
  - never: {initialDP: {lowLayerCompatibility: null}}
  - never: {initialDP: {highLayerCompatibility2: null}}
