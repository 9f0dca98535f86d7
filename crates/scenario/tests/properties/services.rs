//! Random services. They are mostly sensible, so that calls get far enough to go wrong.

use proptest::{collection::vec, prelude::*};

use crate::{
    scenarios::NUMBERS,
    text::{Text, fill, fill_each, one_of, some_of},
};

/// A service for one kind of BCSM, with the events that it can arm there.
pub struct Service {
    pub name: &'static str,
    /// Each event, and its leg.
    events: &'static [(&'static str, u8)],
}

pub const ORIGINATING: Service = Service {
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

pub const TERMINATING: Service = Service {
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

fn leg() -> Text {
    one_of(&["1", "2", "2", "3", "3", "4"])
}

fn segment() -> Text {
    one_of(&["1", "1", "2", "3"])
}

fn charging() -> Text {
    let address = prop_oneof![fill("legID: %", leg()), fill("srfConnection: %", segment())].boxed();
    let fields = some_of(vec![
        (1.0, fill("maxCallPeriodDuration: %", one_of(&["5s", "35s"]))),
        (0.3, one_of(&["releaseIfdurationExceeded: true"])),
        (0.3, one_of(&["tone: true", "burstList: {warningPeriod: 3s, numberOfBursts: 2}"])),
        (0.3, one_of(&["tariffSwitchInterval: 5s"])),
        (0.3, fill("aChChargingAddress: {%}", address)),
    ]);
    fill("applyCharging: {%}", fields)
}

fn prompt() -> Text {
    let fields = some_of(vec![
        (
            1.0,
            one_of(&[
                "elementaryMessageID: 1",
                "toneID: 1, duration: 0s",
                "elementaryMessageIDs: [1, 1], numberOfRepetitions: 2, interval: 1s",
            ]),
        ),
        (0.2, one_of(&["disconnectFromIPForbidden: false"])),
        (0.2, one_of(&["requestAnnouncementStartedNotification: true"])),
        (0.2, fill("callSegmentID: %", segment())),
    ]);
    prop_oneof![
        fill("playAnnouncement: {%}", fields.clone()),
        fill("promptAndCollectUserInformation: {maximumNbOfDigits: 2, errorTreatment: repeatPrompt, %}", fields),
    ]
    .boxed()
}

fn interaction() -> Text {
    let connection = one_of(&[
        "connectToResource",
        "connectToResource: {callSegmentID: 2}",
        "connectToResource: {ipRoutingAddress: srf}",
        "connectToResource: {serviceInteractionIndicatorsTwo: {bothwayThroughConnectionInd: bothwayPathRequired}}",
    ]);
    prop_oneof![
        2 => fill_each("%, %", vec![connection, prompt()]),
        1 => fill("establishTemporaryConnection: {assistingSSPIPRoutingAddress: %}", one_of(&["srf", "assisting-ssf", "bob"])),
    ]
    .boxed()
}

/// A new leg, mostly with its events armed and let go.
fn new_leg() -> Text {
    let one = |(leg, segment): (u8, u8)| {
        let own = ORIGINATING.events.iter().filter(|(_, leg)| *leg == 2);
        let mut events: Vec<_> = own.map(|&(name, _)| (0.6, event((name, leg)))).collect();
        events[4].0 = 1.0;
        let create = format!(
            "initiateCallAttempt: {{destinationRoutingAddress: %, legToBeCreated: {leg}, newCallSegment: {segment}}}"
        );
        some_of(vec![
            (1.0, fill(&create, one_of(NUMBERS))),
            (0.9, fill("requestReportBCSMEvent: {bcsmEvents: [%]}", some_of(events))),
            (0.9, Just(format!("continueWithArgument: {{legID: {leg}}}")).boxed()),
        ])
    };
    prop_oneof![one((3, 2)), one((4, 3))].boxed()
}

/// Answers for whichever requests may be outstanding. Those that fit none are refused.
fn resumptions() -> Text {
    let resume =
        |key: &str, id: u8| (0.85, Just(format!("continueWithArgument: {{{key}: {id}}}")).boxed());
    let legs = (1..=4).map(|id| resume("legID", id));
    let mut all: Vec<_> = legs.chain((1..=3).map(|id| resume("callSegmentID", id))).collect();
    all[4].0 = 1.0;
    some_of(all)
}

pub fn party_handling() -> Text {
    let operation = prop_oneof![
        3 => new_leg(),
        3 => fill("moveLeg: %", leg()),
        2 => fill_each("splitLeg: {legToBeSplit: %, newCallSegment: %}", vec![leg(), segment()]),
        2 => fill("disconnectLeg: %", leg()),
        1 => fill_each("connect: {destinationRoutingAddress: %, legToBeConnected: %}", vec![one_of(NUMBERS), leg()]),
    ];
    let operations = vec(operation, 1..4).prop_map(|all| all.join(", ")).boxed();
    some_of(vec![(1.0, operations), (0.1, interaction()), (0.9, resumptions())])
}

fn aside() -> Text {
    const OPERATIONS: &[&str] = &[
        "activityTest",
        "cancel",
        "cancel: {callSegmentID: 1}",
        "collectInformation",
        "requestReportBCSMEvent: {bcsmEvents: [{eventTypeBCSM: collectedInfo, legID: 1, monitorMode: interrupted}]}, collectInformation",
        "resetTimer: 20s",
        "disconnectForwardConnection",
        "disconnectForwardConnection: {toAssistingSsf: true}",
        "callGap: {serviceKey: 1, duration: 20s, gapInterval: 5s, informationToSend: {elementaryMessageID: 1}}",
        "sendChargingInformation: {aOCBeforeAnswer: {aOCInitial: {e4: 1}, aOCSubsequent: {cAI-GSM0224: {e4: 2}, tariffSwitchInterval: 9s}}}",
        "sendRoutingInfo: bob",
    ];
    prop_oneof![
        5 => one_of(OPERATIONS),
        3 => fill("callInformationRequest: {requestedInformationTypeList: [releaseCause], legID: %}", leg()),
        1 => fill("furnishChargingInformation: {freeFormatData: aa, partyToCharge: %}", leg()),
        1 => fill("playTone: {legID: %}", leg()),
        1 => fill("disconnectForwardConnectionWithArgument: {callSegmentID: %}", segment()),
    ]
    .boxed()
}

/// The operations of one TCAP message. `boldness` weighs call party handling against Continue.
pub fn message(service: &Service, boldness: u32) -> Text {
    // The GMSC refuses a whole request that names tMidCall.
    let chance = |name: &str| if name == "tMidCall" { 0.3 } else { 0.5 };
    let mut events: Vec<_> = service.events.iter().map(|&it| (chance(it.0), event(it))).collect();
    // The list may not be empty.
    events[0].0 = 1.0;
    let options = one_of(&["", "", ", oCSIApplicable: true", ", bor-InterrogationRequested: true"]);
    let instruction = prop_oneof![
        10 => one_of(&["continue"]),
        4 => fill_each("connect: {destinationRoutingAddress: %%}", vec![one_of(NUMBERS), options]),
        1 => one_of(&["releaseCall: {cause: 31}"]),
        1 => charging(),
        2 => interaction(),
        boldness => party_handling(),
    ];
    some_of(vec![
        (0.7, fill("requestReportBCSMEvent: {bcsmEvents: [%]}", some_of(events))),
        (0.4, charging()),
        (0.4, aside()),
        (1.0, instruction.boxed()),
        (0.05, one_of(&["end", "abort", "end: {prearranged: true}"])),
    ])
}

/// The start of a service that stays in control, and may hunt in parallel.
fn opening(service: &Service) -> Text {
    let (name, _) = service.events[8];
    let stay = |leg| format!("{{eventTypeBCSM: {name}, legID: {leg}, monitorMode: interrupted}}");
    some_of(vec![
        (
            1.0,
            Just(format!("requestReportBCSMEvent: {{bcsmEvents: [{}, {}]}}", stay(1), stay(2)))
                .boxed(),
        ),
        (0.4, charging()),
        (0.6, new_leg()),
        (0.5, new_leg()),
        (0.3, one_of(&["disconnectLeg: 2, continueWithArgument: {callSegmentID: 1}"])),
        (1.0, one_of(&["continueWithArgument: {legID: 2}"])),
    ])
}

/// `fuel` keeps a service from retrying for ever, which would only make the test slow.
fn rule(when: &str, message: Text) -> Text {
    let fields = some_of(vec![
        (1.0, Just(format!("when: {when}, if: fuel > 0, set: {{fuel: fuel - 1}}")).boxed()),
        (0.3, fill("after: %", one_of(&["10ms", "1s", "5s", "10s"]))),
        (1.0, fill("send: [%]", message)),
    ]);
    fill("      - {%}", fields)
}

pub fn service(service: &'static Service, key: u8) -> Text {
    let head = format!("  {}:\n    key: {key}\n    vars: {{fuel: 30}}\n    rules:", service.name);
    let rules = |boldness| {
        let any = || message(service, boldness);
        let afterwards = || fill("disconnectForwardConnection, %", any());
        vec![
            rule("initialDP", prop_oneof![4 => any(), boldness => opening(service)].boxed()),
            rule("{oAnswer: {legID: 3}}", fill("moveLeg: 3, %", resumptions())),
            rule("{oTermSeized: {legID: 4}}", fill("moveLeg: 4, %", resumptions())),
            rule(service.events[8].0, any()),
            rule("eventReportBCSM", any()),
            rule("applyChargingReport", any()),
            rule(
                "assistRequestInstructions",
                some_of(vec![(0.6, one_of(&["connectToResource"])), (1.0, prompt())]),
            ),
            rule("specializedResourceReport", afterwards()),
            rule("promptAndCollectUserInformation.result", afterwards()),
        ]
    };
    prop_oneof![rules(1), rules(25)]
        .prop_map(move |rules| format!("{head}\n{}", rules.join("\n")))
        .boxed()
}
