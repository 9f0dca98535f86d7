//! Records in a few words.

use caravan_model::{
    message::{
        Message,
        access::{Line, Radio},
        cap::Instruction,
        isup::Isup,
        map::{Map, RoutingInfo},
        report::{EventReportBcsm, MessageType, Report},
        vlr::Vlr,
    },
    record::{Body, Decision, Party, Sound, Subject, TimerEvent},
    step::PartyState,
};

/// The elements that tell a message from others of its name. Empty if there are none.
pub fn gist(message: &Message) -> String {
    use Message as M;
    match message {
        M::Instruction(instruction) => instruction_gist(instruction),
        M::Report(Report::InitialDp(it)) => {
            format!("key {}, {}", it.service_key, it.event_type_bcsm.event_type())
        }
        M::Report(Report::EventReportBcsm(it)) => event_gist(it),
        M::Report(Report::ApplyChargingReport(it)) => {
            let time =
                it.time_if_no_tariff_switch.or(it.time_since_tariff_switch).unwrap_or_default();
            format!("{time}, {}", if it.leg_active { "still talking" } else { "call over" })
        }
        M::Map(Map::SendRoutingInfo(it)) if it.suppress_t_csi => "suppress T-CSI".into(),
        M::Map(Map::SendRoutingInfoResult(it)) => routing_gist(it),
        M::Map(Map::SendRoutingInfoError(it) | Map::ProvideRoamingNumberError(it))
        | M::Vlr(
            Vlr::SendInfoForIncomingCallError(it)
            | Vlr::PageMsError(it)
            | Vlr::CompleteCallError(it),
        ) => it.error.cause().meaning().unwrap_or_default().into(),
        M::Isup(Isup::Iam(it)) => it.called_party_number.to_string(),
        M::Radio(Radio::Setup(it) | Radio::EmergencySetup(it)) | M::Line(Line::Setup(it)) => {
            it.called.as_ref().map(ToString::to_string).unwrap_or_default()
        }
        M::Isup(Isup::Rel(it))
        | M::Radio(Radio::Disconnect(it))
        | M::Line(Line::Disconnect(it)) => format!("cause {}", it.cause),
        M::Radio(Radio::StartDtmf(it)) => it.key.into(),
        M::Isup(Isup::Apm(it)) | M::Radio(Radio::Modify(it)) => it.basic_service.to_string(),
        _ => String::new(),
    }
}

fn instruction_gist(instruction: &Instruction) -> String {
    match instruction {
        Instruction::ApplyCharging(it) if it.release_if_duration_exceeded => {
            format!("{}, then release", it.max_call_period_duration)
        }
        Instruction::ApplyCharging(it) => it.max_call_period_duration.to_string(),
        Instruction::Connect(it) => it.destination_routing_address.to_string(),
        Instruction::Continue(_) => String::new(),
        Instruction::ReleaseCall(it) => format!("cause {}", it.cause),
        Instruction::RequestReportBcsmEvent(it) => match it.bcsm_events.as_slice() {
            [only] => only.event_type_bcsm.event_type().to_string(),
            events => format!("{} events", events.len()),
        },
    }
}

fn event_gist(report: &EventReportBcsm) -> String {
    let keys = report
        .specific
        .dtmf_digits_completed
        .as_ref()
        .or(report.specific.dtmf_digits_time_out.as_ref());
    let detail = match keys {
        Some(keys) => format!(" {keys}"),
        None if report.event_type_bcsm.is_disconnect() => format!(" leg {}", report.leg_id),
        None => String::new(),
    };
    let request = if report.message_type == MessageType::Request { ", request" } else { "" };
    format!("{}{detail}{request}", report.event_type_bcsm.event_type())
}

fn routing_gist(info: &RoutingInfo) -> String {
    match &info.forwarding {
        _ if info.csis.t.is_some() => "T-CSI".into(),
        Some(forwarding) => format!("forward to {}", forwarding.forwarded_to_number),
        None => "roaming number".into(),
    }
}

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
    }
}

fn describe_decision(decision: &Decision) -> String {
    let reason = &decision.reason;
    match &decision.subject {
        Subject::Arming { dp, leg: Some(leg), armed } if dp.is_disconnect() => {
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
    let names: Vec<&str> = party.with.iter().map(|name| &**name).collect();
    let doing = match (party.state, party.hears, party.cause) {
        (_, Some(Sound::Tone), _) => "hears a warning tone".into(),
        (_, Some(Sound::Ringback), _) => "hears the ringing tone".into(),
        (PartyState::Idle, _, Some(cause)) => format!("is released with {}", cause.explained()),
        (PartyState::Idle, ..) => "is idle".into(),
        (PartyState::Dialling, ..) => "is dialling".into(),
        (PartyState::Ringing, ..) => "is being called".into(),
        (PartyState::Talking, ..) if names.is_empty() => "hears nobody".into(),
        (PartyState::Talking, ..) => format!("talks with {}", names.join(" and ")),
    };
    format!("{} {doing}", party.party)
}
