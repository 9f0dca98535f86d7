//! The SSF of one dialogue about a short message, a GPRS session or a PDP context
//! (TS 23.078 6.5.3 and 7.5).
//!
//! A dialogue about a session also covers its PDP contexts, so requests and EDPs name their
//! context. `None` is the session or the short message; on an EDP of a context, it is all of them.

use caravan_model::{
    InvokeId, LegId, PdpId,
    bcsm::{Arming, Bcsm, CallCase, Dp},
    csi::{CsiKind, DefaultCallHandling, TdpData},
    message::{
        Tcap,
        cap::MonitorMode,
        report::{CapError, MessageType},
        transaction::{ResetTssf, TransactionInstruction, TransactionReport},
    },
    network::Role,
    record::{Code, Entered, Relationship, Severity, SsfState, Subject, Text},
};

use super::machine::{self, KEEPS_CONTROL, Machine, NOTHING_LEFT, ONLY_HEARS};
use crate::{
    cap::{Cap, Outcome, RELATIONSHIP_RULES, Refusal, refuse},
    net::{Net, Site, Timer},
};

const WAITS: &str = "It waits for the gsmSCF";

#[derive(Clone, Debug, Hash)]
pub struct TransactionSsf {
    pub cap: Cap,
    csi: CsiKind,
    default_handling: DefaultCallHandling,
    /// The PDP context, if the dialogue is about that alone.
    pub own: Option<PdpId>,
    machine: Machine,
    relationship: Relationship,
    requests: Vec<Option<PdpId>>,
    edps: Vec<Edp>,
    /// Reports whose result has yet to come, and how long the end waits for them.
    unconfirmed: usize,
    lingering: Option<Timer>,
}

#[derive(Clone, Debug, Hash)]
struct Edp {
    dp: Dp,
    context: Option<PdpId>,
    arming: Arming,
    site: Option<Site>,
}

impl Edp {
    fn record(&self, net: &mut Net, armed: Arming, reason: impl Into<Text>) {
        let subject = Subject::Arming { dp: self.dp, leg: Some(LegId::CALLING), armed };
        net.decide_at(self.site, subject, reason, self.dp.model().clause());
    }
}

impl TransactionSsf {
    /// Sends the Initial DP for the state model that is in focus.
    pub fn open(
        net: &mut Net,
        (csi, tdp): (CsiKind, &TdpData),
        own: Option<PdpId>,
        initial: TransactionReport,
    ) -> Option<Self> {
        let scf = net.directory.addressed(&tdp.gsm_scf_address)?;
        let mut ssf = Self {
            cap: Cap::new(net.begin(scf, initial)),
            csi,
            default_handling: tdp.default_call_handling,
            own,
            machine: Machine::new(net.site),
            relationship: Relationship::Control,
            requests: vec![own],
            edps: Vec::new(),
            unconfirmed: 0,
            lingering: None,
        };
        let subject = Subject::Relationship { csi: Some(csi), relationship: ssf.relationship };
        net.decide(subject, WAITS, RELATIONSHIP_RULES);
        ssf.review(net, false);
        Some(ssf)
    }

    pub fn has_ended(&self) -> bool {
        self.relationship == Relationship::None
    }

    pub fn is_closed(&self) -> bool {
        self.has_ended() && self.lingering.is_none()
    }

    pub fn waits_for(&self, context: Option<PdpId>) -> bool {
        self.requests.contains(&context)
    }

    pub fn send(&mut self, net: &mut Net, report: TransactionReport) {
        self.unconfirmed += usize::from(report.confirmation().is_some());
        self.cap.send(net, report);
    }

    pub fn confirmed(&mut self, net: &mut Net) {
        self.unconfirmed = self.unconfirmed.saturating_sub(1);
        if self.unconfirmed == 0 && self.lingering.is_some() {
            net.stop(&mut self.lingering);
            self.cap.close(net);
        }
    }

