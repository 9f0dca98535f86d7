//! The gsmSSF of one call segment in one dialogue: process CS_gsmSSF (TS 23.078 4.5.7).
//!
//! Call control tells it about DPs and gets [`Order`]s back. It never touches a leg itself.

mod arming;
mod charging;
mod digits;
mod instructions;

use caravan_model::{
    Cause, Duration, LegId, Phase,
    bcsm::{Arming, CallCase, Dp},
    csi::{CsiKind, DefaultCallHandling},
    message::{
        Empty, Message, Tcap,
        cap::Connect,
        map::ForwardingData,
        report::{EventReportBcsm, EventSpecificInformation, InitialDp, MessageType, Report},
    },
    record::{Entered, Relationship, Severity, SsfState, Subject, TimerName},
};

use self::{arming::Edp, charging::Charging, digits::Collector};
use crate::{
    directory::NodeId,
    net::{Dialogue, Net, Timer},
};

const PROCESS: &str = "TS 23.078 4.5.7.4";
const RELATIONSHIP_RULES: &str = "TS 23.078 4.2.2";

/// A DP that the BCSM has met.
#[derive(Clone, Debug)]
pub struct Encounter {
    pub dp: Dp,
    pub leg: LegId,
    pub cause: Option<Cause>,
    /// The forwarding that follows if the call continues.
    pub forwarding: Option<ForwardingData>,
    pub detail: EventSpecificInformation,
}

impl Encounter {
    pub fn new(dp: Dp, leg: LegId) -> Self {
        let detail = EventSpecificInformation::default();
        Self { dp, leg, cause: None, forwarding: None, detail }
    }

    /// The Event Specific Information of TS 23.078 4.6.1.6.2.
    fn specific_information(&self, phase: Phase) -> EventSpecificInformation {
        let mut detail = self.detail.clone();
        match self.dp {
            Dp::RouteSelectFailure => detail.failure_cause = self.cause,
            Dp::OBusy | Dp::TBusy => detail.busy_cause = self.cause,
            Dp::ODisconnect | Dp::TDisconnect => detail.release_cause = self.cause,
            _ => {}
        }
        detail.call_forwarded = self.forwarding.is_some();
        let forwarding = self.forwarding.as_ref().filter(|_| phase == Phase::LATEST);
        detail.forwarding_destination_number = forwarding.map(|it| it.forwarded_to_number.clone());
        detail
    }
}

/// What the gsmSSF may know about its call segment.
#[derive(Clone, Copy, Debug)]
pub struct Situation {
    pub case: CallCase,
    pub suspended_at: Option<(Dp, LegId)>,
    pub caller_present: bool,
    pub ringing: bool,
    pub answered_at: Option<Duration>,
}

/// The Int_ signals from the gsmSSF to call control.
#[derive(Debug)]
pub enum Order {
    Continue,
    Connect(Box<Connect>, CsiKind),
    Release(Cause, &'static str),
    /// The dialogue has failed, and the default call handling is release.
    Exception,
    NoAnswer,
    MidCall(EventSpecificInformation),
    WarningTone,
}

/// What a TDP settles for the whole dialogue.
#[derive(Clone, Copy, Debug)]
pub struct Terms {
    pub csi: CsiKind,
    pub phase: Phase,
    pub default_call_handling: DefaultCallHandling,
    /// False for a dialled service that is not enhanced: it may only answer the Initial DP.
    pub may_monitor: bool,
}

/// The CAP dialogue, which swallows what is sent after either side has closed it.
#[derive(Clone, Debug)]
struct Cap {
    dialogue: Dialogue,
    answered: bool,
    closed: bool,
}

impl Cap {
    fn send(&mut self, net: &mut Net, message: impl Into<Message>) {
        let message = message.into();
        if !self.closed {
            self.closed = matches!(message, Message::Tcap(_));
            net.send(self.dialogue, message);
        }
    }
}

#[derive(Clone, Debug)]
pub struct Ssf {
    cap: Cap,
    terms: Terms,
    state: SsfState,
    relationship: Relationship,
    /// Requests for instructions that the gsmSCF has yet to answer.
    outstanding: u8,
    edps: Vec<Edp>,
    charging: Charging,
    digits: Collector,
    tssf: Option<Timer>,
    tnry: Option<Timer>,
}

impl Ssf {
    pub fn open(net: &mut Net, scf: NodeId, terms: Terms, initial_dp: InitialDp) -> Self {
        let dialogue = net.begin(scf, Report::InitialDp(initial_dp.into()));
        let mut ssf = Self {
            cap: Cap { dialogue, answered: false, closed: false },
            terms,
            state: SsfState::Idle,
            relationship: Relationship::None,
            outstanding: 1,
            edps: Vec::new(),
            charging: Charging::default(),
            digits: Collector::default(),
            tssf: None,
            tnry: None,
        };
        ssf.update_state(net);
        ssf
    }

