caravan: 1
networks: {home: {ug-csi: [{code: 100, service: s}]}, fr: {country-code: 33}}
subscribers:
  alice: {msisdn: +447700900101, mo-sms-csi: s, gprs-csi: s, m-csi: s, mg-csi: s, ss-csi: s}
  bob: {msisdn: +447700900102, mt-sms-csi: s, notify: s}
services:
  s:
    key: 1
    rules:
      - when: {initialDPSMS: {eventTypeSMS: sms-CollectedInfo}}
        send:
          - requestReportSMSEvent: {sMSEvents: [{eventTypeSMS: o-smsSubmission, monitorMode: notifyAndContinue}]}
          - furnishChargingInformationSMS: abcd
          - connectSMS: bob
      - when: initialDPSMS
        send: [continueSMS]
      - when: initialDPGPRS
        send:
          - requestReportGPRSEvent: {gPRSEvent: [{gPRSEventType: disonnect, monitorMode: interrupted}]}
          - applyChargingGPRS: {maxTransferredVolume: 1MB}
          - furnishChargingInformationGPRS: abcd
          - sendChargingInformationGPRS: {aOCGPRS: {aOCInitial: {e1: 10}}}
          - continueGPRS
      - when: {applyChargingReportGPRS: {active: true}}
        send:
          - applyChargingGPRS: {maxTransferredVolume: 1MB}
          - anyTimeInterrogation: {msisdn: alice, requestedDomain: ps-Domain}
      - when: disonnect
        send: [continueGPRS]
      - when: processUnstructuredSS-Request
        send: [unstructuredSS-Request: "1 Yes\n2 No"]
      - when: unstructuredSS-Request.result
        send:
          - processUnstructuredSS-Request.result: Спасибо
          - anyTimeInterrogation: {msisdn: bob, currentLocation: true}
          - anyTimeModification: {msisdn: bob, modificationRequestFor-CF-Info: {ss-Code: cfu, forwardedToNumber: alice}}
          - anyTimeModification: {msisdn: bob, modificationRequestFor-CB-Info: {ss-Code: boic, ss-Status: active}}
          - anyTimeModification: {msisdn: bob, modificationRequestFor-ODB-data: [outgoing-international]}
          - anyTimeModification:
              msisdn: alice
              modificationRequestFor-CSI: {requestedCamel-SubscriptionInfo: MG-CSI, modifyCSI-State: deactivate}
          - anyTimeSubscriptionInterrogation:
              {msisdn: bob, ss-Code: cfu, odb: true, requestedCAMEL-SubscriptionInfo: MT-SMS-CSI, supportedVLR-CAMEL-Phases: true}
      - when: {noteMM-Event: {eventMet: location-update-to-other-VLR}}
        send: [unstructuredSS-Notify: {ussd-String: "Welcome [fr]", msisdn: "{{ args.msisdn }}"}]
steps:
  - bob: switch-off
  - alice: {sms: {to: bob, text: Hi, report: true}}
  - bob: switch-on
  - bob: {sms: {to: alice, text: Привет}}
  - alice: {open-pdp: internet}
  - alice: {transfer: 1.5MB}
  - alice: {move: {network: fr}}
  - alice: close-pdp
  - alice: {ussd: "*100#"}
  - alice: {ussd: "1"}
  - alice: {call-back: bob}
  - wait: 5m
expect:
  - in-order: [connectSMS, applyChargingReportGPRS, anyTimeModification.result, {party: alice, text: Спасибо}]
