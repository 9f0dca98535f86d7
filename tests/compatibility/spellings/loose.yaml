%YAML 1.2
---
# Letter case, hyphens, short forms, anchors, and each way to write a number.
CARAVAN: 1.0
Title: "Zoë’s café"
Description: |
  Two lines,
  kept apart.
Networks:
  HOME: {Country_Code: 44, TSSF: 1m30s, latency: 0ms, emergency: 112, pre_paging: no}
Subscribers:
  Zoë: {MSISDN: +44 7700 900-001, O_CSI: Short-Numbers, clir: off, aoc: yes}
  bob:
    msisdn: "+447700900002"
    forward: {NoReply: {to: national:2079460000, after: 20 s}}
Lines:
  office: 020 7946 0000
  pbx: {number: +442079460001}
Announcements:
  1: You have {1} seconds.
  2: {text: Goodbye., length: 1.5s}
Services:
  short_numbers:
    Key: 7.0
    Vars: {calls: 0, limit: 90s, book: {"8002": +447700900002}}
    Locals: {dialled: null}
    Invariants: [calls <= 2]
    Rules:
      - WHEN: {initialdp: {servicekey: 7}}
        IF: args.calledPartyBCDNumber in book
        SET: {calls: calls + 1, dialled: args.calledPartyBCDNumber}
        AFTER: 250ms
        SEND:
          - request-report-bcsm-event:
              bcsm_events: &answer {eventTypeBCSM: o-answer, monitorMode: NotifyAndContinue}
          - Connect: {destinationRoutingAddress: "{{ book[dialled] }}"}
      - when: InitialDP
        send: Continue
      - when: O_Answer
        send: [requestReportBCSMEvent: {bcsmEvents: [*answer]}]
        if: calls > 5
Steps:
- zoë: {Dial: 8002}
- Wait: 2s
- BOB: Answer
- wait: 1m
- Together: [zoë: HangUp, bob: hang_up]
- pbx: {dial: 07700 900002}
- wait: 21s
- office: answer
Expect:
- InOrder:
  - {Connect: {destinationRoutingAddress: bob}, At: 250ms}
  - {party: zoë, state: Talking, with: bob}
  - {party: pbx, state: talking, with: [office]}
- Never: releaseCall
- {Count: initialDP, Times: 1}
- Vars: {Short-Numbers: {calls: 1, limit: 90}}
...
