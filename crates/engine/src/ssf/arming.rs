//! Arming and disarming EDPs (TS 23.078 4.2.1.1, 4.4.4 and 4.6.2.19).

use std::ops::RangeInclusive;

use caravan_model::{
    Clause, Duration, LegId,
    bcsm::{Arming, Dp},
    message::{
        cap::{BcsmEvent, ChangeOfLocation, MonitorMode, RequestReportBcsmEvent},
        report::CapError,
    },
    record::{Severity, Subject, Text, TimerName},
};

use super::{Expiry, Ssf, machine::arming_for, mid_call::grammar};
use crate::{
    association::{Association, Leg, Progress},
    cap::{ARMING_RULES, Outcome, refuse, within},
    net::{Net, Site, Timer},
};

const IMPLICIT_DISARMING: Clause = "TS 23.078 4.4.4";
const REQUEST_REPORT: Clause = "TS 23.078 4.6.2.19";

const TNRY: RangeInclusive<Duration> = Duration::from_secs(10)..=Duration::from_secs(40);
const DIGIT_TIME: RangeInclusive<Duration> = Duration::from_secs(1)..=Duration::from_secs(127);

#[derive(Clone, Debug, Hash)]
pub struct Edp {
    pub dp: Dp,
    pub leg: LegId,
    pub arming: Arming,
    pub event: BcsmEvent,
    site: Option<Site>,
    tnry: Option<Timer>,
}

impl Edp {
    fn record(&self, net: &mut Net, armed: Arming, reason: impl Into<Text>, clause: Clause) {
        let subject = Subject::Arming { dp: self.dp, leg: Some(self.leg), armed };
        net.decide_at(self.site, subject, reason, clause);
    }

    fn disarm(&mut self, net: &mut Net, reason: impl Into<Text>, clause: Clause) {
        self.record(net, Arming::Disarmed, reason, clause);
        net.stop(&mut self.tnry);
    }
}

impl Ssf {
    pub fn edp(&self, dp: Dp, leg: LegId) -> Option<&Edp> {
        self.edps.iter().find(|edp| edp.dp == dp && edp.leg == leg)
    }

    /// Arms all the events, or none.
    pub fn request_report(
        &mut self,
        net: &mut Net,
        request: &RequestReportBcsmEvent,
        call: &Association,
    ) -> Outcome {
        let mut checked = Vec::with_capacity(request.bcsm_events.len());
        for event in &request.bcsm_events {
            checked.push((event, self.check(net, event, call)?));
        }
        self.edps.reserve(checked.len());
        for (event, (leg, arming)) in checked {
            let dp = event.event_type_bcsm;
            let old = self.edps.iter().position(|old| (old.dp, old.leg) == (dp, leg.id));
            let tnry = old.and_then(|old| self.edps.remove(old).tnry);
            leg.focus(net);
            self.refresh_tssf(leg.segment);
            let mut edp =
                Edp { dp, leg: leg.id, arming, event: event.clone(), site: net.site, tnry };
            if dp.is_mid_call() {
                self.digits.reset(net);
            }
            if arming == Arming::Disarmed {
                edp.disarm(net, "The gsmSCF asked for monitor mode transparent", ARMING_RULES);
                continue;
            }
            edp.record(net, arming, "The gsmSCF asked for it", ARMING_RULES);
            event.application_timer.into_iter().for_each(|time| check_tnry(net, time));
            self.edps.push(edp);
        }
        Ok(())
    }

    pub(super) fn disarm_implicitly(
        &mut self,
        net: &mut Net,
        met: Dp,
        leg: LegId,
        call: &Association,
    ) {
        self.edps.retain_mut(|edp| {
            if !met.disarms(leg, edp.dp, edp.leg)
                || call.segment_of(edp.leg) != call.segment_of(leg)
            {
                return true;
            }
            let itself = (edp.dp, edp.leg) == (met, leg);
            let stays = itself && edp.event.automatic_rearm;
            match itself {
                _ if stays => {
                    edp.record(net, edp.arming, "It is rearmed automatically", IMPLICIT_DISARMING)
                }
                true => edp.disarm(net, "An EDP is disarmed once it is met", ARMING_RULES),
                false => edp.disarm(
                    net,
                    [met.name(), " disarms it implicitly"].concat(),
                    IMPLICIT_DISARMING,
                ),
            }
            stays
        });
    }

    pub fn disarm_where(&mut self, net: &mut Net, chosen: impl Fn(&Edp) -> bool, why: &str) {
        for mut edp in self.edps.extract_if(.., |edp| chosen(edp)) {
            edp.disarm(net, ["It can no longer be met: ", why].concat(), ARMING_RULES);
        }
    }

    /// TNRy runs while its leg rings.
    pub(super) fn review_edps(&mut self, net: &mut Net, call: &Association) {
        for edp in self.edps.iter_mut().filter(|edp| edp.dp.is_no_answer()) {
            let is_ringing = |leg: &&Leg| {
                leg.circuit.is_some()
                    && leg.progress == Progress::Alerting
                    && leg.times.answered.is_none()
            };
            match edp.event.application_timer.zip(call.leg(edp.leg).filter(is_ringing)) {
                Some((time, leg)) if edp.tnry.is_none() => {
                    leg.focus(net);
                    edp.tnry = Some(net.start(TimerName::Tnry, time));
                }
                Some(_) => {}
                None => net.stop(&mut edp.tnry),
            }
        }
        if !self.edps.iter().any(|edp| edp.dp.is_mid_call()) {
            self.digits.reset(net);
        }
    }

