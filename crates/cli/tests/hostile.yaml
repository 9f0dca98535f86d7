# Text that means something to XML, Mermaid, PlantUML or a terminal.
caravan: 1
title: "<script>alert(1)</script> \"a\" 'b' & ; #35; %% end %getenv(\"HOME\") \\n ]]>"
description: "one\n!include missing.puml\n%%{init: {\"theme\": \"dark\"}}%%\n$$y^2$$ fa:fa-bus ﬂ°lt¶ß **b** _i_ `c`\n1. www.example.org\n@enduml\n\e[2J\0\x9b\uffff\u202e two"
subscribers:
  end: {msisdn: +447700900001, o-csi: note}
  "<b>\"x\";#%%": {msisdn: +447700900002}
services:
  note: {key: 1, rules: [{when: initialDP, send: continue}]}
steps:
  - end: {dial: +447700900002}
  - "<b>\"x\";#%%": answer
  - end: {sms: {to: +447700900002, text: "<i>a</i>; b\nend"}}
notes:
  - on: initialDP
    say: |
      <img src=x onerror=alert(1)> &amp; &#60;
      **bold** __under__ //slant// --strike-- ~~wave~~
      `code` $$x^2$$ [[link]] [a](b) <U+0041>
      end note
      ' /' %date() $x \ ﬂ°°60¶ß
      wrap: style a:#f00; fa:fa-car www.example.org
      * item
      = head
      |a|b|
      ----
      日本語 ☎ 📞
