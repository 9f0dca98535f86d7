# TS 23.078 4.6.3.2.
caravan: 1
title: Cancel fails once the gsmSRF has disconnected
subscribers:
  alice: {msisdn: +447700900101, o-csi: voice}
  bob: {msisdn: +447700900102}
announcements:
  1: {text: Welcome., length: 4s}
services:
  voice:
    key: 1
    rules:
      - when: initialDP
        send:
          - connectToResource
          - playAnnouncement: {elementaryMessageID: 1, disconnectFromIPForbidden: false}
steps:
  - alice: {dial: bob}
  - wait: 5s
  - voice: {send: [cancel: {invokeID: 2}]}
expect:
  - in-order:
      - {cancel.error: {error: cancelFailed}, at: 5s}
