# Releases every call.
rules:
  - when: initialDP
    send: [releaseCall: {cause: 21}]
