//! Random scenario files: networks, subscribers and steps.

use proptest::{collection::vec, prelude::*, sample::select};

use crate::{
    services::{ORIGINATING, Service, TERMINATING, message, party_handling, service},
    text::{Text, fill, fill_each, one_of, some_of},
};

const MOBILES: [&str; 3] = ["alice", "bob", "carol"];
const PARTIES: &[&str] = &["alice", "bob", "carol", "shop"];
pub const NUMBERS: &[&str] = &["alice", "bob", "carol", "shop", "07700900102", "555", "112"];

fn network() -> Text {
    some_of(vec![
        (0.2, fill("phase: %", one_of(&["0", "1", "2", "3"]))),
        (0.4, fill("latency: %", one_of(&["10ms", "400ms"]))),
        (0.2, one_of(&["tssf: 2s"])),
        (0.1, one_of(&["n-csi: outgoing"])),
        (0.3, one_of(&["pre-paging: true"])),
        (0.6, one_of(&["optimal-routeing: true"])),
        (0.2, one_of(&["absent-announcement: 1"])),
        (0.2, one_of(&["prearranged-end: true"])),
        (
            0.1,
            one_of(&[
                "offered-csis: [t-csi]",
                "offered-functionalities: [initiateCallAttempt, moveLeg]",
            ]),
        ),
        (1.0, one_of(&["tssf-user-interaction: 1m"])),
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
        (0.4, one_of(&["network: abroad", "network: far", "msc: town"])),
        (0.5, one_of(&["call-waiting: true"])),
        (0.1, fill("barring: %", one_of(&["outgoing-international", "incoming-when-roaming"]))),
        (0.1, one_of(&["cug: {groups: [{index: 1, interlock: '00000001'}], preferential: 1}"])),
        (0.4, fill("forward: {%}", forward)),
    ];
    fields.extend(csis());
    fill(&format!("  {}: {{%}}", MOBILES[index]), some_of(fields))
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
        "{move: {network: abroad}}",
        "{move: {msc: town, area: 2}}",
        "hold",
        "retrieve",
        "{deflect: carol}",
        "{forward: {busy: shop}}",
    ];
    const NETWORK_EVENTS: &[&str] = &[
        "srf: down",
        "srf: up",
        "bob: {move: {msc: town}}\n  - vlr-town: restart",
        "hlr: {deactivate: alice}",
        "hlr: {activate: alice}",
    ];
    let act = |action: Text| {
        (one_of(PARTIES), action).prop_map(|(party, action)| format!("  - {party}: {action}\n"))
    };
    let dial = act(fill("{dial: %}", one_of(NUMBERS)));
    let by_hand =
        |it: &Service| fill(&format!("  - {}: {{send: [%]}}\n", it.name), message(it, 30));
    prop_oneof![
        5 => dial.clone(),
        5 => dial.prop_map(|dial| dial + &everybody("answer")),
        4 => Just(everybody("answer")),
        5 => select(&["{keys: '1'}", "{keys: '123'}"][..]).prop_map(everybody),
        1 => Just(everybody("reject")),
        5 => act(one_of(&["hang-up"])),
        8 => act(one_of(RARE)),
        8 => fill("  - wait: %\n", one_of(&["10ms", "1s", "5s", "10s", "40s"])),
        4 => by_hand(&ORIGINATING),
        2 => by_hand(&TERMINATING),
        4 => fill_each("  - %: {send: [%]}\n", vec![one_of(&["outgoing", "incoming"]), party_handling()]),
        2 => select(&["hold", "retrieve", "join", "transfer-call", "{deflect: bob}"][..]).prop_map(everybody),
        2 => vec(act(one_of(&["hang-up", "answer", "hold", "{dial: bob}", "{keys: '1'}"])), 2..4)
            .prop_map(|steps| format!("  - together:\n  {}", steps.join("  "))),
        1 => fill("  - %\n", one_of(NETWORK_EVENTS)),
        1 => fill("  - scf: %\n", one_of(&["down", "up", "up", "{slow: 3s}"])),
    ]
    .boxed()
}

/// A scenario in which, at the end, an hour passes, everybody ends both calls and weeks pass.
pub fn scenario() -> impl Strategy<Value = String> {
    let subscribers: Vec<_> = (0..MOBILES.len()).map(subscriber).collect();
    let services = vec![service(&ORIGINATING, 1), service(&TERMINATING, 2)];
    let line = one_of(&["+442079460111", "{number: +442079460111, to-csi: outgoing}"]);
    let parts = (network(), network(), network(), line, subscribers, services, vec(step(), 1..40));
    parts.prop_map(|(home, abroad, far, line, subscribers, services, steps)| {
        format!(
            "caravan: 1\nnetworks:\n  home: {{{home}}}\n  abroad: {{{abroad}}}\n  \
             far: {{country-code: 34, {far}}}\nannouncements: {{1: {{length: 2s}}}}\n\
             subscribers:\n{}\nlines:\n  shop: {line}\nservices:\n{}\n\
             steps:\n{}  - wait: 1h\n{}  - wait: 2000h\n",
            subscribers.join("\n"),
            services.join("\n"),
            steps.concat(),
            everybody("hang-up").repeat(2),
        )
    })
}
