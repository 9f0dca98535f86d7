//! Random scenario files about short messages, GPRS, USSD and subscriber data.

use proptest::{collection::vec, prelude::*};

use crate::text::{Text, fill, fill_each, one_of, some_of};

const MOBILES: &[&str] = &["alice", "bob"];
const MODES: &[&str] = &["interrupted", "interrupted", "notifyAndContinue", "transparent"];
const CONTEXTS: &[&str] = &["null", "null", "null", "1", "1", "2"];

fn subscriber(index: usize) -> Text {
    let csi = |key: &str, more: Text| {
        fill_each(
            &format!("{key}: {{service: s, default: %, %}}"),
            vec![one_of(&["continue", "release"]), more],
        )
    };
    let triggers = one_of(&[
        "triggers: null",
        "triggers: [attach, attachChangeOfPosition]",
        "triggers: [attach, pdp-ContextEstablishmentAcknowledgement, pdp-ContextChangeOfPosition]",
    ]);
    let fields = some_of(vec![
        (1.0, Just(format!("msisdn: +44770090010{index}")).boxed()),
        (0.7, csi("mo-sms-csi", one_of(&["active: true"]))),
        (0.7, csi("mt-sms-csi", one_of(&["tpdu-types: null", "tpdu-types: sms-DELIVER"]))),
        (0.9, csi("gprs-csi", triggers)),
        (0.4, one_of(&["m-csi: s, mg-csi: s, ss-csi: s, notify: s"])),
        (0.8, one_of(&["u-csi: s"])),
        (0.3, one_of(&["sms-over-gprs: true"])),
        (0.2, one_of(&["apns: internet"])),
        (0.1, one_of(&["barring: outgoing", "barring: outgoing-international"])),
    ]);
    fill(&format!("  {}: {{%}}", MOBILES[index]), fields)
}

fn arming(operation: &str, field: &str, events: &'static [&'static str]) -> Text {
    let event = |name: &&str| {
        let modes = if *name == "attachChangeOfPosition" { &["notifyAndContinue"] } else { MODES };
        (0.7, fill(&format!("{{{field}: {name}, monitorMode: %}}"), one_of(modes)))
    };
    let mut events: Vec<_> = events.iter().map(event).collect();
    events[0].0 = 1.0;
    fill(operation, some_of(events))
}

fn for_sms() -> Text {
    let arm = |events| arming("requestReportSMSEvent: {sMSEvents: [%]}", "eventTypeSMS", events);
    some_of(vec![
        (0.6, arm(&["o-smsFailure", "o-smsSubmission"])),
        (0.6, arm(&["t-smsFailure", "t-smsDelivery"])),
        (0.3, one_of(&["furnishChargingInformationSMS: '01'", "resetTimerSMS: 20s"])),
        (
            0.9,
            one_of(&[
                "continueSMS",
                "continueSMS",
                "continueSMS",
                "connectSMS: bob",
                "connectSMS: {sMSCAddress: 5}",
                "releaseSMS: 21",
            ]),
        ),
        (0.1, one_of(&["end", "abort"])),
    ])
}

fn for_gprs() -> Text {
    let arm = |events| arming("requestReportGPRSEvent: {gPRSEvent: [%]}", "gPRSEventType", events);
    let named = |operation| fill(operation, one_of(CONTEXTS));
    let last = prop_oneof![
        8 => named("continueGPRS: {pDPID: %}"),
        4 => one_of(&["continueGPRS, continueGPRS: 1, continueGPRS: 2"]),
        1 => named("connectGPRS: {accessPointName: other, pdpID: %}"),
        1 => named("releaseGPRS: {gprsCause: 26, pDPID: %}"),
    ];
    some_of(vec![
        (0.4, arm(&["detached", "attachChangeOfPosition", "pdp-ContextEstablishment"])),
        (
            0.6,
            arm(&[
                "disonnect",
                "pdp-ContextEstablishmentAcknowledgement",
                "pdp-ContextChangeOfPosition",
            ]),
        ),
        (
            0.6,
            named(
                "applyChargingGPRS: {maxTransferredVolume: 1MB, tariffSwitchInterval: 5s, pDPID: %}",
            ),
        ),
        (0.3, named("applyChargingGPRS: {maxElapsedTime: 30s, pDPID: %}")),
        (
            0.3,
            one_of(&[
                "cancelGPRS",
                "activityTestGPRS",
                "resetTimerGPRS: 20s",
                "furnishChargingInformationGPRS: '01'",
                "sendChargingInformationGPRS: {aOCGPRS: {aOCInitial: {e1: 1}, aOCSubsequent: {cAI-GSM0224: {e1: 2}, tariffSwitchInterval: 5s}}}",
            ]),
        ),
        (0.9, last.boxed()),
        (0.05, one_of(&["end", "abort"])),
    ])
}