    pub(super) fn expire_tnry(&mut self, timer: Timer) -> Option<Expiry> {
        self.edps
            .iter_mut()
            .find_map(|edp| timer.claim(&mut edp.tnry).then_some(Expiry::NoAnswer(edp.leg)))
    }

    fn check<'a>(
        &self,
        net: &Net,
        event: &BcsmEvent,
        call: &'a Association,
    ) -> Outcome<(&'a Leg, Arming)> {
        let (dp, phase) = (event.event_type_bcsm, self.terms.phase);
        let name = dp.event_type();
        let leg = self.leg_for(dp, event.leg_id, call);
        let case = leg.as_ref().ok().copied().or(call.legs.first()).map(|leg| leg.case);
        let interrupts = event.monitor_mode == MonitorMode::Interrupted;
        let why = if let Some(case) = case.filter(|case| !dp.edp_cases().contains(case)) {
            format!("{name} is not an event of the {} of an {case} call", case.bcsm().name())
        } else if phase < dp.since() {
            format!("{name} needs phase {}, and this dialogue runs at phase {phase}", dp.since())
        } else if let Some(lacking) = dp.functionality().filter(|it| !self.offers(net, *it)) {
            format!("{name} needs {lacking}, which this switch does not offer")
        } else if interrupts && (dp.notifies_only() || phase < dp.interrupts_since()) {
            format!("{name} cannot suspend a call at phase {phase}. Arm it as notifyAndContinue")
        } else if dp.is_set_up() && event.monitor_mode == MonitorMode::NotifyAndContinue {
            format!("{name} is never only notified. Arm it as interrupted")
        } else {
            let arming = arming_for(event.monitor_mode);
            check_criteria(event, arming)?;
            return Ok((leg?, arming));
        };
        refuse(CapError::UnexpectedDataValue, why)
    }

    fn leg_for<'a>(&self, dp: Dp, named: Option<LegId>, call: &'a Association) -> Outcome<&'a Leg> {
        let name = dp.event_type();
        match (named, dp.legs(), call.legs.as_slice()) {
            (Some(leg), [only], _) if !dp.happens_on(leg) => refuse(
                CapError::UnknownLegId,
                format!("{name} happens on leg {only}, not on leg {leg}"),
            ),
            (Some(leg), ..) => call.named(leg),
            (None, _, [only]) if dp.happens_on(only.id) && !only.is_caller() => Ok(only),
            (None, [only], _) => call.named(*only),
            (None, ..) => refuse(
                CapError::MissingParameter,
                format!("{name} needs a legID: 1 for the caller, 2 for the called party"),
            ),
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
        let (least, most) = TNRY.into_inner();
        format!(
            "applicationTimer {time} is outside {least} to {most}, so a real switch may refuse it."
        )
    } else {
        return;
    };
    net.finding(Severity::Warning, problem, Some(REQUEST_REPORT));
}

fn check_criteria(event: &BcsmEvent, arming: Arming) -> Outcome {
    let dp = event.event_type_bcsm;
    if event.automatic_rearm && !(dp.can_rearm() && arming == Arming::EdpN) {
        let why = "automaticRearm is only for mid-call, position and service events that are armed as notifyAndContinue";
        return refuse(CapError::UnexpectedParameter, why);
    }
    let (places, collects) = (&event.change_of_position_control_info, dp == Dp::CollectedInfo);
    let criteria = [
        (
            "applicationTimer",
            event.application_timer.is_some(),
            dp.is_no_answer(),
            "the no-answer events",
        ),
        (
            "midCallControlInfo",
            event.mid_call_control_info.is_some(),
            dp.is_mid_call(),
            "the mid-call events",
        ),
        (
            "changeOfPositionControlInfo",
            places.is_some(),
            dp.is_change_of_position(),
            "a change of position",
        ),
        ("numberOfDigits", event.number_of_digits.is_some(), collects, "collectedInfo"),
        ("interDigitTimeout", event.inter_digit_timeout.is_some(), collects, "collectedInfo"),
    ];
    if let Some((name, .., events)) = criteria.iter().find(|(_, given, fits, _)| *given && !fits) {
        return refuse(
            CapError::UnexpectedParameter,
            format!("{name} is for {events}, not for {}", dp.event_type()),
        );
    }
    within(
        "applicationTimer",
        event.application_timer,
        Duration::ZERO..=Duration::from_secs(2047),
    )?;
    within("interDigitTimeout", event.inter_digit_timeout, DIGIT_TIME)?;
    if let Some(info) = &event.mid_call_control_info {
        grammar(info).check()?;
        within("interDigitTimeout", info.inter_digit_timeout, DIGIT_TIME)?;
    }
    places.iter().flatten().try_for_each(|place| match place {
        ChangeOfLocation::CellGlobalId(it) | ChangeOfLocation::ServiceAreaId(it) => {
            within("the number of octets in a cell or service area", it.count(), 7..=7)
        }
        ChangeOfLocation::LocationAreaId(it) => {
            within("the number of octets in a location area", it.count(), 5..=5)
        }
        _ => Ok(()),
    })
}