    pub fn dialogue(&self) -> Dialogue {
        self.cap.dialogue
    }

    pub fn is_waiting(&self) -> bool {
        self.outstanding > 0
    }

    pub fn is_idle(&self) -> bool {
        self.state == SsfState::Idle
    }

    /// Reports the DP if it is armed, and disarms what it rules out.
    pub fn encounter(&mut self, net: &mut Net, encounter: &Encounter, situation: Situation) {
        let (dp, leg) = (encounter.dp, encounter.leg);
        let reported = self.edp(dp, leg).map(|edp| edp.arming);
        if let Some(reported) = reported {
            let reason = match reported {
                Arming::EdpR => {
                    format!("{dp} is armed as an EDP-R, so the call waits for the gsmSCF")
                }
                _ => {
                    format!("{dp} is armed as an EDP-N, so the gsmSCF is told and the call goes on")
                }
            };
            net.decide(Subject::Event { dp, leg, reported }, reason, RELATIONSHIP_RULES);
        }
        self.disarm_implicitly(net, dp, leg);
        if dp.ends_connection() && encounter.forwarding.is_none() {
            self.charging.finish(net, &mut self.cap, situation, false);
        }
        // A release overtakes an unanswered request, unless that was for the other party's release.
        match situation.suspended_at {
            Some((earlier, LegId::CALLING)) if earlier.is_disconnect() => {}
            Some((earlier, _)) if earlier.is_disconnect() && reported == Some(Arming::EdpR) => {}
            _ => self.outstanding = 0,
        }
        let Some(reported) = reported else { return };
        let request = reported == Arming::EdpR;
        let report = EventReportBcsm {
            event_type_bcsm: dp,
            leg_id: leg,
            message_type: if request { MessageType::Request } else { MessageType::Notification },
            specific: encounter.specific_information(self.terms.phase),
        };
        self.cap.send(net, Report::EventReportBcsm(report.into()));
        if request {
            self.outstanding += 1;
            self.restart_tssf(net);
        }
    }

    /// Brings timers and state into line with what is now armed and pending.
    pub fn review(&mut self, net: &mut Net, situation: Situation) {
        let no_answer = self.edps.iter().find(|edp| edp.dp.is_no_answer());
        match no_answer.and_then(|edp| edp.application_timer).filter(|_| situation.ringing) {
            Some(time) if self.tnry.is_none() => self.tnry = Some(net.start(TimerName::Tnry, time)),
            Some(_) => {}
            None => net.stop(&mut self.tnry),
        }
        if !self.edps.iter().any(|edp| edp.dp.is_mid_call()) {
            self.digits.reset(net);
        }
        self.charging.review(net, situation);
        self.update_state(net);
    }

