//! The gsmSSF as its messages show it, and what it sends.

use caravan_model::{
    Clause, Duration, LegId, Phase,
    bcsm::{Arming, Dp},
    record::{Entered, PendingReport, Relationship, SsfState, Subject},
};

use super::{
    arming::Events,
    bcsm::Model,
    charging::Charging,
    recorder::Recorder,
    refusals::{is_refusal, provider_abort, refusal},
    silence::Expected,
};
use crate::part::{Part, Role};

pub const RELATIONSHIP_RULES: Clause = "TS 23.078 4.2.2";
pub const PROCESS: Clause = "TS 23.078 4.5.7.4";
/// Messages that are this close in time may have crossed on their way.
pub const CROSSING: Duration = Duration::from_secs(2);

pub struct Switch {
    pub phase: Option<Phase>,
    /// Every message from the first was captured and understood, so what is not known to be armed
    /// or suspended is not.
    pub whole: bool,
    /// Call party handling has begun. Each call segment then has a state of its own.
    pub several: bool,
    pub closed: Option<Duration>,
    pub model: Model,
    pub events: Events,
    pub charging: Charging,
    pub expected: Expected,
    /// The legs whose Call Information Report is pending.
    pub information: Vec<LegId>,
    /// How many requests for instructions may be unanswered, at the most.
    pub outstanding: u8,
    /// The state that a connection to a gsmSRF has put it in.
    pub resource: Option<SsfState>,
    /// That connection may have ended without a message.
    pub resource_may_end: bool,
    pub state: SsfState,
    pub relationship: Relationship,
    /// The relationship when this message arrived, which lasts until all of it is carried out.
    pub on_arrival: Relationship,
    /// When a report of its own last weakened the relationship, and what that was before.
    pub weakened: Option<(Duration, Relationship)>,
    has_answer: bool,
}

impl Switch {
    pub fn new(phase: Option<u8>) -> Self {
        Self {
            phase: phase.map(Phase),
            whole: false,
            several: false,
            closed: None,
            model: Model::default(),
            events: Events::default(),
            charging: Charging::default(),
            expected: Expected::default(),
            information: Vec::new(),
            outstanding: 0,
            resource: None,
            resource_may_end: false,
            state: SsfState::Idle,
            relationship: Relationship::None,
            on_arrival: Relationship::None,
            weakened: None,
            has_answer: false,
        }
    }

    pub fn hear(&mut self, from_scf: bool) {
        self.has_answer |= from_scf;
        self.on_arrival = self.relationship;
    }

    /// What must have happened in the switch for it to send this.
    pub fn before_report(&mut self, out: &mut Recorder, part: &Part, opens: bool) {
        if !opens && !self.has_answer && part.name != "abort" && part.name != "end" {
            // It could not go on without an answer, so the capture lacks one direction.
            self.whole = false;
            self.expected = Expected::default();
        }
        match (part.role, part.name, part.dp()) {
            (Role::Invoke, "initialDP", Some(dp)) => {
                self.whole = opens;
                self.model.trigger(out, part, dp);
            }
            (Role::Invoke, "eventReportBCSM", Some(dp)) => self.encounter(out, part, dp),
            // Whatever it was, it may have disarmed events and suspended the call.
            (Role::Invoke, "eventReportBCSM", None) => self.whole = false,
            (Role::Invoke, "applyChargingReport", _) => {
                // The time may have been the gsmSRF's.
                self.resource_may_end |= self.resource.is_some();
                self.charging.before_report(out, part);
            }
            (Role::Other, "abort" | "end", _) if self.closed.is_none() => {
                let without_grant = self.charging.without_grant(out.now);
                self.expected.give_up(out, part, self.resource.is_some(), without_grant);
            }
            _ => {}
        }
    }

    fn encounter(&mut self, out: &mut Recorder, part: &Part, dp: Dp) {
        let named = part.count("legID").map(|leg| LegId(leg as u8));
        let leg = self.events.leg_of_report(dp, named, self.several);
        let armed = self.events.arming(dp, leg);
        if !self.several {
            self.model.meet(out, dp, self.whole);
        }
        let says_request = part.text("messageType") == Some("request");
        // Some switches leave out the message type, whose default is a request, whatever was armed.
        let waits = says_request && armed != Some(Arming::EdpN);
        let reported = if waits { Arming::EdpR } else { Arming::EdpN };
        let sequel = if waits { "waits for the gsmSCF" } else { "goes on" };
        let reason = format_args!("{dp} is met as an {reported}, so the call {sequel}");
        out.decide(Subject::Event { dp, leg, reported }, reason, RELATIONSHIP_RULES);
        if armed.is_none() && self.whole {
            self.events.not_armed(out, dp, leg);
        }
        let forwarded = part.flag("callForwarded");
        self.events.disarm_implicitly(out, dp, leg, self.several, forwarded);
        self.charging.encounter(out, dp, leg);
        self.outstanding = self.outstanding.saturating_add(says_request.into());
        self.resource_may_end |= dp.ends_connection();
        if dp.ends_connection() && !self.several {
            self.resource = self.resource.filter(|_| !waits);
            self.expected.answered(out);
        }
        self.model.forwarded = forwarded;
        if !waits && !self.several {
            self.model.resume(out, false);
        }
    }

