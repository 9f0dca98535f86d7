# Lets every call go on.
rules:
  - when: initialDP
    send: [continue]
