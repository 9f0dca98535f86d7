caravan: 1
title: A welcome message abroad
description: >-
  Alice's M-CSI tells a service each time she registers with another VLR. If that VLR is in France,
  the service sends her a text.
networks:
  france: {country-code: 33}
subscribers:
  alice:
    msisdn: +447700900001
    m-csi: {service: welcome, events: [location-update-to-other-VLR]}
services:
  welcome:
    key: 1
    rules:
      - when: noteMM-Event
        if: args.locationInformation['vlr-number'] is startingwith '+33'
        send:
          - mo-ForwardSM:
              msisdn: 150
              destination: "{{ args.msisdn }}"
              text: Welcome to France. Calls home cost the same as at home.
steps:
  - alice: {move: {network: france}}
  - wait: 10s
  - alice: {move: {network: home}}
expect:
  - in-order:
      - {name: noteMM-Event, from: vlr-france}
      - {party: alice, display: sms, sender: 150}
      - {name: noteMM-Event, from: vlr-alice}
  - {count: {party: alice, display: sms}, times: 1}
  - never: {kind: finding}
