caravan: 1
title: Roaming and phases
description: Take a service abroad, into networks that support less of CAMEL.
networks:
  spain: {country-code: 34, phase: 2}
  island: {country-code: 354, phase: 0}
subscribers:
  alice:
    msisdn: +447700900001
    o-csi: {collectedInfo: prepaid, phase: 2, fallback: allow}
  bob: {msisdn: +447700900002}
services:
  prepaid:
    key: 100
    rules:
      - when: initialDP
        send:
          - applyCharging: {maxCallPeriodDuration: 5m, releaseIfdurationExceeded: true}
          - continue
lesson:
  - say: |
      To use another operator's network is to **roam**. CAMEL was made so that your services go
      with you.

      alice is prepaid, and is off to Spain.
    point: {telephone: alice}
    task: On alice's telephone open **More**, then **Move**. Choose the network `spain`.
    expect: [in-order: [{updateLocation: {}, from: vlr-spain}]]
    solution: [alice: {move: {network: spain}}]

  - say: |
      The Spanish VLR tells her HLR where she is, with `updateLocation`.

      It also lists the **phases** of CAMEL that it supports. There are four, and each adds to the
      one before. This network has 1 and 2.
    point: {record: updateLocation, pane: inspector}

  - say: The HLR replies with her subscription, in `insertSubscriberData`. Her O-CSI is part of it.
    point: {record: insertSubscriberData, pane: inspector}

  - say: The Spanish switch now has alice's trigger.
    point: {telephone: alice}
    ask: Who decides whether she may call?
    choices:
      - say: A gsmSCF in Spain
        reply: Spain knows nothing of her credit. The O-CSI has the address of her own gsmSCF.
      - say: Her gsmSCF at home
        reply: Yes. The O-CSI has its address, so the Spanish switch asks across the border.
        expect: [in-order: [{initialDP: {}, from: msc-spain, to: scf}]]
      - say: Her HLR
        reply: The HLR has handed over the O-CSI. It has no say in the calls that she makes.
    task: Call bob from alice's telephone.
    expect: [in-order: [{applyCharging: {}, to: msc-spain}]]
    solution: [wait: 5s, alice: {dial: bob}]

  - say: |
      This dialogue runs at phase 2, so the service must keep to what phase 2 has.

      - **Phase 1** can allow, refuse and reroute calls.
      - **Phase 2** adds charging and announcements.
      - **Phase 3** adds dialled services, short messages and data.
      - **Phase 4** adds call party handling.
    point: {record: applyCharging}

  - say: |
      alice travels on to an island whose network has no CAMEL at all.

      The HLR cannot send her O-CSI there. What it does then is set by her **fallback**, which is
      `allow`.
    afresh: true
    setup: [alice: {move: {network: island}}, wait: 5s]
    point: {telephone: alice}
    ask: What happens when she calls bob?
    choices:
      - say: The call goes through, and her credit is not touched.
        reply: Yes. With no O-CSI nothing triggers. Her operator pays the island, and she does not.
        expect: [in-order: [{party: bob, state: ringing}], never: initialDP]
      - say: The call fails, as the switch cannot reach the gsmSCF.
        reply: The switch does not even try. It has no O-CSI, so to it she is an ordinary visitor.
        expect: [never: {party: bob, state: ringing}]
    task: Call bob from alice's telephone.
    expect: [in-order: [{party: bob, state: ringing}]]
    solution: [alice: {dial: bob}]

  - say: An operator would rather stop such calls. To forbid a kind of call is to **bar** it.
    point: {form: subscribers/alice}
    task: Change the **fallback** of alice's O-CSI to `bar`.
    expect: [in-order: [{party: alice, state: idle, cause: 8}], never: {party: bob, state: ringing}]
    solution:
      set: {subscribers/alice/o-csi/fallback: bar}
    done: The HLR now sends a barring in place of the O-CSI. Cause 8 says that the operator barred it.
