# TS 23.078 4.3.4.1.
caravan: 1
title: A call cannot be deflected to a barred number
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, barring: [outgoing-international]}
lines:
  madrid: +34910000000
steps:
  - alice: {dial: bob}
  - bob: {deflect: madrid}
  - bob: answer
expect:
  - in-order:
      - {callDeflection.error: {error: callBarred}}
      - {party: alice, state: talking, with: [bob]}
  - never: {party: madrid, state: ringing}
