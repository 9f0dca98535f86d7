//! MiniJinja expressions, checked when they are read and bounded when they run.

use std::sync::{Arc, LazyLock};

use caravan_model::{
    Duration,
    message::{Definition, report::InitialDp},
    shape::Shape,
};
use minijinja::{
    Environment, Value,
    value::{Object, Serde, ValueKind},
};
use serde_json::Value as Json;

use super::{Service, Variables};
use crate::{
    diagnostic::{Result, suggest},
    read::untyped,
    yaml::{DEEPEST, Node},
};

const LONGEST_SOURCE: usize = 1000;
const FUEL: u64 = 20_000;
/// Counting one for each value and one for each byte of text.
const LARGEST_RESULT: usize = 100_000;

static ENVIRONMENT: LazyLock<Environment<'static>> = LazyLock::new(|| {
    let mut environment = Environment::new();
    environment.set_fuel(Some(FUEL));
    environment
});

/// The names that an expression may use.
#[derive(Clone, Copy)]
pub struct Visible<'a> {
    pub service: &'a Service,
    /// The operation that `args` stands for.
    pub args: Option<&'static Definition>,
}

impl Visible<'_> {
    pub const BUILT_IN: [&'static str; 3] = ["args", "idp", "now"];

    /// The mistake in a use such as `args.legID`, and help with it.
    fn check(self, path: &str) -> Option<(String, String)> {
        let mut names = path.split('.');
        let (root, field) = (names.next()?, names.next());
        let (operation, shape) = match (root, self.args) {
            ("idp", _) => ("initialDP", Shape::of::<InitialDp>()),
            ("args", Some(operation)) => (operation.name, (operation.args)()),
            ("args", None) => {
                return Some((
                    "a step has no `args`".into(),
                    "Use the service's variables, `idp` or `now`.".into(),
                ));
            }
            _ if root == "now" || self.service.declares(root) => return None,
            _ if ENVIRONMENT.globals().any(|(name, _)| name == root) => return None,
            _ => {
                let nearest = suggest(root, self.service.variable_names().chain(Self::BUILT_IN));
                let help = format!(
                    "{nearest} Text in an expression needs quotes of its own: \"'{root}'\"."
                );
                return Some((format!("unknown variable `{root}`"), help));
            }
        };
        let known = || shape.fields().iter().map(|it| it.name.as_str());
        let field = field.filter(|field| !known().any(|it| it == *field))?;
        Some((format!("{operation} has no field `{field}`"), suggest(field, known())))
    }
}

/// What the names stand for when an expression runs.
#[derive(Clone, Debug)]
pub struct Context {
    pub vars: Variables,
    pub locals: Variables,
    pub args: Value,
    pub idp: Value,
    pub now: Duration,
}

impl Object for Context {
    fn get_value(self: &Arc<Self>, key: &Value) -> Option<Value> {
        match key.as_str()? {
            "args" => Some(self.args.clone()),
            "idp" => Some(self.idp.clone()),
            "now" => Some(Serde(self.now).into()),
            name => self.vars.get(name).or_else(|| self.locals.get(name)),
        }
    }
}

#[derive(Debug)]
pub enum Expression {
    Constant(Json),
    Compiled { source: String, code: minijinja::Expression<'static, 'static> },
}

impl Expression {
    /// An `if` or a value of `set`, where braces are allowed but not needed.
    pub fn of_value(node: &Node, visible: Visible) -> Result<Self> {
        let Some(text) = node.as_text() else {
            return untyped(node).map(Self::Constant);
        };
        let text = text.trim();
        if text.is_empty() {
            return Ok(Self::Constant(text.into()));
        }
        // As arithmetic, +447700900001 and 07700900001 would lose their first character.
        let digits = text.strip_prefix(['+', '0']).filter(|rest| !rest.is_empty());
        if digits.is_some_and(|rest| rest.bytes().all(|byte| byte.is_ascii_digit()))
            || text.parse::<Duration>().is_ok()
        {
            return untyped(node).map(Self::Constant);
        }
        let braced = text.strip_prefix("{{").and_then(|it| it.strip_suffix("}}"));
        Self::compile(braced.unwrap_or(text), node, visible)
    }

    pub fn compile(source: &str, node: &Node, visible: Visible) -> Result<Self> {
        let source = source.trim().to_owned();
        if source.len() > LONGEST_SOURCE {
            let message = format!("an expression has at most {LONGEST_SOURCE} characters");
            return Err(node.fault(message, "Move tables into `vars`, and steps into `set`."));
        }
        let code = ENVIRONMENT.compile_expression_owned(source.clone()).map_err(|error| {
            let help = "Expressions are MiniJinja, such as `credit > 0 and args.legID == 2`.";
            node.fault(format!("`{source}` is not an expression: {}", describe(&error)), help)
        })?;
        let mistakes =
            code.undeclared_variables(true).into_iter().filter_map(|path| visible.check(&path));
        match mistakes.min() {
            Some((message, help)) => Err(node.fault(message, help)),
            None => Ok(Self::Compiled { source, code }),
        }
    }

    pub fn holds(&self, context: &Context) -> Result<bool, String> {
        self.run(context, |value| Ok(value.is_true()))
    }

    /// An undefined result, such as an absent field, is null.
    pub fn evaluate(&self, context: &Context) -> Result<Json, String> {
        self.run(context, |value| to_json(&value, 0, &mut { LARGEST_RESULT }))
    }

    fn run<T>(
        &self,
        context: &Context,
        convert: impl Fn(Value) -> Result<T, String>,
    ) -> Result<T, String> {
        match self {
            Self::Constant(value) => convert(Serde(value).into()),
            Self::Compiled { source, code } => {
                let value = code
                    .eval(Value::from_object(context.clone()))
                    .map_err(|error| describe(&error));
                value.and_then(convert).map_err(|why| format!("`{source}`: {why}."))
            }
        }
    }
}

fn describe(error: &minijinja::Error) -> String {
    error.detail().map_or_else(|| error.kind().to_string(), String::from)
}

fn to_json(value: &Value, depth: usize, budget: &mut usize) -> Result<Json, String> {
    let cost = 1 + value.as_str().map_or(0, str::len);
    *budget = (budget.checked_sub(cost).filter(|_| depth <= DEEPEST))
        .ok_or_else(|| format!("the result has over {LARGEST_RESULT} values and characters, or is nested over {DEEPEST} deep"))?;
    let members = || value.try_iter().map_err(|error| describe(&error));
    Ok(match value.kind() {
        ValueKind::Undefined | ValueKind::None => Json::Null,
        ValueKind::Bool => value.is_true().into(),
        ValueKind::Number => match (value.as_i64(), f64::try_from(value.clone())) {
            (Some(whole), _) => whole.into(),
            (_, Ok(number)) if number.is_finite() => number.into(),
            _ => return Err(format!("{value} is not a usable number")),
        },
        ValueKind::Seq | ValueKind::Iterable => {
            members()?.map(|item| to_json(&item, depth + 1, budget)).collect::<Result<_, _>>()?
        }
        ValueKind::Map => {
            let entries = members()?.map(|key| {
                let item = value.get_item(&key).unwrap_or_default();
                let key = to_json(&key, depth + 1, budget)?;
                Ok((as_text(&key), to_json(&item, depth + 1, budget)?))
            });
            Json::Object(entries.collect::<Result<_, String>>()?)
        }
        _ => value.to_string().into(),
    })
}

pub fn as_text(value: &Json) -> String {
    match value {
        Json::String(text) => text.clone(),
        Json::Null => String::new(),
        _ => value.to_string(),
    }
}
