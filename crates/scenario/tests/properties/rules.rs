//! The rules that every trace must keep, judged from the trace alone.

use std::collections::{BTreeMap, BTreeSet};

use caravan_model::{
    LegId, Name,
    bcsm::{Dp, Point},
    message::{
        Message, Protocol, Tcap,
        cap::{BcsmEvent, Instruction, MonitorMode},
        report::{MessageType, Report},
        transaction::{TransactionInstruction, TransactionReport},
    },
    record::{Body, Entered, Flow, Party, Record, SsfState, State},
    step::PartyState,
};
use caravan_scenario::Run;
use proptest::{prelude::*, test_runner::TestCaseResult};

pub fn states(run: &Run) -> impl Iterator<Item = &State> {
    run.records.iter().filter_map(|record| match &record.body {
        Body::State(state) => Some(state),
        _ => None,
    })
}

pub fn flows(run: &Run) -> impl Iterator<Item = &Flow> {
    run.records.iter().filter_map(|record| match &record.body {
        Body::Flow(flow) => Some(flow),
        _ => None,
    })
}

/// The detour through the mid-call DP is allowed only in a call that has had party handling.
pub fn only_allowed_transitions(run: &Run) -> TestCaseResult {
    let (mut points, mut handled) = (BTreeMap::new(), BTreeSet::new());
    for record in &run.records {
        match &record.body {
            Body::Flow(Flow { message: Message::Instruction(it), .. })
                if it.functionality().is_some() && it.outlasts_set_up() =>
            {
                handled.insert(record.call);
            }
            Body::State(state @ State { entered: Entered::Bcsm(bcsm, to), .. }) => match points
                .insert(state.bcsm, *to)
            {
                Some(from)
                    if handled.contains(&record.call)
                        && bcsm.allows_in_party_handling(from, *to) => {}
                Some(from) => prop_assert!(bcsm.allows(from, *to), "{from:?} leads to {state:?}"),
                None => prop_assert_eq!(*to, Point::Pic(bcsm.null())),
            },
            _ => {}
        }
    }
    Ok(())
}

/// Each report uses up a request for it.
pub fn only_armed_events_are_reported(run: &Run) -> TestCaseResult {
    let mut requests: BTreeMap<_, Vec<&BcsmEvent>> = BTreeMap::new();
    for flow in flows(run) {
        let requests = requests.entry(flow.dialogue).or_default();
        match &flow.message {
            Message::Instruction(Instruction::RequestReportBcsmEvent(request)) => {
                requests.extend(&request.bcsm_events);
            }
            Message::Report(Report::EventReportBcsm(report)) => {
                let (dp, leg) = (report.event_type_bcsm, report.leg_id);
                let asks = |event: &&BcsmEvent| asks_for(event, dp, leg, report.message_type);
                let rearmed = requests.iter().any(|event| asks(event) && event.automatic_rearm);
                let request = requests.iter().position(asks);
                prop_assert!(request.is_some(), "nothing armed {report:?}");
                if let Some(request) = request.filter(|_| !rearmed) {
                    requests.remove(request);
                }
            }
            _ => {}
        }
    }
    Ok(())
}

fn asks_for(event: &BcsmEvent, dp: Dp, leg: LegId, message_type: MessageType) -> bool {
    let mode = match message_type {
        MessageType::Request => MonitorMode::Interrupted,
        MessageType::Notification => MonitorMode::NotifyAndContinue,
    };
    (event.event_type_bcsm, event.leg_id, event.monitor_mode) == (dp, Some(leg), mode)
}

/// Each report, result or error uses up an operation that could lead to it.
pub fn every_other_report_was_asked_for(run: &Run) -> TestCaseResult {
    let mut credit: BTreeMap<_, i32> = BTreeMap::new();
    for flow in flows(run) {
        let (name, amount) = match &flow.message {
            Message::Instruction(instruction) => {
                let announcements = match instruction {
                    Instruction::PlayAnnouncement(it) => {
                        i32::from(it.request_announcement_complete_notification)
                            + i32::from(it.request_announcement_started_notification)
                    }
                    Instruction::PromptAndCollect(it) => {
                        it.request_announcement_started_notification.into()
                    }
                    _ => 0,
                };
                *credit.entry((flow.dialogue, "specializedResourceReport")).or_default() +=
                    announcements;
                (flow.message.name(), 1)
            }
            Message::Report(Report::ApplyChargingReport(_)) => ("applyCharging", -1),
            Message::Report(Report::CallInformationReport(_)) => ("callInformationRequest", -1),
            Message::Report(Report::SpecializedResourceReport(_)) => {
                ("specializedResourceReport", -1)
            }
            Message::Report(_) => match flow.message.name().split_once('.') {
                Some((operation, _)) => (operation, -1),
                None => continue,
            },
            _ => continue,
        };
        let left = credit.entry((flow.dialogue, name)).or_default();
        *left += amount;
        prop_assert!(*left >= 0, "nothing asked for {flow:?}");
    }
    Ok(())
}

