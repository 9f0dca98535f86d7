//! Judging and carrying out what the gsmSCF sends.

use caravan_model::{
    bcsm::CallCase,
    message::cap::{Instruction, Precondition},
    record::{PendingReport, Relationship, Severity, SsfState, Subject},
};

use super::{
    recorder::Recorder,
    refusals::{is_refusal, refusal},
    switch::{CROSSING, PROCESS, RELATIONSHIP_RULES, Switch},
};
use crate::part::{Part, Role};

impl Switch {
    pub fn instruct(&mut self, out: &mut Recorder, part: &Part, opens: bool, refused: bool) {
        match (part.role, part.name) {
            (Role::Invoke, name) => {
                self.expected.note(part, out.now);
                // An operation that the model cannot hold has its effect, but is not judged.
                let instruction = part.instruction();
                if opens && name == "initiateCallAttempt" {
                    (self.whole, self.model.case) = (true, Some(CallCase::Nc));
                    self.several = true;
                }
                let admitted = instruction.is_none_or(|it| self.admit(out, it));
                if !refused && self.closed.is_none() {
                    self.execute(out, name, instruction, admitted);
                }
            }
            (Role::Other, "end" | "abort") => return self.closed_by_scf(out, part),
            _ if is_refusal(part) => {
                refusal(out, part, "gsmSCF");
                self.expected.answered(out);
            }
            _ => {}
        }
        self.update_state(out);
    }

    /// By the phase and the precondition that the engine goes by.
    fn admit(&self, out: &mut Recorder, instruction: &Instruction) -> bool {
        let (definition, since) = (instruction.definition(), instruction.since());
        let name = definition.name;
        if let Some(phase) = self.phase.filter(|phase| *phase < since) {
            let problem =
                format!("{name} needs phase {since}, and this dialogue runs at phase {phase}.");
            out.finding(Severity::Error, problem, definition.clause);
        }
        let precondition = instruction.precondition();
        if !self.whole || self.several || self.may_hold(precondition, out) {
            return true;
        }
        let (why, clause) = match precondition {
            _ if self.closed.is_some() => ("the dialogue has ended", RELATIONSHIP_RULES),
            Precondition::Suspended | Precondition::Waiting => {
                ("the call is not waiting for instructions", PROCESS)
            }
            Precondition::Interacting | Precondition::ForwardConnection => {
                ("the call is not connected to a gsmSRF for it", PROCESS)
            }
            _ if self.relationship == Relationship::None => {
                ("nothing is armed or pending any more", RELATIONSHIP_RULES)
            }
            _ => (
                "no event is armed as interrupted, so the gsmSCF only monitors the call",
                RELATIONSHIP_RULES,
            ),
        };
        // A needless Continue after the end loses nothing.
        if !(name == "continue" && self.state == SsfState::Idle) {
            let problem = format!("{name} comes in the wrong state, {}: {why}.", self.state.name());
            out.finding(Severity::Error, problem, clause);
        }
        false
    }

    /// Whether it holds in any state that the switch may be in.
    fn may_hold(&self, precondition: Precondition, out: &Recorder) -> bool {
        let crossed =
            self.weakened.filter(|(at, _)| out.now - *at <= CROSSING).map(|(_, before)| before);
        let may_wait = self.outstanding > 0 && (self.resource.is_none() || self.resource_may_end);
        let may_interact =
            self.resource_may_end.then_some(SsfState::WaitingForEndOfUserInteraction);
        let crossed_end = self.closed.is_some() && crossed.is_some();
        let states =
            [Some(self.state), may_wait.then_some(SsfState::WaitingForInstructions), may_interact];
        let relationships = [
            Some(self.relationship),
            Some(self.on_arrival),
            crossed,
            may_wait.then_some(Relationship::Control),
        ];
        let holds =
            |state| relationships.into_iter().flatten().any(|it| precondition.holds(state, it));
        crossed_end || states.into_iter().flatten().any(holds)
    }