    /// An instruction has been carried out or refused.
    pub fn answer(
        &mut self,
        net: &mut Net,
        instruction: &TransactionInstruction,
        invoke: Option<InvokeId>,
        outcome: Outcome,
    ) {
        self.machine.is_stale = true;
        if let Some((refusal, invoke)) = outcome.err().zip(invoke) {
            let error = |error| instruction.refusal(error).map(Into::into);
            self.cap.refuse_with(net, instruction.definition(), invoke, refusal, error);
        }
    }

    pub fn in_control(&self) -> Outcome {
        if self.relationship == Relationship::Control {
            return Ok(());
        }
        let why = "the gsmSCF only monitors. Keep an event armed as interrupted to stay in control";
        let error = Some(CapError::UnexpectedComponentSequence);
        Err(Refusal { error, why: why.into(), clause: Some(RELATIONSHIP_RULES) })
    }

    pub fn suspended(&self, context: Option<PdpId>) -> Outcome {
        let why = match self.requests.first() {
            _ if self.waits_for(context) => return Ok(()),
            Some(Some(other)) => format!("it is PDP context {other} that waits. Name that one"),
            Some(None) => "it is the session that waits. Name no PDP context".into(),
            None => "nothing waits for instructions. Send it after an Initial DP, or after an event that is armed as interrupted".into(),
        };
        refuse(CapError::UnexpectedComponentSequence, why)
    }

    pub fn resume(&mut self, context: Option<PdpId>) -> Outcome {
        self.suspended(context)?;
        self.withdraw_request(context);
        Ok(())
    }

    pub fn withdraw_request(&mut self, context: Option<PdpId>) {
        self.requests.retain(|it| *it != context);
    }

    pub fn reset_timer(&mut self, reset: ResetTssf) -> Outcome {
        self.suspended(self.requests.first().copied().flatten())?;
        self.machine.reset_timer(reset.timervalue)
    }

    /// Arms all the events in the state model that is in focus, or none.
    pub fn arm(
        &mut self,
        net: &mut Net,
        case: CallCase,
        context: Option<PdpId>,
        events: &[(Dp, MonitorMode)],
    ) -> Outcome {
        if events.iter().any(|(_, mode)| *mode != MonitorMode::Transparent) {
            self.in_control()?;
        }
        for &(dp, mode) in events {
            let why = match dp.edp_cases() {
                [] => "is only ever a trigger".into(),
                cases if !cases.contains(&case) => {
                    format!("is no event that can be armed in the {} model", case.bcsm().name())
                }
                _ if dp.notifies_only() && mode == MonitorMode::Interrupted => {
                    "suspends nothing. Arm it as notifyAndContinue".into()
                }
                _ => continue,
            };
            return refuse(CapError::UnexpectedDataValue, format!("{} {why}", dp.event_type()));
        }
        for &(dp, mode) in events {
            let edp = Edp { dp, context, arming: machine::arming_for(mode), site: net.site };
            edp.record(net, edp.arming, "The gsmSCF asked for it");
            self.edps.retain(|old| (old.dp, old.context) != (dp, context));
            // A disarmed EDP of one context stays, as an exception from one for all contexts.
            self.edps.push(edp);
        }
        Ok(())
    }

    /// Disarms what the DP rules out. If it was armed, says how to report it.
    pub fn encounter(
        &mut self,
        net: &mut Net,
        dp: Dp,
        context: Option<PdpId>,
    ) -> Option<MessageType> {
        let armed = |context| self.edps.iter().find(|it| (it.dp, it.context) == (dp, context));
        let arming = armed(context).or(armed(None)).map(|it| it.arming);
        let what = match dp.model() {
            Bcsm::GprsSession => "the session",
            Bcsm::PdpContext => "the PDP context",
            _ => "the short message",
        };
        let message_type = arming
            .filter(|it| *it != Arming::Disarmed)
            .map(|it| machine::announce(net, (dp, LegId::CALLING), it, what));
        if message_type == Some(MessageType::Request) {
            self.requests.push(context);
            self.machine.is_stale = true;
        }
        let is_ruled_out = |it: &Edp| {
            it.context == context
                && it.arming != Arming::Disarmed
                && dp.disarms(LegId::CALLING, it.dp, LegId::CALLING)
        };
        self.disarm_where(net, is_ruled_out, &format!("{dp} has been met"));
        message_type
    }

