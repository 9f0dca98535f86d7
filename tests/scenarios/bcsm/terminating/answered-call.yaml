# TS 23.078 4.4.3.1.1 and 4.4.5.2.
caravan: 1
title: An answered call passes the points of the T-BCSM in order, in two switches
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102}
steps:
  - alice: {dial: bob}
  - bob: answer
  - alice: hang-up
expect:
  - in-order:
      - {node: gmsc, point: T_Null}
      - {node: gmsc, point: Terminating_Attempt_Authorised}
      - {node: gmsc, point: Terminating_Call_Handling}
      - {node: gmsc, point: Call_Accepted}
      - {node: gmsc, point: T_Alerting}
      - {node: gmsc, point: T_Answer}
      - {node: gmsc, point: T_Active}
      - {node: gmsc, point: T_Disconnect}
      - {node: gmsc, point: T_Null}
  - {count: {machine: T-BCSM, node: gmsc}, times: 9}
  - {count: {machine: T-BCSM, node: msc-bob}, times: 9}
