//! What a rule can see, and how much it may still do.

use std::{
    hash::{Hash, Hasher},
    sync::{Arc, OnceLock},
};

use caravan_engine::MOST_EFFORT;
use caravan_model::{Duration, message::Message};
use minijinja::{
    Value,
    value::{Object, Serde},
};
use serde_json::Value as Json;

use super::Variables;

/// For all the results of one rule, counting one for each value and one for each byte of text.
pub const LARGEST_RESULT: usize = 100_000;
/// For all that rules have put into variables, counted in the same way.
const MOST_HELD: usize = 2_000_000;

/// What the names stand for when an expression runs.
#[derive(Clone, Debug)]
pub struct Scope {
    pub vars: Variables,
    pub locals: Variables,
    pub args: Option<Arc<Fields>>,
    pub idp: Option<Arc<Fields>>,
    pub now: Duration,
}

impl Object for Scope {
    fn get_value(self: &Arc<Self>, key: &Value) -> Option<Value> {
        match key.as_str()? {
            "args" => self.args.as_deref().map(Fields::value),
            "idp" => self.idp.as_deref().map(Fields::value),
            "now" => Some(Serde(self.now).into()),
            name => self.vars.get(name).or_else(|| self.locals.get(name)),
        }
    }
}

/// A message. Most are never looked into, so each is converted when it first is.
#[derive(Debug)]
pub struct Fields(Message, OnceLock<Value>);

impl Fields {
    pub fn of(message: &Message) -> Arc<Self> {
        Self(message.clone(), OnceLock::new()).into()
    }

    fn value(&self) -> Value {
        self.1.get_or_init(|| Serde(&self.0).into()).clone()
    }
}

impl Hash for Fields {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.hash(state);
    }
}

/// A service's work on one message.
pub struct Context {
    pub scope: Scope,
    /// What is left of [`LARGEST_RESULT`].
    pub budget: usize,
    /// In steps of an expression, or what takes about as long.
    pub effort: u64,
    /// The size of all variables in the run.
    pub held: usize,
}

impl Context {
    pub fn spend(&mut self, effort: u64) -> Result<(), String> {
        self.effort += effort;
        match self.is_spent() {
            true => Err(format!("the rules take more than {MOST_EFFORT} steps.")),
            false => Ok(()),
        }
    }

    pub fn is_spent(&self) -> bool {
        self.effort > MOST_EFFORT
    }

    pub fn assign(&mut self, name: &str, value: &Json, size: usize) -> Result<(), String> {
        let Scope { vars, locals, .. } = &mut self.scope;
        let variables = if vars.contains(name) { vars } else { locals };
        let held = self.held - variables.size_of(name) + size;
        if held > MOST_HELD {
            return Err(format!(
                "with `{name}`, the variables of all services and dialogues would hold over \
                 {MOST_HELD} values and characters."
            ));
        }
        self.held = held;
        variables.assign(name, value, size);
        Ok(())
    }
}
