//! What a search takes from its scenario, and how a path becomes a scenario again.

use caravan_model::{
    Keys, same_name,
    step::{Action, ScfStatus, Step, Watch},
};
use caravan_scenario::{Diagnostic, Scenario, ServiceOutline, edit};
use serde_json::{Value, json};

use crate::{Options, keys};

pub struct Plan {
    pub options: Options,
    /// Its steps are the set-up, and last the call.
    pub scenario: Scenario,
    pub services: Vec<ServiceOutline>,
    /// The inputs that may matter to a service.
    pub keys: Vec<Keys>,
    /// The scenario without its steps and expectations.
    network: String,
    /// The steps of `scenario`, as they are written.
    written: Vec<Value>,
}

fn section<'a>(document: &'a Value, name: &str) -> &'a Value {
    let mut entries = document.as_object().into_iter().flatten();
    entries.find(|(key, _)| same_name(key, name)).map_or(&Value::Null, |(_, value)| value)
}

fn starts_call(step: &Step) -> bool {
    match step {
        Step::Together(steps) => steps.iter().any(starts_call),
        _ => matches!(step, Step::Act { action: Action::Dial(_), .. } | Step::Send { .. }),
    }
}

/// Other steps would rule out paths that the search is meant to try, or begin what is no call.
fn is_set_up(step: &Step) -> bool {
    match step {
        Step::Act { action, .. } => matches!(action, Action::Forward(_) | Action::Move(_)),
        Step::Together(steps) => steps.iter().all(is_set_up),
        _ => {
            matches!(step, Step::Wait(_) | Step::Hlr(_) | Step::Vlr { .. } | Step::Resource { .. })
        }
    }
}

/// For a scenario in which nobody calls.
fn usual_call(scenario: &Scenario) -> Result<Value, Diagnostic> {
    let mut parties = scenario.network.parties().map(|(name, _)| name.to_string());
    match (parties.next(), parties.next()) {
        (Some(caller), called) => {
            Ok(json!({&caller: {"dial": called.as_ref().unwrap_or(&caller)}}))
        }
        _ => Err(Diagnostic {
            message: "this scenario has no call to explore".into(),
            help: "Add subscribers, and a step such as `alice: {dial: bob}`.".into(),
            span: 0..0,
            line: 1,
            column: 1,
        }),
    }
}

impl Plan {
    pub fn new(text: &str, whole: &Scenario, options: Options) -> Result<Self, Diagnostic> {
        let document = edit::written(text).unwrap_or_default();
        let listed = section(&document, "steps").as_array().into_iter().flatten();
        let first_call = whole.steps.iter().position(starts_call);
        let steps = whole.steps.iter().zip(listed).take(first_call.map_or(usize::MAX, |at| at + 1));
        let mut written: Vec<_> = steps
            .filter(|(step, _)| is_set_up(step) || starts_call(step))
            .map(|(_, it)| it.clone())
            .collect();
        if first_call.is_none() {
            written.push(usual_call(whole)?);
        }
        let network = edit::set(&edit::set(text, &["expect"], None)?, &["steps"], None)?;
        let scenario = Scenario::parse(&edit::update(&network, &["steps"], &json!(written))?)?;
        let keys = keys::mentioned(section(&document, "services"), &whole.steps, &options.keys);
        Ok(Self { options, services: scenario.outline(), scenario, keys, network, written })
    }

    /// The scenario that takes these steps.
    pub fn write(&self, steps: &[&Step], description: &str) -> Result<String, Diagnostic> {
        let steps = steps.iter().map(|step| self.write_step(step)).collect();
        let text = edit::set(&self.network, &["description"], Some(&description.into()))?;
        edit::update(&text, &["steps"], &steps)
    }

    fn write_step(&self, step: &Step) -> Value {
        let mut own = self.scenario.steps.iter().zip(&self.written);
        if let Some((_, written)) = own.find(|(it, _)| *it == step) {
            return written.clone();
        }
        match step {
            Step::Wait(time) => json!({"wait": time.to_string()}),
            Step::Act { party, action } => json!({party.to_string(): action}),
            Step::Scf { node, status } => json!({node.to_string(): match status {
                ScfStatus::Up => json!("up"),
                ScfStatus::Down => json!("down"),
                ScfStatus::Slow(time) => json!({"slow": time.to_string()}),
            }}),
            Step::Watch(Watch::Call(it)) => {
                json!({"watch": {"call": {"silence": it.silence.to_string(), "attempts": it.attempts}}})
            }
            Step::Watch(Watch::Fired(rule)) => json!({"watch": {"fired": rule}}),
            Step::Together(steps) => {
                json!({"together": steps.iter().map(|it| self.write_step(it)).collect::<Value>()})
            }
            // The search takes other steps only from the scenario.
            _ => Value::Null,
        }
    }
}