    pub fn report(&mut self, out: &mut Recorder, part: &Part) {
        let before = self.relationship;
        self.expected.hear(part);
        let waits =
            (self.model.is_at_dp() || self.several) && part.text("messageType") == Some("request");
        match (part.role, part.name) {
            (Role::Invoke, "initialDP" | "assistRequestInstructions") => {
                self.outstanding = 1;
                self.expected.ask(out, part.name);
            }
            (Role::Invoke, "eventReportBCSM") if waits => self.expected.ask(out, part.name),
            (Role::Invoke, "applyChargingReport") => {
                self.charging.report(out, part, self.whole, self.several)
            }
            (Role::Invoke, "callInformationReport") => {
                let leg = part.count("legID").map_or(LegId::CALLED, |leg| LegId(leg as u8));
                self.information.retain(|it| *it != leg);
                out.pending(PendingReport::CallInformationReport, leg, false);
            }
            (Role::Other, "end" | "abort") => return self.close(out, part, "switch"),
            _ if is_refusal(part) => refusal(out, part, "switch"),
            _ => {}
        }
        self.update_state(out);
        if self.relationship != before {
            self.weakened = Some((out.now, before));
        }
    }

    pub fn close(&mut self, out: &mut Recorder, part: &Part, by: &str) {
        if self.closed.is_some() {
            return;
        }
        provider_abort(out, part, by);
        self.weakened = Some((out.now, self.relationship));
        self.closed = Some(out.now);
        self.drop_everything(out, "the dialogue has ended");
    }

    fn drop_everything(&mut self, out: &mut Recorder, why: &str) {
        self.events.disarm_all(out, why);
        self.charging.cancel(out);
        self.expected.answered(out);
        self.information.clear();
        (self.outstanding, self.resource) = (0, None);
        self.update_state(out);
    }

    /// The one place where the state and the relationship change (TS 23.078 4.2.2).
    pub fn update_state(&mut self, out: &mut Recorder) {
        use {Relationship as R, SsfState as S};
        let pending =
            !self.events.is_empty() || self.charging.is_pending() || !self.information.is_empty();
        let (state, relationship, why) = match self.resource {
            _ if self.closed.is_some() => (S::Idle, R::None, "Inferred: the dialogue has ended"),
            Some(state) => (state, R::Control, "Inferred: the call is connected to a gsmSRF"),
            None if self.expected.is_waiting() => {
                (S::WaitingForInstructions, R::Control, "Inferred: the call waits for the gsmSCF")
            }
            None if self.events.has_request() => (
                S::Monitoring,
                R::Control,
                "Inferred: an EDP-R is armed, so the gsmSCF keeps control",
            ),
            None if pending => {
                (S::Monitoring, R::Monitor, "Inferred: no EDP-R is known to be armed")
            }
            None if self.whole => (S::Idle, R::None, "Inferred: nothing is armed or pending"),
            None => {
                (S::Monitoring, R::Monitor, "Inferred: the capture does not show what is armed")
            }
        };
        let Some(case) = self.model.case else {
            return (self.state, self.relationship) = (state, relationship);
        };
        if std::mem::replace(&mut self.state, state) != state {
            out.state(Entered::Ssf(state), case, why, RELATIONSHIP_RULES);
        }
        if std::mem::replace(&mut self.relationship, relationship) != relationship && self.whole {
            let reason = why.trim_start_matches("Inferred: ");
            let subject = Subject::Relationship { csi: self.model.csi, relationship };
            out.decide(subject, format_args!("{reason}"), RELATIONSHIP_RULES);
        }
    }

    /// The capture goes on until then, with nothing more in this dialogue.
    pub fn watch_until(self, out: &mut Recorder, end: Duration) {
        if self.closed.is_none() {
            self.expected.watch_until(out, end, self.resource.is_some());
            self.charging.watch_until(out, end);
        }
    }
}
