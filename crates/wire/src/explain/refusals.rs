//! Errors, rejects and aborts, which read the same in every kind of dialogue.

use std::collections::BTreeSet;

use caravan_model::record::Severity;

use super::recorder::Recorder;
use crate::{
    dialogue::Messages,
    part::{Part, Role},
};

/// An error that says that the operation was not carried out, as against one that is its outcome.
pub fn is_refusal(part: &Part) -> bool {
    let is_outcome = matches!(part.text("error"), Some("canceled" | "improperCallerResponse"));
    (part.role == Role::Error && !is_outcome) || part.name == "reject"
}

/// The places of the gsmSCF's operations that are later refused, and so change nothing.
pub fn refused_operations(messages: &Messages, scf: usize) -> BTreeSet<(usize, usize)> {
    let (mut refused, mut ids) = (BTreeSet::new(), BTreeSet::new());
    for (index, (message, parts)) in messages.iter().enumerate().rev() {
        for (place, part) in parts.iter().enumerate().rev() {
            if message.side() != scf && is_refusal(part) {
                ids.insert(part.invoke_id);
            } else if message.side() == scf
                && part.role == Role::Invoke
                && ids.remove(&part.invoke_id)
            {
                refused.insert((index, place));
            }
        }
    }
    refused
}

pub fn provider_abort(out: &mut Recorder, part: &Part, by: &str) {
    if let Some(cause) = part.text("p-abortCause").or(part.text("diagnostic")) {
        let problem = format!("The dialogue is aborted at the {by}'s end: {cause}.");
        out.finding(Severity::Error, problem, "ITU-T Q.774");
    }
}

pub fn refusal(out: &mut Recorder, part: &Part, by: &str) {
    let problem = match part.role {
        Role::Error => format!(
            "The {by} refuses {}: {}.",
            part.name,
            part.text("error").unwrap_or("no known error")
        ),
        _ => {
            let problem =
                part.args.values().next().and_then(|it| it.as_str()).unwrap_or("no known problem");
            let id = part.invoke_id.map_or("a component".into(), |id| format!("invocation {id}"));
            format!("The {by} rejects {id}: {problem}.")
        }
    };
    out.finding(Severity::Error, problem, "TS 29.078 10");
}
