//! Arming and disarming EDPs (TS 23.078 4.2.1.1, 4.4.4 and 4.6.2.19).

use std::ops::RangeInclusive;

use caravan_model::{
    Clause, Duration, LegId, Phase,
    bcsm::{Arming, CallCase, Dp},
    message::{
        cap::{BcsmEvent, MidCallControlInfo, MonitorMode, RequestReportBcsmEvent},
        report::CapError,
    },
    record::{Severity, Subject, Text},
};

use super::{
    Situation, Ssf,
    instructions::{Refusal, refuse},
};
use crate::net::Net;

const ARMING_RULES: Clause = "TS 23.078 4.2.1.1";
const IMPLICIT_DISARMING: Clause = "TS 23.078 4.4.4";
const REQUEST_REPORT: Clause = "TS 23.078 4.6.2.19";

const TNRY: RangeInclusive<Duration> = Duration::from_secs(10)..=Duration::from_secs(40);

#[derive(Clone, Debug)]
pub struct Edp {
    pub dp: Dp,
    pub leg: LegId,
    pub arming: Arming,
    pub application_timer: Option<Duration>,
    pub mid_call: Option<MidCallControlInfo>,
    automatic_rearm: bool,
}

impl Edp {
    fn record(&self, net: &mut Net, armed: Arming, reason: impl Into<Text>, clause: Clause) {
        let subject = Subject::Arming { dp: self.dp, leg: Some(self.leg), armed };
        net.decide(subject, reason, clause);
    }
}

impl Ssf {
    pub(super) fn edp(&self, dp: Dp, leg: LegId) -> Option<&Edp> {
        self.edps.iter().find(|edp| edp.dp == dp && edp.leg == leg)
    }

    /// Arms all the events, or none.
    pub(super) fn request_report(
        &mut self,
        net: &mut Net,
        request: &RequestReportBcsmEvent,
        situation: Situation,
    ) -> Result<(), Refusal> {
        let events = request.bcsm_events.iter();
        let checked = events.map(|event| check(event, situation.case, self.terms.phase));
        for edp in checked.collect::<Result<Vec<_>, _>>()? {
            self.edps.retain(|old| (old.dp, old.leg) != (edp.dp, edp.leg));
            if edp.dp.is_mid_call() {
                self.digits.reset(net);
            }
            if edp.arming == Arming::Disarmed {
                edp.record(
                    net,
                    edp.arming,
                    "The gsmSCF asked for monitor mode transparent",
                    ARMING_RULES,
                );
                continue;
            }
            edp.record(net, edp.arming, "The gsmSCF asked for it", ARMING_RULES);
            if let Some(time) = edp.application_timer {
                check_tnry(net, time);
            }
            self.edps.push(edp);
        }
        Ok(())
    }

    pub(super) fn disarm_implicitly(&mut self, net: &mut Net, met: Dp, leg: LegId) {
        self.edps.retain(|edp| {
            if !met.disarms(leg, edp.dp, edp.leg) {
                return true;
            }
            let itself = (edp.dp, edp.leg) == (met, leg);
            if itself && edp.automatic_rearm {
                edp.record(net, edp.arming, "It is rearmed automatically", IMPLICIT_DISARMING);
                return true;
            }
            match itself {
                true => edp.record(
                    net,
                    Arming::Disarmed,
                    "An EDP is disarmed once it is met",
                    ARMING_RULES,
                ),
                false => edp.record(
                    net,
                    Arming::Disarmed,
                    format!("{met} disarms it implicitly"),
                    IMPLICIT_DISARMING,
                ),
            }
            false
        });
    }

    pub(super) fn disarm_all(&mut self, net: &mut Net, why: &str) {
        for edp in self.edps.drain(..) {
            edp.record(
                net,
                Arming::Disarmed,
                format!("It can no longer be met: {why}"),
                ARMING_RULES,
            );
        }
    }
}

/// Switches differ in what they do with such a timer, so it is obeyed with a warning.
fn check_tnry(net: &mut Net, time: Duration) {
    let network = net.plmn().no_answer;
    let problem = if time >= network {
        format!(
            "applicationTimer {time} must be shorter than the network's no-answer time of {network}."
        )
    } else if !TNRY.contains(&time) {
        format!(
            "applicationTimer {time} is outside {} to {}, so a real switch may refuse it.",
            TNRY.start(),
            TNRY.end()
        )
    } else {
        return;
    };
    net.finding(Severity::Warning, problem, Some(REQUEST_REPORT));
}

