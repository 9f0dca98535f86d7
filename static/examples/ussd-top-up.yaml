caravan: 1
title: Balance and top-up by USSD
description: >-
  Alice dials *100#. The HLR passes the code to a service, which shows a menu, takes a voucher and
  tells her the new balance.
networks:
  home:
    ug-csi: [{code: 100, service: account}]
subscribers:
  alice: {msisdn: +447700900001}
services:
  account:
    key: 1
    vars: {credit: 5, voucher: "4711"}
    locals: {asked: menu}
    rules:
      - when: processUnstructuredSS-Request
        send: [unstructuredSS-Request: "1 Balance, 2 Top up"]
      - when: {unstructuredSS-Request.result: "1"}
        if: asked == 'menu'
        send: [processUnstructuredSS-Request.result: "Your balance is {{ credit }}."]
      - when: {unstructuredSS-Request.result: "2"}
        if: asked == 'menu'
        set: {asked: "'voucher'"}
        send: [unstructuredSS-Request: "Type your voucher code."]
      - when: unstructuredSS-Request.result
        if: asked == 'voucher' and args['ussd-String'] == voucher
        set: {credit: credit + 10, voucher: null}
        send: [processUnstructuredSS-Request.result: "Thank you. Your balance is {{ credit }}."]
      - when: unstructuredSS-Request.result
        send: [processUnstructuredSS-Request.result: "Sorry, that is not valid."]
steps:
  - alice: {ussd: "*100#"}
  - wait: 2s
  - alice: {ussd: "1"}
  - wait: 5s
  - alice: {ussd: "*100#"}
  - wait: 2s
  - alice: {ussd: "2"}
  - wait: 4s
  - alice: {ussd: "4711"}
expect:
  - in-order:
      - {party: alice, menu: true, text: "1 Balance, 2 Top up"}
      - {party: alice, text: Your balance is 5.}
      - {party: alice, text: Thank you. Your balance is 15.}
  - never: {kind: finding}
  - vars: {account: {credit: 15}}
