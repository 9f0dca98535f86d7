//! Services written as rules: the gsmSCF's logic.

mod expression;
mod invariant;
mod lint;
mod operation;
mod outline;
mod variables;

use std::{
    collections::BTreeMap,
    fmt::{Debug, Write},
    sync::Arc,
};

use caravan_engine::{Reaction, ServiceLogic, Simulation};
use caravan_model::{
    DialogueId, Duration, Name,
    bcsm::Dp,
    message::{Definition, Message},
    record,
};
pub use expression::Expression;
use expression::{Context, LARGEST_RESULT};
use invariant::Breaches;
pub use invariant::Invariant;
pub use lint::Visible;
use minijinja::{Value, value::Serde};
pub use operation::Operation;
pub use outline::{RuleOutline, ServiceOutline};
pub use variables::Variables;

use crate::{Scenario, pattern, read::Names, yaml::to_yaml};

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
    pub fields: Option<serde_json::Value>,
}

impl When {
    fn holds(&self, report: &Message) -> bool {
        let is_event = |dp| report.reported_event() == Some(dp);
        self.operation.name == report.definition().name
            && self.event.is_none_or(is_event)
            && (self.fields.as_ref())
                .is_none_or(|fields| pattern::matches(fields, &serde_json::json!(report)))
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
            let value = expression.evaluate(context)?;
            let scope =
                if context.vars.contains(name) { &mut context.vars } else { &mut context.locals };
            scope.set(name, &value);
            let joint = if index == 0 { " and sets" } else { "," };
            write!(reason, "{joint} {name} to {:.60}", to_yaml(&value)).ok();
            changed.extend(is_small(&value).then(|| (name.clone(), value)));
        }
        operation::build_all(&self.send, context, names).map(Some)
    }
}

/// A large value is not copied into the trace each time it changes.
fn is_small(value: &serde_json::Value) -> bool {
    const LARGEST: usize = 2000;
    let mut room = [0; LARGEST];
    serde_json::to_writer(&mut room[..], value).is_ok()
}

/// The state of the services in one run.
#[derive(Clone, Debug)]
pub struct Rules {
    program: Arc<Program>,
    vars: Vec<Variables>,
    /// The locals and the `idp` of each open dialogue.
    dialogues: BTreeMap<DialogueId, (Variables, Value)>,
    breaches: Breaches,
}

impl Scenario {
    /// The network before the first step.
    pub fn start(&self) -> Simulation<Rules> {
        Simulation::new(&self.network, Rules::new(self.program.clone()))
            .audited(|rules| rules.breaches.take_news())
    }
}

impl Rules {
    pub(crate) fn new(program: Arc<Program>) -> Self {
        let vars = program.services.iter().map(|it| it.vars.clone()).collect();
        Self { program, vars, dialogues: BTreeMap::new(), breaches: Breaches::default() }
    }

    pub fn vars(&self) -> serde_json::Map<String, serde_json::Value> {
        let services = self.program.services.iter().zip(&self.vars);
        services.map(|(service, vars)| (service.name.to_string(), vars.to_json())).collect()
    }

    /// Whether a run of some service has yet to end.
    pub fn is_running(&self) -> bool {
        !self.dialogues.is_empty()
    }

    /// All that the services' future depends on. The form is no promise.
    pub fn state(&self) -> impl Debug {
        (&self.vars, &self.dialogues, &self.breaches)
    }

    /// Lends a dialogue's variables to `act`, and keeps what it changes.
    fn with_context<T>(
        &mut self,
        index: usize,
        dialogue: DialogueId,
        args: Value,
        now: Duration,
        act: impl FnOnce(&Program, &Service, &mut Context) -> T,
    ) -> Option<T> {
        let (service, vars) = (self.program.services.get(index)?, self.vars.get_mut(index)?);
        let fresh = || (service.locals.clone(), args.clone());
        let (locals, idp) = self.dialogues.remove(&dialogue).unwrap_or_else(fresh);
        let mut context =
            Context { vars: std::mem::take(vars), locals, args, idp, now, budget: LARGEST_RESULT };
        let outcome = act(&self.program, service, &mut context);
        *vars = context.vars;
        self.dialogues.insert(dialogue, (context.locals, context.idp));
        Some(outcome)
    }
}

fn first_reaction(
    service: &Service,
    report: &Message,
    context: &mut Context,
    names: &Names,
) -> Option<Reaction> {
    let candidates =
        (1..).zip(&service.rules).filter(|(_, rule)| !service.manual && rule.when.holds(report));
    for (number, rule) in candidates {
        let name = &service.name;
        let mut reason = format!("Rule {number} of {name} runs");
        let mut set = Vec::new();
        if let Some(message) = rule.run(context, names, &mut reason, &mut set).transpose() {
            return Some(Reaction {
                rule: Some(number),
                reason: reason.into(),
                set,
                after: rule.after,
                message: message.map_err(|why| {
                    format!("Rule {number} of {name} fails and sends nothing: {why}")
                }),
            });
        }
    }
    None
}

impl ServiceLogic for Rules {
    fn react(
        &mut self,
        service: usize,
        dialogue: DialogueId,
        report: &Message,
        now: Duration,
    ) -> Reaction {
        let mut breaches = std::mem::take(&mut self.breaches);
        let reaction = self.with_context(
            service,
            dialogue,
            Serde(report).into(),
            now,
            |program, service, context| {
                let reaction = first_reaction(service, report, context, &program.names);
                breaches.check(service, context);
                reaction
            },
        );
        self.breaches = breaches;
        reaction.flatten().unwrap_or_else(|| Reaction {
            rule: None,
            reason: match self.program.services.get(service).is_some_and(|it| it.manual) {
                true => "The service is manual, so the gsmSCF says nothing by itself".into(),
                false => {
                    format!("No rule matches this {}, so the gsmSCF says nothing", report.name())
                        .into()
                }
            },
            set: Vec::new(),
            after: Duration::ZERO,
            message: Ok(Vec::new()),
        })
    }

    fn compose(
        &mut self,
        service: usize,
        dialogue: DialogueId,
        script: usize,
        now: Duration,
    ) -> Result<Vec<Message>, String> {
        let message = self.with_context(
            service,
            dialogue,
            Value::UNDEFINED,
            now,
            |program, service, context| {
                let script = program.scripts.get(script).map_or(&[][..], Vec::as_slice);
                let message = operation::build_all(script, context, &program.names);
                if let Some(first) =
                    message.iter().flatten().next().filter(|_| context.idp.is_undefined())
                {
                    context.idp = Serde(first).into();
                }
                message.map_err(|why| format!("{} sends nothing: {why}", service.name))
            },
        );
        message.unwrap_or(Ok(Vec::new()))
    }

    fn close(&mut self, dialogue: DialogueId) {
        self.dialogues.remove(&dialogue);
    }
}
