//! The end of a CAP dialogue that faces the gsmSCF: sending, refusing and closing.

use std::{fmt::Display, ops::RangeInclusive};

use caravan_model::{
    Clause, InvokeId,
    message::{
        Abort, AbortCause, InvokeProblem, Message, Reject, Tcap,
        cap::Instruction,
        report::{CapError, Report},
    },
    record::Severity,
};

use crate::net::{Dialogue, Net};

pub const RELATIONSHIP_RULES: Clause = "TS 23.078 4.2.2";

/// Why an operation is not carried out.
pub struct Refusal {
    /// Without one, the receiver does not know the operation at all.
    pub error: Option<CapError>,
    pub why: String,
    pub clause: Option<Clause>,
}

pub type Outcome<T = ()> = Result<T, Refusal>;

pub fn refuse<T>(error: CapError, why: impl Into<String>) -> Outcome<T> {
    Err(Refusal { error: Some(error), why: why.into(), clause: None })
}

pub fn reject<T>(why: impl Into<String>) -> Outcome<T> {
    Err(Refusal { error: None, why: why.into(), clause: None })
}

/// Refuses an element that is present and out of its range.
pub fn within<T: PartialOrd + Display>(
    name: &str,
    value: impl Into<Option<T>>,
    range: RangeInclusive<T>,
) -> Outcome {
    match value.into().filter(|value| !range.contains(value)) {
        None => Ok(()),
        Some(value) => refuse(
            CapError::ParameterOutOfRange,
            format!("{name} is {value}, and must be from {} to {}", range.start(), range.end()),
        ),
    }
}

/// It swallows what is sent after either side has closed the dialogue.
#[derive(Clone, Debug)]
pub struct Cap {
    pub dialogue: Dialogue,
    answered: bool,
    closed: bool,
}

impl Cap {
    pub fn new(dialogue: Dialogue) -> Self {
        Self { dialogue, answered: false, closed: false }
    }

    /// A TCAP message has arrived. If it closes the dialogue, nothing can be sent back.
    pub fn hear(&mut self, closes: bool) {
        self.answered = true;
        self.closed |= closes;
    }

    pub fn send(&mut self, net: &mut Net, message: impl Into<Message>) {
        let message = message.into();
        if !self.closed {
            self.closed = message.closes_dialogue();
            net.send(self.dialogue, message);
        }
    }

    pub fn close(&mut self, net: &mut Net) {
        // A dialogue that the gsmSCF has never answered cannot be ended, only aborted.
        if !self.answered {
            return self.send(net, Tcap::ABORT);
        }
        if net.plmn().prearranged_end && !self.closed && !net.is_sending(self.dialogue) {
            let reason =
                "Both sides know that nothing is left, so the dialogue ends without a message";
            net.explain(reason, "ITU-T Q.771");
            net.end_tacitly(self.dialogue);
            self.closed = true;
        }
        self.send(net, Tcap::END);
    }

    pub fn refuse(
        &mut self,
        net: &mut Net,
        instruction: &Instruction,
        invoke_id: InvokeId,
        refusal: Refusal,
    ) {
        let definition = instruction.definition();
        let problem = format!("{} is refused: {}.", definition.name, refusal.why);
        net.finding(Severity::Error, problem, refusal.clause.or(Some(definition.clause)));
        match refusal.error.map(|error| Report::refusing(instruction, error)) {
            Some(Some(error)) => self.send(net, error),
            Some(None) => {}
            None => {
                let invoke_problem = InvokeProblem::UnrecognizedOperation;
                self.send(net, Tcap::Reject(Reject { invoke_problem, invoke_id }));
            }
        }
    }
}

/// An operation for a dialogue that has ended. A needless Continue loses nothing.
pub fn too_late(net: &mut Net, instruction: &Instruction) {
    if let Instruction::Continue(_) = instruction {
        return net.explain("continue is dropped: the dialogue has ended", RELATIONSHIP_RULES);
    }
    let problem = format!(
        "{} has no effect: the dialogue has already ended. That happens when the call ends, when \
         Tssf runs out, and when the call goes on with nothing armed or pending.",
        instruction.definition().name
    );
    net.finding(Severity::Warning, problem, Some(RELATIONSHIP_RULES));
}

/// What TCAP does with a message that continues a dialogue which it no longer has.
pub fn abort_unknown(net: &mut Net, dialogue: Dialogue) {
    net.send(dialogue, Tcap::Abort(Abort { cause: Some(AbortCause::UnrecognizedTransactionId) }));
}
