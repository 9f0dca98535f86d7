//! Random scenario files. Services are mostly sensible, so that calls get far enough to go wrong.

use proptest::{collection::vec, option, prelude::*, sample::select};

const MOBILES: [&str; 3] = ["alice", "bob", "carol"];
const PARTIES: &[&str] = &["alice", "bob", "carol", "shop"];
const NUMBERS: &[&str] = &["alice", "bob", "carol", "shop", "07700900102", "555", "112"];

/// A service for one kind of BCSM, with the events that it can arm there.
struct Service {
    name: &'static str,
    /// Each event, and its leg.
    events: &'static [(&'static str, u8)],
}

const ORIGINATING: Service = Service {
    name: "outgoing",
    events: &[
        ("routeSelectFailure", 2),
        ("oCalledPartyBusy", 2),
        ("oNoAnswer", 2),
        ("oTermSeized", 2),
        ("oAnswer", 2),
        ("oMidCall", 1),
        ("oChangeOfPosition", 1),
        ("oServiceChange", 1),
        ("oDisconnect", 1),
        ("oDisconnect", 2),
        ("oAbandon", 1),
    ],
};

const TERMINATING: Service = Service {
    name: "incoming",
    events: &[
        ("tBusy", 2),
        ("tNoAnswer", 2),
        ("callAccepted", 2),
        ("tAnswer", 2),
        ("tMidCall", 2),
        ("tChangeOfPosition", 2),
        ("tServiceChange", 2),
        ("tDisconnect", 1),
        ("tDisconnect", 2),
        ("tAbandon", 1),
    ],
};

type Text = BoxedStrategy<String>;

fn one_of(choices: &'static [&'static str]) -> Text {
    select(choices).prop_map(String::from).boxed()
}

/// `template` with its `%` replaced.
fn fill(template: &str, value: Text) -> Text {
    let template = template.to_owned();
    value.prop_map(move |value| template.replace('%', &value)).boxed()
}

/// Each part with its probability, separated by commas.
fn some_of(parts: Vec<(f64, Text)>) -> Text {
    let choose = |(chance, part): (f64, Text)| match chance < 1.0 {
        true => option::weighted(chance, part).boxed(),
        false => part.prop_map(Some).boxed(),
    };
    let parts: Vec<_> = parts.into_iter().map(choose).collect();
    parts.prop_map(|parts| parts.into_iter().flatten().collect::<Vec<_>>().join(", ")).boxed()
}

fn network() -> Text {
    some_of(vec![
        (0.2, fill("phase: %", one_of(&["0", "1", "2", "3"]))),
        (0.4, fill("latency: %", one_of(&["10ms", "400ms"]))),
        (0.2, one_of(&["tssf: 2s"])),
        // Short enough that services which ring one number after another finish within the hour.
        (1.0, fill("no-answer: %", one_of(&["8s", "30s"]))),
    ])
}

fn csis() -> Vec<(f64, Text)> {
    let target = |service: &Service| {
        let template = format!("service: {}, default: %", service.name);
        fill(&template, one_of(&["continue", "release"]))
    };
    let originating = some_of(vec![
        (1.0, fill("collectedInfo: {%}", target(&ORIGINATING))),
        (0.4, fill("routeSelectFailure: {%}", target(&ORIGINATING))),
    ]);
    let terminating = some_of(vec![
        (0.7, fill("termAttemptAuthorized: {%}", target(&TERMINATING))),
        (1.0, fill("tBusy: {%}", target(&TERMINATING))),
        (0.4, fill("tNoAnswer: {%}", target(&TERMINATING))),
    ]);
    vec![
        (0.6, fill("o-csi: {%}", originating)),
        (0.2, fill("d-csi: {numbers: [{number: +44, %}]}", target(&ORIGINATING))),
        (0.3, fill("t-csi: {%}", terminating.clone())),
        (0.3, fill("vt-csi: {%}", terminating)),
    ]
}

fn subscriber(index: usize) -> Text {
    let forward = some_of(vec![
        (0.2, fill("unconditional: %", one_of(NUMBERS))),
        (0.6, fill("busy: %", one_of(NUMBERS))),
        (0.6, fill("not-reachable: %", one_of(NUMBERS))),
        (0.6, fill("no-reply: {to: %, after: 10s}", one_of(NUMBERS))),
    ]);
    let mut fields = vec![
        (1.0, Just(format!("msisdn: +44770090010{}", index + 1)).boxed()),
        (0.4, one_of(&["network: abroad", "msc: town"])),
        (0.4, fill("forward: {%}", forward)),
    ];
    fields.extend(csis());
    fill(&format!("  {}: {{%}}", MOBILES[index]), some_of(fields))
}

