//! The elements that tell a message from others of its name.

use std::fmt::Display;

use caravan_model::{
    LegId,
    bcsm::Dp,
    csi::{CsiKind, Csis},
    message::{
        Message, Tcap,
        access::{Line, Radio},
        cap::{ChargingAddress, GapInterval, InformationToSend, Instruction, Segment},
        isup::{Isup, ProgressEvent},
        map::{Map, RoutingInfo},
        report::{EventReportBcsm, MessageType, Report},
        vlr::Vlr,
    },
};

use super::beyond_calls;

/// Empty if there are no such elements.
pub fn gist(message: &Message) -> String {
    use Message as M;
    match message {
        M::Instruction(instruction) => instruction_gist(instruction),
        M::Captured(it) => it.gist.clone(),
        M::Report(report) => report_gist(report),
        M::TransactionInstruction(it) => beyond_calls::instruction(it),
        M::TransactionReport(it) => beyond_calls::report(it),
        M::MapScf(it) => beyond_calls::any_time(it),
        M::MapSms(it) => beyond_calls::short_message(it),
        M::MapSs(it) => beyond_calls::supplementary(it),
        M::Data(it) => beyond_calls::access(it),
        M::Tcap(Tcap::Reject(_)) => "unknown operation".into(),
        M::Tcap(Tcap::Abort(it)) if it.cause.is_some() => "unknown dialogue".into(),
        M::Map(Map::SendRoutingInfo(it)) if it.suppress_t_csi => "suppress T-CSI".into(),
        M::Map(Map::SendRoutingInfoResult(it)) => routing_gist(it),
        M::Map(Map::InsertSubscriberData(it)) => csis_gist(&it.csis),
        M::Map(Map::UpdateLocation(it)) => {
            let latest = it.support.supported_camel_phases.last();
            latest.map_or("no CAMEL".into(), |phase| format!("phase {phase}"))
        }
        M::Map(Map::ResumeCallHandling(it)) => {
            format!("forward to {}", it.forwarding.forwarded_to_number)
        }
        M::Isup(Isup::Iam(it)) => it.called_party_number.to_string(),
        M::Isup(Isup::Sam(it)) | M::Line(Line::Information(it)) => it.digits.to_string(),
        M::Radio(Radio::Setup(it) | Radio::EmergencySetup(it)) | M::Line(Line::Setup(it)) => {
            shown("", &it.called)
        }
        M::Radio(Radio::Deflect(it)) | M::Vlr(Vlr::CallDeflection(it)) => {
            it.deflected_to_number.to_string()
        }
        M::Isup(Isup::Acm(it) | Isup::Cpg(it))
        | M::Radio(Radio::Progress(it) | Radio::Notify(it))
        | M::Line(Line::Progress(it)) => match it.event {
            Some(ProgressEvent::InbandInformation) => "in-band".into(),
            Some(ProgressEvent::RemoteHold) => "held".into(),
            Some(ProgressEvent::RemoteRetrieval) => "retrieved".into(),
            None => String::new(),
        },
        M::Isup(Isup::Rel(it))
        | M::Radio(Radio::Disconnect(it))
        | M::Line(Line::Disconnect(it)) => {
            format!("cause {}", it.cause)
        }
        M::Radio(Radio::StartDtmf(it)) => it.key.into(),
        M::Isup(Isup::Apm(it)) | M::Radio(Radio::Modify(it)) => it.basic_service.to_string(),
        _ if message.name().ends_with("rror") => error_gist(message),
        _ => String::new(),
    }
}

pub(super) fn error_gist(message: &(impl serde::Serialize + ?Sized)) -> String {
    let args = serde_json::to_value(message).unwrap_or_default();
    args["error"].as_str().unwrap_or_default().into()
}

pub(super) fn shown(label: &str, value: &Option<impl Display>) -> String {
    value.as_ref().map(|value| format!("{label}{value}")).unwrap_or_default()
}

pub(super) fn joined<const N: usize>(parts: [String; N]) -> String {
    parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(", ")
}

pub(super) fn events(mut events: impl ExactSizeIterator<Item = Dp>) -> String {
    match (events.len(), events.next()) {
        (1, Some(only)) => only.event_type().to_string(),
        (count, _) => format!("{count} events"),
    }
}

fn segment(it: &Segment) -> String {
    shown("segment ", &it.id)
}

fn address(it: Option<ChargingAddress>) -> String {
    match it {
        Some(ChargingAddress::Leg(leg)) => format!("leg {leg}"),
        Some(ChargingAddress::SrfConnection(_)) => "gsmSRF".into(),
        None => String::new(),
    }
}

fn information(it: &InformationToSend) -> String {
    let several = it.messages.as_ref().map(|it| format!("{} announcements", it.len()));
    let text = it.message_content.as_ref().map(|_| "text");
    joined([
        shown("announcement ", &it.message),
        shown("", &several),
        shown("", &text),
        shown("tone ", &it.tone),
    ])
}