    /// One that is not admitted still arms and grants, since a lenient switch would report them.
    fn execute(
        &mut self,
        out: &mut Recorder,
        name: &str,
        instruction: Option<&Instruction>,
        admitted: bool,
    ) {
        match (instruction, name) {
            (Some(Instruction::RequestReportBcsmEvent(request)), _) => {
                self.events.request(out, request, self.model.case, self.phase, self.several);
            }
            (Some(Instruction::ApplyCharging(grant)), _) => {
                self.charging.apply(out, grant, self.several)
            }
            (Some(Instruction::CallInformationRequest(request)), _) => {
                self.information.retain(|leg| *leg != request.leg_id);
                self.information.push(request.leg_id);
                out.pending(PendingReport::CallInformationReport, request.leg_id, true);
            }
            (Some(Instruction::Cancel(cancel)), _) if cancel.is_for_all() => {
                self.events.disarm_all(out, "the gsmSCF cancelled all requests");
                self.charging.cancel(out);
                self.information.clear();
            }
            (Some(Instruction::PlayAnnouncement(it)), _) => self.interact(out, it.stays_connected),
            (Some(Instruction::PromptAndCollect(it)), _) => self.interact(out, it.stays_connected),
            (
                None,
                "requestReportBCSMEvent"
                | "applyCharging"
                | "playAnnouncement"
                | "promptAndCollectUserInformation",
            ) => {
                self.whole = false;
            }
            _ if !admitted => {}
            (_, "continue" | "continueWithArgument" | "connect" | "collectInformation") => {
                self.resume(out, name)
            }
            (_, "releaseCall") => {
                self.model.release(out);
                self.expected.answered(out);
                self.charging.stop_watching();
                self.events.disarm_all(out, "the gsmSCF has released the call");
                (self.outstanding, self.resource) = (0, None);
            }
            (_, "connectToResource") => self.connect(SsfState::WaitingForEndOfUserInteraction),
            (_, "establishTemporaryConnection") => {
                self.connect(SsfState::WaitingForEndOfTemporaryConnection)
            }
            (_, "disconnectForwardConnection" | "disconnectForwardConnectionWithArgument") => {
                (self.resource, self.resource_may_end) = (None, false);
            }
            (_, "initiateCallAttempt" | "splitLeg" | "moveLeg" | "disconnectLeg") => {
                self.expected.answered(out);
                self.charging.stop_watching();
                if !std::mem::replace(&mut self.several, true) {
                    let reason = format_args!(
                        "call party handling begins, so the BCSM is followed no further"
                    );
                    out.decide(Subject::Other {}, reason, "TS 23.078 4.5.1");
                }
            }
            _ => {}
        }
    }

    fn resume(&mut self, out: &mut Recorder, name: &str) {
        self.outstanding = if name == "connect" { 0 } else { self.outstanding.saturating_sub(1) };
        (self.resource, self.resource_may_end) = (None, false);
        self.expected.answered(out);
        if !self.several && name != "collectInformation" {
            self.model.resume(out, name == "connect");
        }
    }

    /// The far end of a temporary connection can release it unseen.
    fn connect(&mut self, state: SsfState) {
        self.resource = Some(state);
        self.resource_may_end = state == SsfState::WaitingForEndOfTemporaryConnection;
    }

    fn interact(&mut self, out: &mut Recorder, stays_connected: bool) {
        self.resource_may_end |= !stays_connected;
        // In an assist dialogue this is the instruction that was asked for.
        if self.model.case.is_none() {
            self.expected.answered(out);
        }
    }

    fn closed_by_scf(&mut self, out: &mut Recorder, part: &Part) {
        let is_its_own = part.name == "abort" && part.args.keys().all(|key| key == "reason");
        let has_call = self.model.case.is_some() && self.state != SsfState::Idle;
        if is_its_own && has_call {
            let reason = part.text("reason").map(|it| format!(" ({it})")).unwrap_or_default();
            let problem = format!(
                "The gsmSCF aborts the dialogue{reason}, so the default call handling applies."
            );
            out.finding(Severity::Error, problem, PROCESS);
        } else if part.name == "end"
            && self.expected.is_waiting()
            && self.resource.is_none()
            && self.whole
        {
            let problem =
                "The gsmSCF ends the dialogue with no answer, while the call waits for one.";
            out.finding(Severity::Error, problem.into(), PROCESS);
        }
        self.close(out, part, "gsmSCF");
    }
}