    /// The one place where the state and the relationship change (TS 23.078 4.2.2).
    fn update_state(&mut self, net: &mut Net) {
        use {Relationship as R, SsfState as S};
        let (state, relationship, why) = if self.is_waiting() {
            (S::WaitingForInstructions, R::Control, "The call waits for the gsmSCF")
        } else if self.edps.iter().any(|edp| edp.arming == Arming::EdpR) {
            (S::Monitoring, R::Control, "An EDP-R is armed, so the gsmSCF keeps control")
        } else if !self.edps.is_empty() || self.charging.is_pending() {
            (S::Monitoring, R::Monitor, "No EDP-R is armed, so the gsmSCF only hears reports")
        } else {
            (S::Idle, R::None, "Nothing is armed or pending, so the relationship ends")
        };
        match state {
            S::WaitingForInstructions if self.tssf.is_none() => self.restart_tssf(net),
            S::WaitingForInstructions => {}
            _ => net.stop(&mut self.tssf),
        }
        if std::mem::replace(&mut self.state, state) != state {
            net.state(Entered::Ssf(state), why, RELATIONSHIP_RULES);
        }
        if std::mem::replace(&mut self.relationship, relationship) != relationship {
            let csi = self.terms.csi;
            net.decide(Subject::Relationship { csi, relationship }, why, RELATIONSHIP_RULES);
        }
        if state == S::Idle {
            // A dialogue that the gsmSCF has never answered cannot be ended, only aborted.
            let close = if self.cap.answered { Tcap::End } else { Tcap::Abort };
            self.cap.send(net, close(Empty {}));
        }
    }

    fn restart_tssf(&mut self, net: &mut Net) {
        net.restart(&mut self.tssf, TimerName::Tssf, net.plmn().tssf);
    }

    /// The call is over: sends the pending report and ends the dialogue.
    pub fn release(&mut self, net: &mut Net, situation: Situation) {
        self.charging.finish(net, &mut self.cap, situation, false);
        self.drop_everything(net, "the call is released");
    }

    fn drop_everything(&mut self, net: &mut Net, why: &str) {
        self.disarm_all(net, why);
        self.charging.cancel(net);
        self.digits.reset(net);
        net.stop(&mut self.tnry);
        self.outstanding = 0;
        self.update_state(net);
    }

    /// Aborts the dialogue and applies the default call handling (TS 23.078 4.3.1.4).
    fn fail(&mut self, net: &mut Net, problem: &str) -> Option<Order> {
        let was_waiting = self.is_waiting();
        let (order, handling) = match self.terms.default_call_handling {
            DefaultCallHandling::Release => (Some(Order::Exception), "releases the call"),
            DefaultCallHandling::Continue => {
                (was_waiting.then_some(Order::Continue), "lets the call go on without the service")
            }
        };
        let message =
            format!("{problem} The default call handling of the {} {handling}.", self.terms.csi);
        net.finding(Severity::Error, message, Some(self.terms.csi.default_handling_clause()));
        self.cap.send(net, Tcap::Abort(Empty {}));
        self.drop_everything(net, "the dialogue has failed");
        order
    }

    /// Acts on a timer, if it is one of its own.
    pub fn expire(&mut self, net: &mut Net, timer: Timer, situation: Situation) -> Option<Order> {
        if timer.claim(&mut self.tssf) {
            let problem = format!(
                "Tssf expired: the gsmSCF gave no continue, connect or releaseCall within {}.",
                net.plmn().tssf
            );
            self.fail(net, &problem)
        } else if timer.claim(&mut self.charging.tccd) {
            let problem = format!(
                "Tccd expired: no applyCharging followed the report within {}, so the call is no longer metered.",
                net.plmn().tccd
            );
            self.fail(net, &problem)
        } else if timer.claim(&mut self.tnry) {
            Some(Order::NoAnswer)
        } else if timer.claim(&mut self.digits.timer) {
            self.digits_timed_out(net).map(Order::MidCall)
        } else {
            self.charging.expire(net, &mut self.cap, timer, situation)
        }
    }
}
