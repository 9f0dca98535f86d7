//! Records in a few words.

mod beyond_calls;
mod facts;
mod gist;
mod narration;

use caravan_model::{
    record::{Body, Cdr, Decision, Legs, Party, SecondCall, Sound, Subject, TimerEvent},
    step::PartyState,
};
pub use gist::gist;
pub use narration::Narrator;

/// Any record as one line, without its time.
pub fn describe(body: &Body) -> String {
    match body {
        Body::Step(step) => step.text.clone(),
        Body::Flow(flow) => {
            let line = format!(
                "{} → {}: {} {}",
                flow.from,
                flow.to,
                flow.message.name(),
                gist(&flow.message)
            );
            line.trim_end().into()
        }
        Body::State(state) => format!(
            "{} in {} enters {}",
            state.entered.machine(),
            state.node,
            state.entered.point()
        ),
        Body::Party(party) => describe_party(party),
        Body::Decision(decision) => describe_decision(decision),
        Body::Timer(timer) => match (timer.event, timer.duration) {
            (TimerEvent::Started, Some(duration)) => {
                format!("Timer {} starts: {duration}", timer.timer)
            }
            (TimerEvent::Expired, _) => format!("Timer {} expires", timer.timer),
            _ => format!("Timer {} stops", timer.timer),
        },
        Body::Finding(finding) => finding.message.clone(),
        Body::Cdr(cdr) => describe_cdr(cdr),
        Body::Legs(legs) => describe_legs(legs),
    }
}

fn describe_decision(decision: &Decision) -> String {
    let reason = &decision.reason;
    match &decision.subject {
        Subject::Arming { dp, leg: Some(leg), armed } if dp.is_disconnect() || leg.0 > 2 => {
            format!("{dp} on leg {leg}: {armed}. {reason}")
        }
        Subject::Arming { dp, armed, .. } => format!("{dp}: {armed}. {reason}"),
        Subject::Relationship { relationship, .. } => {
            format!("Relationship: {relationship}. {reason}")
        }
        _ => reason.to_string(),
    }
}

fn describe_party(party: &Party) -> String {
    match (&party.text, &party.sender, party.contexts.last()) {
        (Some(text), Some(sender), _) => format!("{} reads “{text}” from {sender}", party.party),
        (Some(text), ..) => format!("{} reads “{text}”", party.party),
        _ if party.state != PartyState::Idle || party.cause.is_some() => describe_call(party),
        _ if party.in_ussd => format!("{} waits for the USSD service", party.party),
        (.., Some(it)) => {
            format!("{} is connected to {}, with {} so far", party.party, it.apn, it.volume)
        }
        _ if party.attached => format!("{} is attached to GPRS", party.party),
        _ => describe_call(party),
    }
}

fn describe_call(party: &Party) -> String {
    let names: Vec<&str> = party.with.iter().map(|name| &**name).collect();
    let said = party.says.as_ref().map(|words| format!("hears “{words}”"));
    let doing = said.unwrap_or_else(|| match (party.state, party.hears, party.cause) {
        (_, Some(Sound::Announcement(number)), _) => format!("hears announcement {number}"),
        (_, Some(Sound::Speech), _) => "hears an announcement".into(),
        (_, Some(Sound::Tone), _) => "hears a tone".into(),
        (_, Some(Sound::Ringback), _) => "hears the ringing tone".into(),
        (PartyState::Idle, _, Some(cause)) => format!("is released with {}", cause.explained()),
        (PartyState::Idle, ..) => "is idle".into(),
        (PartyState::Dialling, ..) => "is dialling".into(),
        (PartyState::Ringing, ..) => "is being called".into(),
        (PartyState::Held, ..) if party.holding => "has the call on hold".into(),
        (PartyState::Held, ..) => "is on hold".into(),
        (PartyState::Talking, ..) if names.is_empty() => "hears nobody".into(),
        (PartyState::Talking, ..) => format!("talks with {}", names.join(" and ")),
    });
    let second = match party.second {
        Some(SecondCall::Waiting) => ", and another call waits",
        Some(SecondCall::Held) => ", with another call on hold",
        Some(SecondCall::Joined) | None => "",
    };
    format!("{} {doing}{second}", party.party)
}

fn describe_cdr(cdr: &Cdr) -> String {
    let whose = cdr.party.as_ref().map(|party| format!(" for {party}")).unwrap_or_default();
    let data =
        cdr.free_format_data.as_ref().map(|data| format!(", data {data}")).unwrap_or_default();
    let to =
        cdr.called_party_number.as_ref().map(|number| format!(" to {number}")).unwrap_or_default();
    let (kind, usage) = match (cdr.delivered, cdr.volume, &cdr.access_point_name) {
        (Some(delivered), ..) => ("record", if delivered { "sent" } else { "not sent" }.into()),
        (_, Some(volume), Some(apn)) => {
            ("record", format!("{volume} in {} on {apn}", cdr.duration))
        }
        _ => (if cdr.cause.is_some() { "call record" } else { "record" }, cdr.duration.to_string()),
    };
    format!("{} {kind}{whose}: {usage}{to}{data}", cdr.case)
}

fn describe_legs(legs: &Legs) -> String {
    let segments = legs.segments.iter().map(|it| {
        let legs = it.legs.iter().map(|leg| format!("leg {}", leg.leg));
        let members: Vec<_> = legs.chain(it.resource.then(|| "a gsmSRF".into())).collect();
        format!("call segment {} has {}", it.segment, members.join(" and "))
    });
    match segments.collect::<Vec<_>>().join("; ") {
        none if none.is_empty() => format!("In {} the call has no legs left", legs.node),
        some => format!("In {}, {some}", legs.node),
    }
}
