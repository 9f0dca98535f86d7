caravan: 1
title: A subscription with everything in it, on its way to another VLR
networks:
  home: {optimal-routeing: true, pre-paging: true}
  spain: {country-code: 34}
subscribers:
  alice:
    msisdn: +447700900001
    o-csi:
      collectedInfo: {service: allow, match: inhibiting, numbers: [+4490], lengths: [3], forwarding: inhibiting}
      routeSelectFailure: {service: allow, causes: [34]}
    d-csi: {numbers: [{number: +44800, service: allow, default: continue}]}
    vt-csi: {termAttemptAuthorized: {service: allow, basic-services: [speech, video]}}
    tif-csi: true
    forward: {busy: bob, no-reply: {to: bob, after: 15s}, not-reachable: bob}
    barring: [outgoing-international]
    odb: [outgoing-international]
    cug: {groups: [{index: 1, interlock: "00010002"}], outgoing-access: true, incoming-access: true}
    call-waiting: true
    clir: true
    aoc: true
    carrier: "221043"
  bob: {msisdn: +447700900002}
lines:
  office: +442079460000
services:
  allow: {key: 1, rules: [{when: initialDP, send: [continue]}]}
steps:
  - alice: {move: {msc: north}}
  - office: {dial: alice}
  - alice: reject
  - bob: answer
  - bob: hold
  - bob: retrieve
  - office: hang-up
  - alice: {forward: {unconditional: bob}}
  - alice: {forward: {unconditional: null}}
  - hlr: {deactivate: {subscriber: alice, csi: D-CSI}}
  - vlr-north: restart
  - alice: {dial: {number: bob, service: video, second-service: speech, uui: "0102"}}
  - bob: answer
  - alice: hang-up
  - alice: {move: {network: spain}}
expect:
  - in-order: [insertSubscriberData, {party: office, state: talking, with: [bob]}, initialDP]