/// A volume that is reported has been granted in that dialogue.
pub fn no_more_is_carried_than_granted(run: &Run) -> TestCaseResult {
    let mut granted: BTreeMap<_, u64> = BTreeMap::new();
    for flow in flows(run) {
        let total = granted.entry(flow.dialogue).or_default();
        match &flow.message {
            Message::TransactionInstruction(TransactionInstruction::ApplyChargingGprs(it)) => {
                *total += it.max_transferred_volume.unwrap_or_default().0
            }
            Message::TransactionReport(TransactionReport::ChargingReportGprs(it)) => {
                let volumes = [
                    it.volume_if_no_tariff_switch,
                    it.volume_since_last_tariff_switch,
                    it.volume_tariff_switch_interval,
                ];
                prop_assert!(
                    volumes.iter().flatten().map(|it| it.0).sum::<u64>() <= *total,
                    "{flow:?}"
                );
            }
            _ => {}
        }
    }
    Ok(())
}

/// TCAP itself may still abort a dialogue that it has forgotten.
pub fn nothing_is_sent_after_closing(run: &Run) -> TestCaseResult {
    let mut closed = BTreeSet::new();
    for flow in flows(run).filter(
        |it| !matches!(it.message, Message::Tcap(Tcap::Abort(abort)) if abort.cause.is_some()),
    ) {
        let side = (flow.dialogue, &flow.from);
        prop_assert!(!closed.contains(&side), "its sender had closed the dialogue: {flow:?}");
        closed.extend(flow.message.closes_dialogue().then_some(side));
    }
    Ok(())
}

pub fn every_dialogue_is_closed(run: &Run) -> TestCaseResult {
    let mut open: BTreeSet<_> = flows(run)
        .filter(|it| it.message.definition().protocol == Protocol::Cap)
        .map(|it| it.dialogue)
        .collect();
    flows(run)
        .filter(|it| it.message.closes_dialogue())
        .for_each(|it| _ = open.remove(&it.dialogue));
    let is_tacit_end = |record: &&Record| matches!(&record.body, Body::Decision(it) if it.reason.contains("ends without a message"));
    prop_assert!(
        open.len() <= run.records.iter().filter(is_tacit_end).count(),
        "{open:?} stay open"
    );
    Ok(())
}

pub fn every_machine_is_at_rest(run: &Run) -> TestCaseResult {
    let (mut bcsms, mut ssfs, mut calls) = (BTreeMap::new(), BTreeMap::new(), BTreeMap::new());
    for state in states(run) {
        match state.entered {
            Entered::Bcsm(bcsm, point) => {
                _ = bcsms.insert(state.bcsm, (point == bcsm.null().into(), state))
            }
            Entered::Ssf(it) | Entered::GprsSsf(it) => {
                _ = ssfs.insert((state.dialogue, state.segment), (it == SsfState::Idle, state))
            }
        }
    }
    for (is_at_rest, state) in bcsms.into_values().chain(ssfs.into_values()) {
        prop_assert!(is_at_rest, "{state:?} is the last that is heard of it");
    }
    for record in &run.records {
        if let Body::Legs(legs) = &record.body {
            calls.insert(legs.bcsm, legs);
        }
    }
    prop_assert_eq!(calls.into_values().find(|it| !it.segments.is_empty()), None);
    Ok(())
}

/// What each party last noticed.
fn parties(records: &[Record]) -> BTreeMap<&Name, &Party> {
    let noticed = records.iter().filter_map(|record| match &record.body {
        Body::Party(party) => Some((&party.party, &**party)),
        _ => None,
    });
    noticed.collect()
}

/// After an hour of quiet no telephone rings, and whoever can talk to someone is heard by her too.
pub fn company_is_mutual(run: &Run) -> TestCaseResult {
    let hours = run.step_ends.windows(2).filter(|pair| (pair[1] - pair[0]).secs() >= 3600);
    for end in hours.map(|pair| pair[1]) {
        let parties = parties(&run.records[..run.records.partition_point(|it| it.at < end)]);
        for party in parties.values() {
            let hears_back =
                |other| parties.get(other).is_some_and(|it| it.with.contains(&party.party));
            prop_assert!(party.with.iter().all(hears_back), "{party:?}");
            prop_assert_ne!(party.state, PartyState::Ringing, "an hour has passed");
        }
    }
    Ok(())
}

pub fn every_party_is_idle(run: &Run) -> TestCaseResult {
    for party in parties(&run.records).into_values() {
        prop_assert!(
            party.state == PartyState::Idle
                && party.with.is_empty()
                && !party.in_ussd
                && !party.attached,
            "{party:?}"
        );
    }
    Ok(())
}
