//! What the gsmSSF does with each operation from the gsmSCF.

use caravan_model::{
    Clause, LegId,
    bcsm::Dp,
    message::{
        Tcap,
        cap::{Connect, Instruction, Precondition},
        report::{CapError, Report},
    },
    record::Severity,
};

use super::{Order, PROCESS, RELATIONSHIP_RULES, Situation, Ssf};
use crate::net::Net;

/// Why an operation is not carried out.
pub struct Refusal {
    error: CapError,
    why: String,
    clause: Option<Clause>,
}

pub fn refuse<T>(error: CapError, why: impl Into<String>) -> Result<T, Refusal> {
    Err(Refusal { error, why: why.into(), clause: None })
}

impl Ssf {
    /// A TCAP message has arrived. If it closes the dialogue, nothing can be sent back.
    pub fn hear(&mut self, closes: bool) {
        self.cap.answered = true;
        self.cap.closed |= closes;
    }

    pub fn instruct(
        &mut self,
        net: &mut Net,
        instruction: Instruction,
        situation: Situation,
    ) -> Option<Order> {
        let outcome =
            self.admit(&instruction).and_then(|()| self.execute(net, &instruction, situation));
        outcome.unwrap_or_else(|refusal| {
            let definition = instruction.definition();
            let problem = format!("{} is refused: {}.", definition.name, refusal.why);
            net.finding(Severity::Error, problem, refusal.clause.or(Some(definition.clause)));
            if let Some(error) = Report::refusing(&instruction, refusal.error) {
                self.cap.send(net, error);
            }
            None
        })
    }

    fn admit(&self, instruction: &Instruction) -> Result<(), Refusal> {
        let (since, phase) = (instruction.since(), self.terms.phase);
        if phase < since {
            let why = format!("it needs phase {since}, and this dialogue runs at phase {phase}");
            return refuse(CapError::TaskRefused, why);
        }
        let monitors = matches!(
            instruction,
            Instruction::ApplyCharging(_) | Instruction::RequestReportBcsmEvent(_)
        );
        if monitors && !self.terms.may_monitor {
            let why = "this dialled service may only continue, connect or release, as the Initial DP \
                       did not carry enhancedDialledServicesAllowed";
            return refuse(CapError::TaskRefused, why);
        }
        let precondition = instruction.precondition();
        if precondition.holds(self.state, self.relationship) {
            return Ok(());
        }
        let (why, clause) = match precondition {
            Precondition::Suspended => (
                "the call is not waiting for instructions. Send it after an Initial DP, or after \
                 an event that is armed as interrupted",
                PROCESS,
            ),
            _ => (
                "the gsmSCF only monitors this call. Keep an event armed as interrupted to stay in control",
                RELATIONSHIP_RULES,
            ),
        };
        Err(Refusal {
            error: CapError::UnexpectedComponentSequence,
            why: why.into(),
            clause: Some(clause),
        })
    }

    fn execute(
        &mut self,
        net: &mut Net,
        instruction: &Instruction,
        situation: Situation,
    ) -> Result<Option<Order>, Refusal> {
        match instruction {
            Instruction::RequestReportBcsmEvent(request) => {
                self.request_report(net, request, situation)?
            }
            Instruction::ApplyCharging(grant) => self.charging.apply(net, grant)?,
            Instruction::Continue(_) => {
                self.outstanding = self.outstanding.saturating_sub(1);
                if !self.is_waiting() {
                    return Ok(Some(Order::Continue));
                }
            }
            Instruction::Connect(connect) => {
                check_connect(connect, situation)?;
                self.outstanding = 0;
                return Ok(Some(Order::Connect(connect.clone(), self.terms.csi)));
            }
            Instruction::ReleaseCall(release) => {
                return Ok(Some(Order::Release(release.cause, "The gsmSCF sent Release Call")));
            }
        }
        if self.is_waiting() {
            self.restart_tssf(net);
        }
        Ok(None)
    }

    pub fn closed_by_scf(&mut self, net: &mut Net, how: &Tcap) -> Option<Order> {
        match how {
            Tcap::Abort(_) => self.fail(net, "The gsmSCF aborted the dialogue."),
            Tcap::End(_) if self.is_waiting() => self.fail(
                net,
                "The gsmSCF ended the dialogue while the call waited for an instruction.",
            ),
            Tcap::End(_) => {
                if !self.edps.is_empty() || self.charging.is_pending() {
                    let problem = "The gsmSCF ended the dialogue, so the events and charging reports \
                                   that it asked for will never come.";
                    net.finding(Severity::Warning, problem.into(), Some(RELATIONSHIP_RULES));
                }
                self.drop_everything(net, "the gsmSCF has ended the dialogue");
                None
            }
        }
    }
}

/// Connect needs a caller, and a called leg with no connection (TS 23.078 4.4.6.2).
fn check_connect(connect: &Connect, situation: Situation) -> Result<(), Refusal> {
    if let Some(leg) = connect.leg_to_be_connected.filter(|leg| *leg != LegId::CALLED) {
        return refuse(
            CapError::UnknownLegId,
            format!("leg {leg} is not a called leg of this call; use leg 2"),
        );
    }
    let wrong_moment = CapError::UnexpectedComponentSequence;
    match situation.suspended_at {
        _ if !situation.caller_present => {
            refuse(wrong_moment, "the caller has gone. Send continue or releaseCall")
        }
        Some((
            Dp::CollectedInfo | Dp::AnalysedInformation | Dp::TerminatingAttemptAuthorised,
            _,
        ))
        | None => Ok(()),
        Some((dp, _)) if dp.ends_connection() => Ok(()),
        Some((dp, _)) => refuse(
            wrong_moment,
            format!("at {dp} the called leg is still connected. Send continue or releaseCall"),
        ),
    }
}