fn event((name, leg): (&'static str, u8)) -> Text {
    const MODES: &[&str] = &["interrupted", "interrupted", "notifyAndContinue", "transparent"];
    let mode = match name {
        _ if name.contains("Change") => {
            one_of(&["notifyAndContinue", "notifyAndContinue, automaticRearm: true"])
        }
        "oNoAnswer" | "tNoAnswer" => fill("%, applicationTimer: 10s", one_of(MODES)),
        "oMidCall" | "tMidCall" => {
            fill("%, midCallControlInfo: {maximumNumberOfDigits: 2}", one_of(MODES))
        }
        _ => one_of(MODES),
    };
    fill(&format!("{{eventTypeBCSM: {name}, legID: {leg}, monitorMode: %}}"), mode)
}

/// The operations of one TCAP message.
fn message(service: &Service) -> Text {
    // The GMSC refuses a whole request that names tMidCall.
    let chance = |name: &str| if name == "tMidCall" { 0.3 } else { 0.5 };
    let mut events: Vec<_> = service.events.iter().map(|&it| (chance(it.0), event(it))).collect();
    // The list may not be empty.
    events[0].0 = 1.0;
    let charging = some_of(vec![
        (1.0, fill("maxCallPeriodDuration: %", one_of(&["5s", "35s"]))),
        (0.3, one_of(&["releaseIfdurationExceeded: true"])),
        (0.3, one_of(&["tone: true"])),
        (0.3, one_of(&["tariffSwitchInterval: 5s"])),
    ]);
    let connect = "connect: {destinationRoutingAddress: %}";
    let instruction = prop_oneof![
        10 => one_of(&["continue"]),
        3 => fill(connect, one_of(NUMBERS)),
        1 => fill(connect, fill("%, oCSIApplicable: true", one_of(NUMBERS))),
        1 => one_of(&["releaseCall: {cause: 31}"]),
        1 => one_of(&["applyCharging: {maxCallPeriodDuration: 1m}"]),
    ];
    some_of(vec![
        (0.7, fill("requestReportBCSMEvent: {bcsmEvents: [%]}", some_of(events))),
        (0.4, fill("applyCharging: {%}", charging)),
        (1.0, instruction.boxed()),
        (0.05, one_of(&["end", "abort"])),
    ])
}

/// `fuel` keeps a service from retrying for ever, which would only make the test slow.
fn rule(service: &Service, when: &str) -> Text {
    let fields = some_of(vec![
        (1.0, Just(format!("when: {when}, if: fuel > 0, set: {{fuel: fuel - 1}}")).boxed()),
        (0.3, fill("after: %", one_of(&["10ms", "1s", "5s", "10s"]))),
        (1.0, fill("send: [%]", message(service))),
    ]);
    fill("      - {%}", fields)
}

fn service(service: &Service, key: u8) -> Text {
    let whens = ["initialDP", service.events[8].0, "eventReportBCSM", "applyChargingReport"];
    let rules: Vec<_> = whens.iter().map(|when| rule(service, when)).collect();
    let head = format!("  {}:\n    key: {key}\n    vars: {{fuel: 30}}\n    rules:", service.name);
    rules.prop_map(move |rules| format!("{head}\n{}", rules.join("\n"))).boxed()
}

fn everybody(action: &str) -> String {
    PARTIES.iter().map(|party| format!("  - {party}: {action}\n")).collect()
}

fn step() -> Text {
    const RARE: &[&str] = &[
        "reject",
        "busy",
        "{fail-with: 34}",
        "idle",
        "switch-off",
        "lose-coverage",
        "switch-on",
        "{move: {cell: 2}}",
        "{change-service: video}",
    ];
    let act = |action: Text| {
        (one_of(PARTIES), action).prop_map(|(party, action)| format!("  - {party}: {action}\n"))
    };
    let dial = act(fill("{dial: %}", one_of(NUMBERS)));
    let by_hand = |it: &Service| fill(&format!("  - {}: {{send: [%]}}\n", it.name), message(it));
    prop_oneof![
        5 => dial.clone(),
        5 => dial.prop_map(|dial| dial + &everybody("answer")),
        4 => Just(everybody("answer")),
        5 => select(&["{keys: '1'}", "{keys: '123'}"][..]).prop_map(everybody),
        1 => Just(everybody("reject")),
        5 => act(one_of(&["hang-up"])),
        8 => act(one_of(RARE)),
        8 => fill("  - wait: %\n", one_of(&["10ms", "1s", "5s", "10s", "40s"])),
        1 => by_hand(&ORIGINATING),
        1 => by_hand(&TERMINATING),
        1 => fill("  - scf: %\n", one_of(&["down", "up", "up"])),
    ]
    .boxed()
}

/// How many steps follow the first of the two hours that end each scenario.
pub const CLOSING_STEPS: usize = PARTIES.len() + 1;

/// A scenario in which, at the end, an hour passes, everybody hangs up and another hour passes.
pub fn scenario() -> impl Strategy<Value = String> {
    let subscribers: Vec<_> = (0..MOBILES.len()).map(subscriber).collect();
    let services = vec![service(&ORIGINATING, 1), service(&TERMINATING, 2)];
    let parts = (network(), network(), subscribers, services, vec(step(), 1..40));
    parts.prop_map(|(home, abroad, subscribers, services, steps)| {
        format!(
            "caravan: 1\nnetworks:\n  home: {{{home}}}\n  abroad: {{{abroad}}}\n\
             subscribers:\n{}\nlines:\n  shop: +442079460111\nservices:\n{}\n\
             steps:\n{}  - wait: 1h\n{}  - wait: 1h\n",
            subscribers.join("\n"),
            services.join("\n"),
            steps.concat(),
            everybody("hang-up"),
        )
    })
}
