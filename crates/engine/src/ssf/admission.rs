//! Whether the phase, the call case, the state and the relationship allow an operation.

use caravan_model::{
    CallSegmentId,
    bcsm::CallCase,
    message::{
        cap::{Element, Instruction, Precondition},
        report::CapError,
    },
    record::{Severity, SsfState},
};

use super::Ssf;
use crate::{
    cap::{Outcome, RELATIONSHIP_RULES, Refusal, refuse, reject},
    net::Net,
};

const PROCESS: &str = "TS 23.078 4.5.7.4";

impl Ssf {
    /// Whether this dialogue has the operation at all.
    pub fn knows(&self, net: &Net, instruction: &Instruction) -> Outcome {
        let (since, phase) = (instruction.since(), self.terms.phase);
        if phase < since {
            return reject(format!(
                "it needs phase {since}, and this dialogue runs at phase {phase}"
            ));
        }
        if let Some(lacking) = instruction.functionality().filter(|it| !self.offers(net, *it)) {
            return reject(format!(
                "this switch does not offer {lacking}. Check offeredCamel4Functionalities first"
            ));
        }
        if instruction.outlasts_set_up() && self.terms.confined_to.is_some() {
            let why = "this dialled service may only help to set up the call, as the Initial DP \
                       did not carry enhancedDialledServicesAllowed";
            return refuse(CapError::TaskRefused, why);
        }
        Ok(())
    }

    /// Refuses an element that the switch lacks, and takes out one that the call case has no use for.
    pub fn sift(&self, net: &mut Net, instruction: &mut Instruction, case: CallCase) -> Outcome {
        let (definition, phase) = (instruction.definition(), self.terms.phase);
        let mut outcome = Ok(());
        instruction.sift(&mut |Element { name, since, cases, functionality }| {
            let lacking = functionality.filter(|it| !self.offers(net, *it));
            let why = if phase < since {
                format!("{name} needs phase {since}, and this dialogue runs at phase {phase}")
            } else if let Some(lacking) = lacking {
                format!("{name} needs {lacking}, which this switch does not offer")
            } else {
                let applies = cases.contains(&case);
                if !applies {
                    let problem = format!(
                        "{name} is ignored: {} does not carry it for an {case} call.",
                        definition.name
                    );
                    net.finding(Severity::Warning, problem, Some(definition.clause));
                }
                return applies;
            };
            outcome = refuse(CapError::UnexpectedParameter, why);
            true
        });
        outcome
    }

    pub fn admit(&self, instruction: &Instruction, segment: CallSegmentId) -> Outcome {
        let (precondition, state) = (instruction.precondition(), self.state(segment));
        if precondition.holds(state, self.relationship) {
            return Ok(());
        }
        let (why, clause) = match precondition {
            Precondition::Suspended if state.is_waiting() => {
                ("a gsmSRF is still connected. Send disconnectForwardConnection first", PROCESS)
            }
            Precondition::Suspended | Precondition::Waiting => (
                "the call is not waiting for instructions. Send it after an Initial DP, or after \
                 an event that is armed as interrupted",
                PROCESS,
            ),
            Precondition::Interacting if state == SsfState::WaitingForEndOfTemporaryConnection => (
                "the gsmSRF of a temporary connection has a dialogue of its own. Wait for its \
                 assistRequestInstructions, and name no call segment",
                PROCESS,
            ),
            Precondition::Interacting => {
                ("no gsmSRF is connected. Send connectToResource first", PROCESS)
            }
            Precondition::ForwardConnection => {
                ("no gsmSRF is connected to the call segment", PROCESS)
            }
            Precondition::Control | Precondition::AnyRelationship => (
                "the gsmSCF only monitors this call. Keep an event armed as interrupted to stay in control",
                RELATIONSHIP_RULES,
            ),
        };
        let error = match instruction {
            Instruction::Cancel(_) => CapError::CancelFailed,
            _ => CapError::UnexpectedComponentSequence,
        };
        Err(Refusal { error: Some(error), why: why.into(), clause: Some(clause) })
    }
}