fn at_any_time() -> Text {
    one_of(&[
        "anyTimeInterrogation: {msisdn: bob, currentLocation: true}",
        "anyTimeInterrogation: {msisdn: alice, requestedDomain: ps-Domain}",
        "anyTimeSubscriptionInterrogation: {msisdn: bob, ss-Code: cfu, requestedCAMEL-SubscriptionInfo: gprs-CSI}",
        "anyTimeModification: {msisdn: bob, modificationRequestFor-CF-Info: {ss-Code: cfu, forwardedToNumber: alice}}",
        "anyTimeModification: {msisdn: alice, modificationRequestFor-CSI: {requestedCamel-SubscriptionInfo: gprs-CSI, modifyCSI-State: deactivate}}",
        "unstructuredSS-Notify: {ussd-String: Hello, msisdn: alice}",
        "unstructuredSS-Request: {ussd-String: Well, msisdn: bob}",
        "mo-ForwardSM: {destination: bob, text: Hello}",
    ])
}

fn for_ussd() -> Text {
    one_of(&[
        "processUnstructuredSS-Request.result: Done",
        "unstructuredSS-Request: Which",
        "unstructuredSS-Notify: Note",
        "end",
        "abort",
    ])
}

fn rules() -> impl Strategy<Value = Vec<String>> {
    let rule = |when: &str, message: Text| {
        fill_each(
            &format!("      - {{when: {when}, after: %, send: [%]}}\n"),
            vec![one_of(&["0s", "0s", "0s", "2s"]), message],
        )
    };
    vec![
        rule("initialDPSMS", for_sms()),
        rule(
            "eventReportSMS",
            one_of(&["continueSMS", "continueSMS", "releaseSMS: 21", "resetTimerSMS: 2s"]),
        ),
        rule("initialDPGPRS", for_gprs()),
        rule("eventReportGPRS", for_gprs()),
        rule("applyChargingReportGPRS", for_gprs()),
        rule("processUnstructuredSS-Request", for_ussd()),
        rule("unstructuredSS-Request.result", for_ussd()),
        rule("noteMM-Event", at_any_time()),
        rule("ss-InvocationNotification", at_any_time()),
    ]
}

fn step() -> Text {
    const COMMON: &[&str] = &[
        "{sms: {to: bob, text: Hi, report: true}}",
        "{sms: {to: alice}}",
        "{open-pdp: internet}",
        "{open-pdp: other}",
        "{transfer: 2.5MB}",
        "{transfer: 300kB}",
        "{ussd: '*100#'}",
        "{ussd: '1'}",
        "switch-on",
        "attach",
    ];
    const RARE: &[&str] = &[
        "detach",
        "close-pdp",
        "{change-qos: streaming}",
        "cancel-ussd",
        "switch-off",
        "lose-coverage",
        "{move: {area: 2}}",
        "{move: {network: abroad}}",
        "{move: {network: home, area: 1}}",
        "{call-back: bob}",
        "{dial: bob}",
        "hang-up",
        "{forward: {busy: alice}}",
    ];
    let act = |actions| fill_each("  - %: %\n", vec![one_of(MOBILES), one_of(actions)]);
    prop_oneof![
        10 => act(COMMON),
        8 => act(RARE),
        3 => vec(prop_oneof![act(COMMON), act(RARE)], 2..4).prop_map(|steps| format!("  - together:\n  {}", steps.join("  "))),
        4 => fill("  - wait: %\n", one_of(&["1s", "6s", "40s"])),
        3 => fill("  - s: {send: [%]}\n", prop_oneof![at_any_time(), fill("activityTestGPRS, %", for_gprs())].boxed()),
        2 => fill("  - %\n", one_of(&["scf: down", "scf: up", "scf: {slow: 3s}", "smsc: down", "smsc: up", "vlr-bob: restart", "hlr: {deactivate: alice}", "hlr: {activate: alice}"])),
    ]
    .boxed()
}

/// At the end each mobile attaches anew, which clears any session that it has lost, and leaves.
pub fn scenario() -> impl Strategy<Value = String> {
    let network = || {
        some_of(vec![
            (0.3, one_of(&["latency: 300ms"])),
            (0.2, fill("phase: %", one_of(&["2", "3"]))),
        ])
    };
    let subscribers: Vec<_> = (0..MOBILES.len()).map(subscriber).collect();
    (network(), network(), subscribers, rules(), vec(step(), 1..30)).prop_map(|(home, abroad, subscribers, rules, steps)| {
        let leaving = ["switch-on", "detach", "attach", "hang-up", "hang-up", "switch-off"]
            .map(|action| format!("  - alice: {action}\n  - bob: {action}\n  - wait: 3m\n"));
        format!(
            "caravan: 1\nnetworks:\n  home: {{{home}}}\n  abroad: {{country-code: 33, {abroad}}}\n\
             subscribers:\n{}\nservices:\n  s:\n    key: 1\n    rules:\n{}steps:\n{}{}  - wait: 1h\n",
            subscribers.join("\n"),
            rules.concat(),
            steps.concat(),
            leaving.concat(),
        )
    })
}
