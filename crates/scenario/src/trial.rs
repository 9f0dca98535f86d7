//! Finds out whether a service may send something now, by sending it in a copy of the network.

use caravan_engine::Simulation;
use caravan_model::record::Body;
use serde_json::{Value, json};

use crate::{Diagnostic, Scenario, edit, service::Rules};

/// For each message, why the network would object if `service` sent it after the last step of
/// `text`. A message is a `send` list, as written.
pub fn objections(
    text: &str,
    service: &str,
    messages: &[Value],
) -> Result<Vec<Option<String>>, Diagnostic> {
    let mut text = text.to_owned();
    for message in messages {
        text = edit::push(&text, &["steps"], &json!({service: {"send": message}}))?;
    }
    let scenario = Scenario::parse(&text)?;
    let (steps, trials) =
        scenario.steps.split_at(scenario.steps.len().saturating_sub(messages.len()));
    let mut present = Simulation::new(&scenario.network, Rules::new(scenario.program.clone()));
    steps.iter().for_each(|step| present.step(step));
    let past = present.clone().finish().0.len();
    let objection = |step| {
        let mut future = present.clone();
        future.step(step);
        future.finish().0.into_iter().skip(past).find_map(|record| match record.body {
            Body::Finding(finding) if is_objection(&finding.message) => Some(finding.message),
            _ => None,
        })
    };
    Ok(trials.iter().map(objection).collect())
}

/// Other findings are about what the operation leads to, and so it was carried out.
fn is_objection(message: &str) -> bool {
    [" is refused:", " has no effect:", " is not sent:", " has no open dialogue", " sends nothing:"]
        .iter()
        .any(|words| message.contains(words))
}
