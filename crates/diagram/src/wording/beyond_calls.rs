//! The gists of short messages, GPRS, USSD, notifications and any-time operations.

use caravan_model::bcsm::Dp;
use caravan_model::message::{
    any_time::MapScf,
    data::Data,
    report::MessageType,
    short_message::{Delivery, MapSms, Submission},
    supplementary::MapSs,
    transaction::{Context, TransactionInstruction, TransactionReport},
};

use super::gist::{error_gist, events, joined, shown};

/// So many characters of a text fit on an arrow.
const LONGEST_QUOTE: usize = 28;

fn quoted(text: &str) -> String {
    let start = text.chars().take(LONGEST_QUOTE).map(|it| if it.is_control() { ' ' } else { it });
    let more = if text.chars().nth(LONGEST_QUOTE).is_some() { "…" } else { "" };
    format!("“{}{more}”", start.collect::<String>())
}

/// A value of an enumeration, as a scenario writes it.
fn named(value: &impl serde::Serialize) -> String {
    serde_json::to_value(value).unwrap_or_default().as_str().unwrap_or_default().into()
}

fn context(it: &Context) -> String {
    shown("context ", &it.id)
}

fn event(dp: Dp, kind: MessageType) -> String {
    let request = (kind == MessageType::Request).then_some("request");
    joined([dp.event_type().to_string(), shown("", &request)])
}

fn submission(it: &Submission) -> String {
    format!("to {}", it.destination)
}

fn delivery(it: &Delivery) -> String {
    match it.delivered {
        None => quoted(it.text.as_deref().unwrap_or_default()),
        Some(true) => "report: delivered".into(),
        Some(false) => "report: not delivered".into(),
    }
}

pub fn instruction(instruction: &TransactionInstruction) -> String {
    use TransactionInstruction::*;
    match instruction {
        ConnectSms(it) => joined([
            shown("to ", &it.destination_subscriber_number),
            shown("from ", &it.calling_partys_number),
            shown("via ", &it.smsc_address),
        ]),
        FurnishSms(it) => format!("{} octets", it.free_format_data.count()),
        FurnishGprs(it) => format!("{} octets", it.data.free_format_data.count()),
        ReleaseSms(it) => format!("cause {}", it.cause),
        ReleaseGprs(it) => joined([context(&it.context), format!("cause {}", it.gprs_cause)]),
        RequestReportSms(it) => events(it.events.iter().map(|it| it.event)),
        RequestReportGprs(it) => events(it.events.iter().map(|it| it.event)),
        ResetTimerSms(it) | ResetTimerGprs(it) => it.timervalue.to_string(),
        ApplyChargingGprs(it) => joined([
            context(&it.context),
            shown("", &it.max_transferred_volume),
            shown("", &it.max_elapsed_time),
        ]),
        CancelGprs(it) | ContinueGprs(it) => context(it),
        ConnectGprs(it) => it.access_point_name.clone(),
        SendChargingGprs(it) => context(&it.context),
        ContinueSms(_) | ActivityTestGprs(_) => String::new(),
    }
}

pub fn report(report: &TransactionReport) -> String {
    use TransactionReport::*;
    match report {
        InitialDpSms(it) => format!("key {}, {}", it.service_key, it.event.event_type()),
        InitialDpGprs(it) => format!("key {}, {}", it.service_key, it.event.event_type()),
        EventReportSms(it) => event(it.event, it.message_type),
        EventReportGprs(it) => joined([context(&it.context), event(it.event, it.message_type)]),
        ChargingReportGprs(it) => joined([
            context(&it.context),
            shown("", &it.volume_if_no_tariff_switch.or(it.volume_since_last_tariff_switch)),
            shown("", &it.time_if_no_tariff_switch.or(it.time_since_last_tariff_switch)),
            if it.active { "still open" } else { "over" }.into(),
        ]),
        EntityReleasedGprs(it) => joined([context(&it.context), format!("cause {}", it.cause)]),
        _ => error_gist(report),
    }
}

pub fn any_time(message: &MapScf) -> String {
    use MapScf::*;
    match message {
        NoteMmEvent(it) => named(&it.event_met),
        SsInvocation(it) => joined([named(&it.event), named(&it.state)]),
        NoteModified(it) => it.msisdn.to_string(),
        Interrogation(it) => it.about.msisdn.to_string(),
        InterrogationResult(it) => named(&it.subscriber_state),
        Subscription(it) => joined([named(&it.ss_code), shown("", &it.csi)]),
        Modification(it) => joined([
            named(&it.forwarding.as_ref().map(|it| it.ss_code)),
            named(&it.barring.as_ref().map(|it| it.ss_code)),
            shown("", &it.csi.as_ref().map(|it| it.csi)),
            shown("", &it.odb.as_ref().map(|_| "ODB")),
        ]),
        _ => error_gist(message),
    }
}

pub fn short_message(message: &MapSms) -> String {
    use MapSms::*;
    match message {
        Submit(it) => submission(it),
        Deliver(it) => delivery(it),
        RoutingInfo(it) | DeliveryStatus(it) | Alert(it) => it.msisdn.to_string(),
        RoutingInfoResult(it) => if it.gprs_node_indicator { "SGSN" } else { "MSC" }.into(),
        _ => error_gist(message),
    }
}

pub fn supplementary(message: &MapSs) -> String {
    use MapSs::*;
    match message {
        Process(it) | ProcessResult(it) | Request(it) | RequestResult(it) | Notify(it) => {
            quoted(&it.text)
        }
        RegisterCallBack(it) | Recall(it) => it.busy.to_string(),
        Watch(it) | Free(it) => it.msisdn.to_string(),
        _ => error_gist(message),
    }
}

pub fn access(message: &Data) -> String {
    use Data::*;
    match message {
        Submit(it) => submission(it),
        Deliver(it) => delivery(it),
        Refuse(it) | Reject(it) => format!("cause {}", it.cause),
        UssdProcess(it) | UssdRequest(it) | UssdReply(it) | UssdNotify(it) | UssdResult(it) => {
            quoted(&it.text)
        }
        CallBackRequest(it) | CallBackRecall(it) => it.busy.to_string(),
        DetachRequest(it) => shown("cause ", &it.cause),
        ActivateRequest(it) | ActivateAccept(it) => it.apn.clone(),
        ModifyRequest(it) | ModifyAccept(it) => it.qos.to_string(),
        ActivateReject(it) | DeactivateRequest(it) => format!("cause {}", it.cause),
        Fetch(it) | Packets(it) => it.volume.to_string(),
        _ => error_gist(message),
    }
}