    /// Disarms the EDPs of one PDP context, or without one, all.
    pub fn disarm(&mut self, net: &mut Net, context: Option<PdpId>, why: &str) {
        self.disarm_where(net, |it| context.is_none() || it.context == context, why);
    }

    fn disarm_where(&mut self, net: &mut Net, chosen: impl Fn(&Edp) -> bool, why: &str) {
        for edp in
            self.edps.extract_if(.., |it| chosen(it)).filter(|it| it.arming != Arming::Disarmed)
        {
            edp.record(net, Arming::Disarmed, why.to_owned());
        }
    }

    /// Brings Tssf, the state and the relationship into line with what is armed and pending.
    pub fn review(&mut self, net: &mut Net, owes_reports: bool) {
        if self.has_ended() {
            return;
        }
        let has = |arming| self.edps.iter().any(|it| it.arming == arming);
        let (state, relationship, why) = if !self.requests.is_empty() {
            (SsfState::WaitingForInstructions, Relationship::Control, WAITS)
        } else if has(Arming::EdpR) {
            (SsfState::Monitoring, Relationship::Control, KEEPS_CONTROL)
        } else if has(Arming::EdpN) || owes_reports {
            (SsfState::Monitoring, Relationship::Monitor, ONLY_HEARS)
        } else {
            (SsfState::Idle, Relationship::None, NOTHING_LEFT)
        };
        let site = std::mem::replace(&mut net.site, self.machine.site);
        let kind = if net.me().role == Role::Sgsn { Entered::GprsSsf } else { Entered::Ssf };
        self.machine.enter(net, kind, (state, why), self.cap.dialogue.id);
        machine::relate(net, &mut self.relationship, Some(self.csi), (relationship, why));
        match self.unconfirmed {
            _ if !self.has_ended() => {}
            0 => self.cap.close(net),
            _ => self.lingering = Some(net.delay(net.plmn().tssf)),
        }
        net.site = site;
    }

    /// What has gone wrong, if this is its Tssf.
    pub fn expire(&mut self, net: &mut Net, timer: Timer) -> Option<String> {
        if timer.claim(&mut self.lingering) {
            self.cap.send(net, Tcap::ABORT);
        }
        let time = self.machine.patience;
        self.machine.expires(timer).then(|| {
            format!("Tssf expired: the gsmSCF did not continue, connect or release within {time}.")
        })
    }

    /// What has gone wrong, unless the gsmSCF has closed the dialogue in good order.
    pub fn closed_by_scf(
        &mut self,
        net: &mut Net,
        how: &Tcap,
        owes_reports: bool,
    ) -> Option<&'static str> {
        self.unconfirmed = 0;
        net.stop(&mut self.lingering);
        match how {
            _ if self.has_ended() => None,
            Tcap::End(_) if self.requests.is_empty() => {
                if owes_reports || self.edps.iter().any(|it| it.arming != Arming::Disarmed) {
                    net.finding(
                        Severity::Warning,
                        super::ENDED_EARLY.into(),
                        Some(RELATIONSHIP_RULES),
                    );
                }
                self.disarm(net, None, "The gsmSCF has ended the dialogue");
                None
            }
            Tcap::End(_) => Some("The gsmSCF ended the dialogue while an instruction was awaited."),
            _ => Some("The gsmSCF aborted the dialogue."),
        }
    }

    /// Gives the dialogue up. Says whether the default handling releases what it was about.
    pub fn fail(&mut self, net: &mut Net, code: Option<Code>, problem: &str) -> bool {
        let releases = self.default_handling == DefaultCallHandling::Release;
        let handling = if releases { "release" } else { "go on without the service" };
        let message =
            format!("{problem} The default handling of the {} is to {handling}.", self.csi);
        net.coded(code, Severity::Error, message, Some(self.csi.default_handling_clause()));
        self.cap.send(net, Tcap::ABORT);
        self.disarm(net, None, "The dialogue has failed");
        self.requests.clear();
        self.unconfirmed = 0;
        self.review(net, false);
        releases
    }
}