fn instruction_gist(instruction: &Instruction) -> String {
    use Instruction::*;
    match instruction {
        ApplyCharging(it) => {
            let then = it.release_if_duration_exceeded.then_some("then release");
            joined([address(it.address), it.max_call_period_duration.to_string(), shown("", &then)])
        }
        CallGap(it) => match it.gap_interval {
            GapInterval::All => "all calls".into(),
            GapInterval::Every(interval) => format!("one call in {interval}"),
        },
        CallInformationRequest(it) => format!("leg {}", it.leg_id),
        Cancel(it) if it.is_for_all() => "all requests".into(),
        Cancel(it) => shown("invoke ", &it.invoke_id),
        Connect(it) => joined([
            shown("leg ", &it.leg_to_be_connected),
            it.destination_routing_address.to_string(),
        ]),
        ConnectToResource(it) => segment(&it.segment),
        ContinueWithArgument(it) => {
            joined([shown("leg ", &it.leg_id), shown("segment ", &it.call_segment_id)])
        }
        DisconnectForwardConnectionWithArgument(it) => segment(it),
        DisconnectLeg(it) => format!("leg {}", it.leg_to_be_released),
        EstablishTemporaryConnection(it) => it.address.to_string(),
        FurnishChargingInformation(it) => format!("{} octets", it.free_format_data.count()),
        InitiateCallAttempt(it) => joined([
            shown("leg ", &it.leg_to_be_created),
            it.destination_routing_address.to_string(),
        ]),
        MoveLeg(it) => format!("leg {}", it.leg),
        PlayAnnouncement(it) => information(&it.information),
        PlayTone(it) => joined([shown("leg ", &it.leg_id), segment(&it.segment)]),
        PromptAndCollect(it) => information(&it.information),
        ReleaseCall(it) => format!("cause {}", it.cause),
        RequestReportBcsmEvent(it) => events(it.bcsm_events.iter().map(|it| it.event_type_bcsm)),
        ResetTimer(it) => it.timervalue.to_string(),
        SplitLeg(it) => joined([
            format!("leg {}", it.leg_to_be_split),
            shown("to segment ", &it.new_call_segment),
        ]),
        ActivityTest(_)
        | CollectInformation(_)
        | Continue(_)
        | DisconnectForwardConnection(_)
        | SendChargingInformation(_) => String::new(),
    }
}

fn report_gist(report: &Report) -> String {
    match report {
        Report::InitialDp(it) => {
            format!("key {}, {}", it.service_key, it.event_type_bcsm.event_type())
        }
        Report::EventReportBcsm(it) => event_gist(it),
        Report::ApplyChargingReport(it) => {
            let time =
                it.time_if_no_tariff_switch.or(it.time_since_tariff_switch).unwrap_or_default();
            let named = it.address.filter(|it| *it != ChargingAddress::Leg(LegId::CALLING));
            let state = match named {
                _ if it.leg_active => "still talking",
                Some(_) => "over",
                None => "call over",
            };
            joined([address(named), time.to_string(), state.into()])
        }
        Report::CallInformationReport(it) => shown("leg ", &it.leg_id),
        Report::EntityReleased(it) => {
            joined([shown("leg ", &it.leg_id), shown("segment ", &it.call_segment_id)])
        }
        Report::SpecializedResourceReport(it) if it.first_announcement_started => "started".into(),
        Report::SpecializedResourceReport(_) => "complete".into(),
        Report::PromptAndCollectResult(it) => it.digits_response.to_string(),
        _ => error_gist(report),
    }
}

fn event_gist(report: &EventReportBcsm) -> String {
    let (dp, it) = (report.event_type_bcsm, &report.specific);
    let detail = match it.dtmf_digits_completed.as_ref().or(it.dtmf_digits_time_out.as_ref()) {
        Some(keys) => format!(" {keys}"),
        None if dp.is_disconnect() || report.leg_id.0 > 2 => format!(" leg {}", report.leg_id),
        None => shown(" ", &it.called_party_number),
    };
    let request = if report.message_type == MessageType::Request { ", request" } else { "" };
    format!("{}{detail}{request}", dp.event_type())
}

fn routing_gist(info: &RoutingInfo) -> String {
    match &info.forwarding {
        _ if info.csis.t.is_some() => "T-CSI".into(),
        Some(forwarding) => format!("forward to {}", forwarding.forwarded_to_number),
        None => "roaming number".into(),
    }
}

fn csis_gist(csis: &Csis) -> String {
    use CsiKind::*;
    let triggers =
        [O, D, Vt, MoSms, MtSms, Gprs].map(|kind| shown("", &csis.get(kind).map(|_| kind)));
    joined([joined(triggers), shown("", &csis.m.as_ref().map(|_| M))])
}
