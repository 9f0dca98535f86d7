# TS 23.078 10.
caravan: 1
title: A service reads forwarding, barring and a CSI
subscribers:
  alice: {msisdn: +447700900101, forward: {busy: bob}, odb: [incoming], mo-sms-csi: logic}
  bob: {msisdn: +447700900102}
services:
  logic:
    key: 1
steps:
  - logic: {send: [anyTimeSubscriptionInterrogation: {msisdn: alice, ss-Code: cfb, odb: true, requestedCAMEL-SubscriptionInfo: MO-SMS-CSI}]}
expect:
  - in-order:
      - anyTimeSubscriptionInterrogation.result: {callForwardingData: {forwardedToNumber: "+447700900102"}, odb-Data: [incoming], csi-Active: true}
  - never: {kind: finding}
