//! The end of a CAP dialogue that faces the gsmSCF: sending, refusing and closing.

use std::{fmt::Display, ops::RangeInclusive};

use caravan_model::{
    Clause, InvokeId, Octets,
    message::{
        Abort, AbortCause, Definition, InvokeProblem, Message, Reject, Tcap,
        cap::{AppendFreeFormatData, Instruction},
        report::{CapError, Report},
    },
    record::{Code, Severity},
};

use crate::net::{Dialogue, Envelope, Net};

pub const ARMING_RULES: Clause = "TS 23.078 4.2.1.1";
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

/// A record's free format data after a Furnish Charging Information.
pub fn furnished(
    earlier: Option<&Octets>,
    given: &Octets,
    how: AppendFreeFormatData,
) -> Outcome<Octets> {
    const MOST: usize = 160;
    let earlier = earlier.filter(|_| how == AppendFreeFormatData::Append);
    let data = earlier.cloned().unwrap_or_default().followed_by(given);
    match data.count() {
        1..=MOST => Ok(data),
        count => refuse(
            CapError::UnexpectedDataValue,
            format!("the free format data would be {count} octets, and must be from 1 to {MOST}"),
        ),
    }
}

/// It swallows what is sent after either side has closed the dialogue.
#[derive(Clone, Debug, Hash)]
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
        let error = |error| Report::refusing(instruction, error).map(Into::into);
        self.refuse_with(net, instruction.definition(), invoke_id, refusal, error);
    }

    /// `error` makes the operation's error, if it has errors.
    pub fn refuse_with(
        &mut self,
        net: &mut Net,
        definition: &Definition,
        invoke_id: InvokeId,
        refusal: Refusal,
        error: impl FnOnce(CapError) -> Option<Message>,
    ) {
        let problem = format!("{} is refused: {}.", definition.name, refusal.why);
        net.coded(
            Code::Refused,
            Severity::Error,
            problem,
            refusal.clause.or(Some(definition.clause)),
        );
        match refusal.error.map(error) {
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
pub fn too_late(net: &mut Net, Definition { name, .. }: &Definition) {
    if matches!(*name, "continue" | "continueSMS" | "continueGPRS") {
        return net
            .explain(format!("{name} is dropped: the dialogue has ended"), RELATIONSHIP_RULES);
    }
    let problem = format!(
        "{name} has no effect: the dialogue has already ended. That happens when the call ends, when \
         Tssf runs out, and when the call goes on with nothing armed or pending."
    );
    net.coded(Code::NoEffect, Severity::Warning, problem, Some(RELATIONSHIP_RULES));
}

/// An SMS or GPRS dialogue has ended before this arrived in it.
pub fn stray(net: &mut Net, envelope: Envelope) {
    let instructions =
        envelope.parts.iter().filter(|it| matches!(it.message, Message::TransactionInstruction(_)));
    for part in instructions.clone() {
        net.because = part.record;
        too_late(net, part.message.definition());
    }
    if let Some(dialogue) = envelope
        .channel
        .dialogue()
        .filter(|_| instructions.count() > 0 && !envelope.closes_dialogue())
    {
        abort_unknown(net, dialogue);
    }
}

/// What TCAP does with a message that continues a dialogue which it no longer has.
pub fn abort_unknown(net: &mut Net, dialogue: Dialogue) {
    net.send(dialogue, Tcap::Abort(Abort { cause: Some(AbortCause::UnrecognizedTransactionId) }));
}
