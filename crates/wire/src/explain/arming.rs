//! Which events are armed (TS 23.078 4.2.1.1 and 4.4.4).

use std::fmt;

use caravan_model::{
    Clause, Duration, LegId, Phase,
    bcsm::{Arming, CallCase, Dp},
    message::cap::{MonitorMode, RequestReportBcsmEvent},
    record::{Severity, Subject},
};

use super::{recorder::Recorder, switch::CROSSING};

const ARMING_RULES: Clause = "TS 23.078 4.2.1.1";
const IMPLICIT_DISARMING: Clause = "TS 23.078 4.4.4";
const REQUEST_REPORT: Clause = "TS 23.078 4.6.2.19";

struct Edp {
    dp: Dp,
    leg: LegId,
    arming: Arming,
    automatic_rearm: bool,
    /// Why it is armed no longer.
    disarmed: Option<Disarmed>,
}

#[derive(Clone, Copy)]
enum Disarmed {
    /// By the gsmSCF, or with the call or the dialogue.
    At(Duration),
    By(Dp),
    /// Switches differ on whether a DP at which the call is forwarded disarms others.
    Perhaps,
}

/// Every event that has been armed in the dialogue.
#[derive(Default)]
pub struct Events(Vec<Edp>);

impl Edp {
    fn record(&self, out: &mut Recorder, armed: Arming, why: fmt::Arguments, clause: Clause) {
        out.decide(Subject::Arming { dp: self.dp, leg: Some(self.leg), armed }, why, clause);
    }
}

impl Events {
    fn armed(&self) -> impl Iterator<Item = &Edp> {
        self.0.iter().filter(|edp| edp.disarmed.is_none())
    }

    pub fn is_empty(&self) -> bool {
        self.armed().next().is_none()
    }

    pub fn has_request(&self) -> bool {
        self.armed().any(|edp| edp.arming == Arming::EdpR)
    }

    pub fn arming(&self, dp: Dp, leg: LegId) -> Option<Arming> {
        self.armed().find(|edp| (edp.dp, edp.leg) == (dp, leg)).map(|edp| edp.arming)
    }

    /// In a call of two parties most events have only one leg, whatever a message says or omits.
    pub fn leg_of_report(&self, dp: Dp, named: Option<LegId>, several: bool) -> LegId {
        match (named, dp.legs()) {
            (Some(leg), _) if several => leg,
            (_, [only]) => *only,
            (Some(leg), _) => leg,
            (None, _) => {
                self.armed().find(|edp| edp.dp == dp).map_or(LegId::CALLING, |edp| edp.leg)
            }
        }
    }

    pub fn request(
        &mut self,
        out: &mut Recorder,
        request: &RequestReportBcsmEvent,
        case: Option<CallCase>,
        phase: Option<Phase>,
        several: bool,
    ) {
        for event in &request.bcsm_events {
            let dp = event.event_type_bcsm;
            if let Some(problem) = fault(dp, case.filter(|_| !several), phase) {
                out.finding(Severity::Error, problem, REQUEST_REPORT);
            }
            let arming = match event.monitor_mode {
                MonitorMode::Interrupted => Arming::EdpR,
                MonitorMode::NotifyAndContinue => Arming::EdpN,
                MonitorMode::Transparent => Arming::Disarmed,
            };
            // A leg beyond the second is armed before the capture shows that there is one.
            let named =
                event.leg_id.filter(|leg| several || dp.legs().len() > 1 || *leg > LegId::CALLED);
            for &leg in named.as_ref().map_or(dp.legs(), std::slice::from_ref) {
                let disarmed = (arming == Arming::Disarmed).then_some(Disarmed::At(out.now));
                let edp = Edp { dp, leg, arming, automatic_rearm: event.automatic_rearm, disarmed };
                edp.record(out, arming, format_args!("the gsmSCF asked for it"), ARMING_RULES);
                match self.0.iter_mut().find(|old| (old.dp, old.leg) == (dp, leg)) {
                    Some(old) => *old = edp,
                    None => self.0.push(edp),
                }
            }
        }
    }

    /// The finding for a report of an event that is not armed, unless it has an excuse.
    pub fn not_armed(&self, out: &mut Recorder, dp: Dp, leg: LegId) {
        let earlier = self.0.iter().find(|edp| (edp.dp, edp.leg) == (dp, leg));
        let (why, clause) = match earlier.and_then(|edp| edp.disarmed) {
            Some(Disarmed::Perhaps) => return,
            Some(Disarmed::At(time)) if out.now - time <= CROSSING => return,
            Some(Disarmed::At(_)) => ("is no longer armed".into(), ARMING_RULES),
            Some(Disarmed::By(met)) if met == dp => {
                ("is not armed again since its last report".into(), ARMING_RULES)
            }
            Some(Disarmed::By(met)) => {
                (format!("is no longer armed: {met} disarmed it"), IMPLICIT_DISARMING)
            }
            None => ("was never armed".into(), ARMING_RULES),
        };
        let problem = format!("{} on leg {leg} is reported, but {why}.", dp.event_type());
        out.finding(Severity::Error, problem, clause);
    }

    pub fn disarm_implicitly(
        &mut self,
        out: &mut Recorder,
        met: Dp,
        leg: LegId,
        several: bool,
        forwarded: bool,
    ) {
        for edp in self.0.iter_mut().filter(|edp| edp.disarmed.is_none()) {
            let itself = (edp.dp, edp.leg) == (met, leg);
            // Another leg may be in another call segment, where this DP changes nothing.
            let spared = (itself && edp.automatic_rearm) || (several && edp.leg != leg);
            if met.disarms(leg, edp.dp, edp.leg) && !spared {
                edp.disarmed = Some(if forwarded { Disarmed::Perhaps } else { Disarmed::By(met) });
                edp.record(
                    out,
                    Arming::Disarmed,
                    format_args!("{met} disarms it"),
                    IMPLICIT_DISARMING,
                );
            }
        }
    }

    pub fn disarm_all(&mut self, out: &mut Recorder, why: &str) {
        for edp in self.0.iter_mut().filter(|edp| edp.disarmed.is_none()) {
            edp.disarmed = Some(Disarmed::At(out.now));
            edp.record(out, Arming::Disarmed, format_args!("{why}"), ARMING_RULES);
        }
    }
}

/// The call case is a guess, so only its BCSM counts.
fn fault(dp: Dp, case: Option<CallCase>, phase: Option<Phase>) -> Option<String> {
    let name = dp.event_type();
    if let Some(bcsm) = case.map(CallCase::bcsm)
        && !dp.edp_cases().iter().any(|case| case.bcsm() == bcsm)
    {
        return Some(format!("{name} cannot be armed in the {}.", bcsm.name()));
    }
    let phase = phase.filter(|phase| *phase < dp.since())?;
    Some(format!("{name} needs phase {}, and this dialogue runs at phase {phase}.", dp.since()))
}
