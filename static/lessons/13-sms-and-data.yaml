caravan: 1
title: Short messages and data
description: Use the same triggers, events and grants for text messages and packet data.
subscribers:
  alice: {msisdn: +447700900001, mo-sms-csi: texts, gprs-csi: bundle}
  bob: {msisdn: +447700900002}
services:
  texts:
    key: 70
    vars: {left: 1}
    rules:
      - when: initialDPSMS
        if: left > 0
        send:
          - requestReportSMSEvent:
              sMSEvents:
                - {eventTypeSMS: o-smsSubmission, monitorMode: notifyAndContinue}
                - {eventTypeSMS: o-smsFailure, monitorMode: notifyAndContinue}
          - continueSMS
      - when: initialDPSMS
        send: [releaseSMS: {cause: 21}]
      - when: o-smsSubmission
        set: {left: left - 1}
  bundle:
    key: 71
    rules:
      - when: initialDPGPRS
        send:
          - requestReportGPRSEvent:
              gPRSEvent: [{gPRSEventType: disonnect, monitorMode: interrupted}]
          - applyChargingGPRS: {maxTransferredVolume: 1MB}
          - continueGPRS
      - when: {applyChargingReportGPRS: {active: true}}
        send: [releaseGPRS: 26]
      - when: disonnect
        send: [continueGPRS]
lesson:
  - say: |
      A text message, or **SMS**, can trigger a service too. alice has an **MO-SMS-CSI**, for the
      messages that her mobile originates. She has credit for one.
    point: {telephone: alice}
    task: Under **Messages** on alice's telephone, write something to bob and press **Text**.
    expect: [in-order: [initialDPSMS, {party: bob, display: sms}]]
    solution: [alice: {sms: {to: bob, text: Hello}}]

  - say: |
      You know this pattern. Only the names are new: `initialDPSMS`, `requestReportSMSEvent` and
      `continueSMS`.

      The service sees who writes to whom. It never sees the words.
    point: {record: initialDPSMS, pane: inspector}

  - say: |
      A message goes first to the **SMSC**, the Short Message Service Centre. That stores it and
      passes it on.

      The event `o-smsSubmission` reports success. The service takes the credit then.
    point: {record: eventReportSMS}

  - say: Let us start again, with bob's telephone switched off.
    afresh: true
    setup: [bob: switch-off]
    point: {telephone: alice}
    ask: alice writes to him. Is she charged?
    choices:
      - say: No, because the message is not delivered.
        reply: Her switch cannot know that. It sees only that the SMSC has taken the message.
        expect: [vars: {texts: {left: 1}}]
      - say: Yes, because the SMSC takes the message.
        reply: Right. Submission is all that her switch sees. Delivery comes later.
        expect: [vars: {texts: {left: 0}}]
    task: Send bob a message from alice's telephone.
    expect: [in-order: [eventReportSMS: {eventTypeSMS: o-smsSubmission}]]
    solution: [alice: {sms: {to: bob, text: Are you there}}]

  - say: Her credit is used up.
    point: {telephone: alice}
    task: Send another message.
    expect: [in-order: [releaseSMS]]
    solution: [wait: 5s, alice: {sms: {to: bob, text: Call me}}]
    done: "`releaseSMS` stops it before it reaches the SMSC."

  - say: |
      Packet data is called **GPRS**. It does not pass through the MSC, but through a node called
      the **SGSN**.

      One data connection is a **PDP context**. alice's **GPRS-CSI** triggers when she opens one.
    afresh: true
    point: {telephone: alice}
    task: Under **Data** on alice's telephone, press **Open context**.
    expect: [in-order: [initialDPGPRS, applyChargingGPRS]]
    solution: [alice: {open-pdp: internet}]

  - say: "`applyChargingGPRS` is a grant, as in prepaid. This one is for a volume: one megabyte."
    point: {record: applyChargingGPRS, pane: inspector}
    ask: alice transfers 400 kB. What does the gsmSCF hear?
    choices:
      - say: Nothing yet
        reply: Right. The SGSN counts by itself, and her grant is not used up.
        expect: [never: {to: scf}]
      - say: A report of 400 kB
        reply: A report for each transfer would swamp it. The SGSN waits for the grant to run out.
        expect: [in-order: [applyChargingReportGPRS]]
    then: [wait: 2s, alice: {transfer: 400kB}]

  - say: 600 kB of the grant are left.
    point: {telephone: alice}
    task: Press **Transfer** until the grant is used up.
    expect: [in-order: [applyChargingReportGPRS: {active: true}, releaseGPRS]]
    solution: [wait: 2s, alice: {transfer: 1MB}]
    done: The SGSN reports. The service could grant more, but closes the context with `releaseGPRS`.
