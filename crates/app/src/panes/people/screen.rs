//! What a telephone's screen says.

use caravan_model::{
    Cause, Duration,
    network::Network,
    record::{Display, Party, SecondCall, Sound},
    step::{Coverage, PartyState},
};
use serde_json::json;

use crate::{
    panes::who,
    state::{PartyScene, Trace},
};

pub struct Screen {
    /// A class for the telephone's look.
    pub mood: &'static str,
    pub headline: String,
    /// The time since the call was answered.
    pub time: Option<String>,
    pub lines: Vec<String>,
    /// A USSD menu, a short message or the network's answer.
    pub words: Vec<String>,
}

impl Screen {
    pub fn new(scene: &PartyScene, now: Duration, trace: &Trace) -> Self {
        let network = &trace.network;
        let (mood, headline) = headline(scene);
        let time = scene.talking_since.map(|since| (now - since).clock());
        let party = &scene.noticed;
        let identity = party.identity.as_ref().map(|number| {
            let owner = network.parties().find(|it| it.1 == number);
            let owner = owner.map(|it| it.0).filter(|it| !party.with.contains(it));
            owner.map_or(number.to_string(), |name| format!("{name}, {number}"))
        });
        let second = party.second.map(|second| match second {
            SecondCall::Waiting => "Another call is waiting",
            SecondCall::Held => "Another call is on hold",
            SecondCall::Joined => "Multiparty call",
        });
        let lines = [
            party.says.as_ref().map(|words| format!("“{words}”")),
            identity.or_else(|| party.withheld.then(|| "Number withheld".into())),
            second.map(String::from),
            party
                .alerting_pattern
                .as_ref()
                .map(|it| format!("Ring pattern {}", json!(it).as_str().unwrap_or(""))),
            party.advice.map(|it| format!("Charge: {} units", it.meter(now) as f64 / 1000.0)),
            party.packet_tariff.map(|_| "Packet data has a tariff".into()),
        ];
        let shown = [scene.menu, scene.news].into_iter().filter_map(|it| trace.noticed(it?));
        let words = shown.filter_map(|it| words(it, network)).collect();
        Self { mood, headline, time, lines: lines.into_iter().flatten().collect(), words }
    }
}

fn words(party: &Party, network: &Network) -> Option<String> {
    let text = party.text.as_ref()?;
    Some(match (party.display, party.sender.as_ref().map(|it| who(it, network))) {
        (Some(Display::StatusReport), Some(recipient)) => format!("{text} to {recipient}"),
        (_, Some(sender)) => format!("{sender}: {text}"),
        _ => text.clone(),
    })
}

fn headline(scene: &PartyScene) -> (&'static str, String) {
    let (party, condition) = (&scene.noticed, scene.condition);
    let with: Vec<&str> = party.with.iter().map(|name| &**name).collect();
    match (party.state, party.hears) {
        (PartyState::Ringing, _) => ("ringing", "Ringing".into()),
        (PartyState::Idle, _) => match (condition.coverage, condition.refuses, party.cause) {
            (Coverage::SwitchedOff, ..) => ("off", "Switched off".into()),
            (Coverage::Lost, ..) => ("off", "No coverage".into()),
            _ if party.menu => ("listening", "USSD menu".into()),
            _ if party.in_ussd => ("dialling", "Waits for the USSD service".into()),
            (_, Some(Cause::USER_BUSY), _) => ("idle", "Busy for all callers".into()),
            (_, Some(cause), _) => ("idle", format!("Calls fail with cause {cause}")),
            (_, _, Some(cause)) => ("idle", format!("Ended: {}", cause.explained())),
            _ if !party.contexts.is_empty() => ("talking", "Online".into()),
            _ => ("idle", "Idle".into()),
        },
        (_, Some(Sound::Ringback)) => ("dialling", "Hears the ringing tone".into()),
        (_, Some(Sound::Tone)) => ("warned", "Hears a tone".into()),
        (_, Some(Sound::Announcement(id))) => ("listening", format!("Hears announcement {id}")),
        (_, Some(Sound::Speech)) => ("listening", "Hears an announcement".into()),
        (PartyState::Held, _) if party.holding => ("warned", "Holds the call".into()),
        (PartyState::Held, _) => ("warned", "On hold".into()),
        (PartyState::Dialling, _) => ("dialling", "Dialling".into()),
        _ if with.is_empty() => ("talking", "Hears nobody".into()),
        _ => ("talking", format!("Talking with {}", with.join(", "))),
    }
}