fn check(event: &BcsmEvent, case: CallCase, phase: Phase) -> Result<Edp, Refusal> {
    let dp = event.event_type_bcsm;
    let name = dp.event_type();
    if !dp.edp_cases().contains(&case) {
        let bcsm = case.bcsm().name();
        return refuse(
            CapError::UnexpectedDataValue,
            format!("{name} is not an event of the {bcsm} of an {case} call"),
        );
    }
    if phase < dp.since() {
        let why =
            format!("{name} needs phase {}, and this dialogue runs at phase {phase}", dp.since());
        return refuse(CapError::UnexpectedDataValue, why);
    }
    let arming = match event.monitor_mode {
        MonitorMode::Interrupted if dp.notifies_only() => {
            let why = format!("{name} cannot suspend a call. Arm it as notifyAndContinue");
            return refuse(CapError::UnexpectedDataValue, why);
        }
        MonitorMode::Interrupted => Arming::EdpR,
        MonitorMode::NotifyAndContinue => Arming::EdpN,
        MonitorMode::Transparent => Arming::Disarmed,
    };
    check_criteria(event, arming)?;
    Ok(Edp {
        dp,
        leg: check_leg(dp, event.leg_id)?,
        arming,
        application_timer: event.application_timer,
        mid_call: event.mid_call_control_info.clone(),
        automatic_rearm: event.automatic_rearm,
    })
}

fn check_leg(dp: Dp, leg: Option<LegId>) -> Result<LegId, Refusal> {
    let name = dp.event_type();
    match (leg, dp.legs()) {
        (Some(leg), legs) if legs.contains(&leg) => Ok(leg),
        (None, [only]) => Ok(*only),
        (None, _) => refuse(
            CapError::MissingParameter,
            format!("{name} needs a legID: 1 for the caller, 2 for the called party"),
        ),
        (Some(leg), [only]) => refuse(
            CapError::UnknownLegId,
            format!("{name} happens on leg {only}, not on leg {leg}"),
        ),
        (Some(leg), _) => refuse(CapError::UnknownLegId, format!("this call has no leg {leg}")),
    }
}

fn check_criteria(event: &BcsmEvent, arming: Arming) -> Result<(), Refusal> {
    let dp = event.event_type_bcsm;
    let name = dp.event_type();
    if event.automatic_rearm && !(dp.can_rearm() && arming == Arming::EdpN) {
        let why = "automaticRearm is only for mid-call, position and service events that are armed as notifyAndContinue";
        return refuse(CapError::UnexpectedParameter, why);
    }
    if let Some(time) = event.application_timer {
        if !dp.is_no_answer() {
            return refuse(
                CapError::UnexpectedParameter,
                format!("applicationTimer is for the no-answer events, not for {name}"),
            );
        }
        if time > Duration::from_secs(2047) {
            return refuse(CapError::ParameterOutOfRange, "applicationTimer is at most 2047s");
        }
    }
    match &event.mid_call_control_info {
        Some(_) if !dp.is_mid_call() => refuse(
            CapError::UnexpectedParameter,
            format!("midCallControlInfo is for the mid-call events, not for {name}"),
        ),
        Some(info) => check_mid_call(info),
        None => Ok(()),
    }
}

fn check_mid_call(info: &MidCallControlInfo) -> Result<(), Refusal> {
    let (least, most) = (info.minimum_number_of_digits, info.maximum_number_of_digits);
    let strings = [&info.start_digit, &info.end_of_reply_digit, &info.cancel_digit];
    let why = if !(1 <= least && least <= most && most <= 30) {
        "the numbers of digits must be from 1 to 30, with the minimum not above the maximum"
    } else if strings.into_iter().flatten().any(|keys| keys.as_str().len() > 2) {
        "startDigit, endOfReplyDigit and cancelDigit are one or two keys each"
    } else if !(1000..=127_000).contains(&info.inter_digit_timeout.millis()) {
        "interDigitTimeout must be from 1s to 127s"
    } else {
        return Ok(());
    };
    refuse(CapError::ParameterOutOfRange, why)
}
