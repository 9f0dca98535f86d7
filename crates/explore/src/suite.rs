//! The distinct outcomes, as scenarios that expect what happens now.

use caravan_model::{
    message::Protocol,
    record::{Body, Record},
};
use caravan_scenario::{Diagnostic, Scenario, edit, expecting};
use serde_json::{Value, json};

use crate::{Search, trail::Trail};

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Outcome {
    /// Such as `outcome-07.yaml`. The names of a suite sort in its order.
    pub file_name: String,
    /// Its steps, in words.
    pub summary: String,
    /// The text of a scenario, with expectations.
    pub scenario: String,
}

impl Search {
    /// One scenario for each distinct outcome so far, the shortest first.
    pub fn suite(&self) -> Result<Vec<Outcome>, Diagnostic> {
        let mut trails: Vec<_> = self.outcomes.values().collect();
        trails.sort_by_key(|trail| trail.length());
        let width = trails.len().to_string().len();
        let names = (1..).map(|number| format!("outcome-{number:0width$}.yaml"));
        trails.into_iter().zip(names).map(|(trail, name)| self.outcome(trail, name)).collect()
    }

    fn outcome(&self, trail: &Trail, file_name: String) -> Result<Outcome, Diagnostic> {
        let summary = trail.steps().iter().map(ToString::to_string).collect::<Vec<_>>().join("; ");
        let text = self.plan.write(&trail.steps(), &summary)?;
        let run = Scenario::parse(&text)?.run();
        let telling = run.records.iter().filter(|it| is_telling(it));
        let matchers: Vec<_> = telling.map(|it| expecting(it)["in-order"][0].take()).collect();
        let findings = run.records.iter().filter(|it| matches!(it.body, Body::Finding(_))).count();
        let mut expect = vec![json!({"count": {"kind": "finding"}, "times": findings})];
        expect.extend((!matchers.is_empty()).then(|| json!({"in-order": matchers})));
        let mut scenario = edit::update(&text, &["expect"], &json!(expect))?;
        let mut vars = run.vars;
        vars.retain(|_, it| it.as_object().is_some_and(|it| !it.is_empty()));
        if !vars.is_empty() {
            // As JSON, text that looks like a number keeps its quotes.
            let item = json!({"vars": Value::from(vars)}).to_string();
            scenario = edit::push(&scenario, &["expect"], &json!("vars"))?;
            scenario = edit::set_yaml(&scenario, &["expect", &expect.len().to_string()], &item)?;
        }
        Ok(Outcome { file_name, summary, scenario })
    }
}

/// What the services say and hear, and what the people notice.
fn is_telling(record: &Record) -> bool {
    match &record.body {
        Body::Flow(flow) => flow.message.definition().protocol == Protocol::Cap,
        body => matches!(body, Body::Party(_)),
    }
}
