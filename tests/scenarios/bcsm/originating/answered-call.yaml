# TS 23.078 4.4.2.1.1.
caravan: 1
title: An answered call passes the points of the O-BCSM in order
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102}
steps:
  - alice: {dial: bob}
  - bob: answer
  - alice: hang-up
expect:
  - in-order:
      - {node: msc-alice, point: O_Null}
      - {node: msc-alice, point: Collected_Info}
      - {node: msc-alice, point: Analyse_Information}
      - {node: msc-alice, point: Analysed_Information}
      - {node: msc-alice, point: Routing}
      - {node: msc-alice, point: O_Term_Seized}
      - {node: msc-alice, point: O_Alerting}
      - {node: msc-alice, point: O_Answer}
      - {node: msc-alice, point: O_Active}
      - {node: msc-alice, point: O_Disconnect}
      - {node: msc-alice, point: O_Null}
  - {count: {machine: O-BCSM}, times: 11}
