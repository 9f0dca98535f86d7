caravan: 1
title: Freephone
description: >
  A D-CSI looks for numbers that start +44808, however they are dialled. The
  service sends the call to the help desk's real line.
subscribers:
  alice:
    msisdn: +447700900001
    d-csi:
      numbers:
        - {number: +44808, service: freephone}
lines:
  help-desk: +442079460000
services:
  freephone:
    key: 80
    rules:
      - when: initialDP
        send: [connect: {destinationRoutingAddress: help-desk}]
steps:
  - alice: {dial: 08081570123}
  - wait: 5s
  - help-desk: answer
expect:
  - in-order:
      - initialDP: {eventTypeBCSM: analyzedInformation}
      - {party: alice, state: talking, with: [help-desk]}
