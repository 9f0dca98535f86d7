//! Services written as rules: the gsmSCF's logic.

mod context;
mod expression;
mod invariant;
mod lint;
mod operation;
mod outline;
mod rules;
mod variables;

use std::{cell::OnceCell, fmt::Write};

use caravan_model::{
    Duration, Name,
    bcsm::Dp,
    message::{Definition, Message},
    record,
};
use context::Context;
pub use expression::Expression;
pub use invariant::Invariant;
pub use lint::Visible;
use minijinja::Value;
pub use operation::Operation;
pub use outline::{RuleOutline, ServiceOutline};
pub use rules::Rules;
use serde_json::{Value as Json, json};
pub use variables::Variables;

use crate::{pattern, read::Names, yaml::to_yaml};

/// Comparing fields takes about as long as this many steps of an expression.
const MATCH_EFFORT: u64 = 10;

/// All of a scenario's logic, which no run changes.
#[derive(Debug)]
pub struct Program {
    pub services: Vec<Service>,
    /// What the steps send by hand.
    pub scripts: Vec<Vec<Operation>>,
    pub names: Names,
}

#[derive(Debug)]
pub struct Service {
    pub name: Name,
    pub vars: Variables,
    pub locals: Variables,
    pub rules: Vec<Rule>,
    pub invariants: Vec<Invariant>,
    /// Its rules are skipped, so that a person can answer in its place.
    pub manual: bool,
}

impl Service {
    pub fn declares(&self, variable: &str) -> bool {
        self.vars.contains(variable) || self.locals.contains(variable)
    }

    fn initial(&self, variable: &str) -> Option<Value> {
        self.vars.get(variable).or_else(|| self.locals.get(variable))
    }

    pub fn variable_names(&self) -> impl Iterator<Item = &str> {
        self.vars.names().chain(self.locals.names())
    }
}

#[derive(Debug)]
pub struct Rule {
    pub when: When,
    pub condition: Option<Expression>,
    pub set: Vec<(String, Expression)>,
    pub after: Duration,
    pub send: Vec<Operation>,
}

#[derive(Debug)]
pub struct When {
    pub operation: &'static Definition,
    pub event: Option<Dp>,
    pub fields: Option<Json>,
}

impl When {
    fn name(&self) -> String {
        self.event.map_or(self.operation.name.into(), |dp| dp.event_type().to_string())
    }

    /// `json` keeps the report for the next rule.
    fn holds(&self, report: &Message, json: &OnceCell<Json>, context: &mut Context) -> bool {
        let is_event = |dp| report.reported_event() == Some(dp);
        context.effort += 1;
        self.operation.name == report.definition().name
            && self.event.is_none_or(is_event)
            && self.fields.as_ref().is_none_or(|fields| {
                context.effort += MATCH_EFFORT;
                pattern::matches(fields, json.get_or_init(|| json!(report)))
            })
    }
}

impl Rule {
    /// Runs the rule if its condition holds. What it sets is added to `reason`.
    fn run(
        &self,
        context: &mut Context,
        names: &Names,
        reason: &mut String,
        changed: &mut record::Variables,
    ) -> Result<Option<Vec<Message>>, String> {
        if let Some(condition) = &self.condition
            && !condition.holds(context)?
        {
            return Ok(None);
        }
        for (index, (name, expression)) in self.set.iter().enumerate() {
            let budget = context.budget;
            let value = expression.evaluate(context)?;
            context.assign(name, &value, budget - context.budget)?;
            let joint = if index == 0 { " and sets" } else { "," };
            write!(reason, "{joint} {name} to {:.60}", to_yaml(&value)).ok();
            changed.extend(is_small(&value).then(|| (name.clone(), value)));
        }
        operation::build_all(&self.send, context, names).map(Some)
    }
}

/// A large value is not copied into the trace each time it changes.
fn is_small(value: &Json) -> bool {
    const LARGEST: usize = 2000;
    value.is_number() || serde_json::to_writer(&mut [0; LARGEST][..], value).is_ok()
}
