//! Finds out whether a service may send something now, by sending it in a copy of the network.

use caravan_model::record::{Body, Code, Finding};
use serde_json::{Value, json};

use crate::{Diagnostic, Runner, Scenario, edit};

/// Each trial runs the scenario while the user waits, so it is limited in bytes and in records.
const LONGEST_TEXT: usize = 128 << 10;
const LONGEST_RUN: usize = 50_000;

/// For each message, why the network would object if `service` sent it after the last step of
/// `text`. A message is a `send` list, as written.
pub fn objections(
    text: &str,
    service: &str,
    messages: &[Value],
) -> Result<Vec<Option<String>>, Diagnostic> {
    let untried = || {
        let why = "The scenario is too long to try this beforehand. Send it to find out.";
        Ok(vec![Some(why.into()); messages.len()])
    };
    if text.len() > LONGEST_TEXT {
        return untried();
    }
    let sends: Vec<_> = messages.iter().map(|it| json!({service: {"send": it}})).collect();
    let scenario = Scenario::parse(&edit::add_steps(text, &sends)?)?;
    let (steps, trials) =
        scenario.steps.split_at(scenario.steps.len().saturating_sub(messages.len()));
    let (mut present, mut place, mut length) = (Runner::new(&scenario), 0, 0);
    while let Some(step) = steps.get(place) {
        let (records, is_over) = present.take(place, step);
        (place, length) = (place + usize::from(is_over), length + records.len());
        if length > LONGEST_RUN {
            return untried();
        }
    }
    let objection = |step| {
        present.clone().take(place, step).0.into_iter().find_map(|record| match record.body {
            Body::Finding(finding) if is_objection(&finding) => Some(finding.message),
            _ => None,
        })
    };
    Ok(trials.iter().map(objection).collect())
}

/// Other findings are about what the operation leads to, and so it was carried out.
fn is_objection(finding: &Finding) -> bool {
    matches!(finding.code, Some(Code::Refused | Code::NoEffect | Code::NotSent | Code::Expression))
}
