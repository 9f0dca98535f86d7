//! MiniJinja expressions, checked when they are read and bounded when they run.

use std::{collections::BTreeMap, sync::LazyLock};

use caravan_model::Duration;
use minijinja::{
    Environment, ErrorKind, State, Value, machinery,
    value::{Serde, ValueKind},
};
use serde_json::Value as Json;

use super::{
    Visible,
    context::{Context, LARGEST_RESULT},
};
use crate::{
    diagnostic::Result,
    read::{evident_number, repeated, untyped},
    yaml::{DEEPEST, Kind, Node},
};

const LONGEST_SOURCE: usize = 1000;
const FUEL: u64 = 20_000;
/// Starting an expression takes about as long as this many of its steps.
const START_EFFORT: u64 = 10;
/// So does copying one value of a result into a variable and the trace.
const VALUE_EFFORT: u64 = 16;
const BYTES_IN_A_STEP: u64 = 4;

pub static ENVIRONMENT: LazyLock<Environment<'static>> = LazyLock::new(|| {
    let mut environment = Environment::new();
    environment.set_fuel(Some(FUEL));
    environment.add_filter("fuel_spent", |state: &State, _: Value| {
        state.fuel_levels().map_or(0, |(spent, _)| spent)
    });
    environment
});

#[derive(Debug)]
pub enum Expression {
    Constant(Value),
    Compiled { source: String, code: minijinja::Expression<'static, 'static> },
    List(Vec<Self>),
    Map(BTreeMap<String, Self>),
}

impl Expression {
    pub fn constant(value: Json) -> Self {
        Self::Constant(Serde(value).into())
    }

    /// An `if` or a value of `set`, where braces are allowed but not needed.
    pub fn of_value(node: &Node, visible: Visible) -> Result<Self> {
        let text = match &node.kind {
            Kind::Null => return Ok(Self::constant(Json::Null)),
            Kind::Scalar(text) => text.trim(),
            Kind::List(items) => {
                let members = items.iter().map(|it| Self::of_member(it, visible));
                return members.collect::<Result<_>>().map(Self::List);
            }
            Kind::Map(entries) => {
                let mut members = BTreeMap::new();
                for entry in entries {
                    let member = Self::of_member(&entry.value, visible)?;
                    if members.insert(entry.name().into(), member).is_some() {
                        return Err(repeated(entry));
                    }
                }
                return Ok(Self::Map(members));
            }
        };
        // As arithmetic, +447700900001 and 07700900001 would lose their first character.
        if text.is_empty() || evident_number(text).is_some() || text.parse::<Duration>().is_ok() {
            return untyped(node).map(Self::constant);
        }
        let braced = text.strip_prefix("{{").and_then(|it| it.strip_suffix("}}"));
        Self::compile(braced.unwrap_or(text), node, visible)
    }

    /// Inside a list or a mapping, quotes mean text, as they would to MiniJinja.
    fn of_member(node: &Node, visible: Visible) -> Result<Self> {
        match node.as_text() {
            Some(text) if node.is_quoted() && !text.contains("{{") => {
                untyped(node).map(Self::constant)
            }
            _ => Self::of_value(node, visible),
        }
    }

    pub fn compile(source: &str, node: &Node, visible: Visible) -> Result<Self> {
        let source = source.trim().to_owned();
        if source.len() > LONGEST_SOURCE {
            let message = format!("an expression has at most {LONGEST_SOURCE} characters");
            return Err(node.fault(message, "Move tables into `vars`, and steps into `set`."));
        }
        let invalid = |error| {
            let message = format!("`{source:.100}` is not an expression: {}", describe(&error));
            node.fault(message, syntax_help(&source))
        };
        visible.check(&machinery::parse_expr(&source).map_err(invalid)?, node)?;
        // MiniJinja tells only its filters how much fuel an expression has taken.
        let metered = format!("[({source}), 0|fuel_spent]");
        let code = ENVIRONMENT.compile_expression_owned(metered).map_err(invalid)?;
        Ok(Self::Compiled { source, code })
    }

    pub fn holds(&self, context: &mut Context) -> Result<bool, String> {
        self.run(context).map(|value| value.is_true())
    }

    /// An undefined result, such as an absent field, is null.
    pub fn evaluate(&self, context: &mut Context) -> Result<Json, String> {
        to_json(&self.run(context)?, 0, context)
    }

    fn run(&self, context: &mut Context) -> Result<Value, String> {
        context.spend(START_EFFORT)?;
        match self {
            Self::Constant(value) => Ok(value.clone()),
            Self::Compiled { source, code } => {
                let pair = code.eval(Value::from_object(context.scope.clone()));
                let item = |index| pair.as_ref().ok()?.get_item_by_index(index).ok();
                // One that fails may have taken all that it could.
                context.effort += item(1).and_then(|it| it.try_into().ok()).unwrap_or(FUEL);
                match &pair {
                    Ok(_) => Ok(item(0).unwrap_or_default()),
                    Err(error) => Err(format!("`{source}`: {}.", describe(error))),
                }
            }
            Self::List(items) => items
                .iter()
                .map(|it| it.run(context))
                .collect::<Result<Vec<_>, _>>()
                .map(Value::from),
            Self::Map(members) => {
                let values = members.iter().map(|(key, it)| Ok((key.clone(), it.run(context)?)));
                values.collect::<Result<BTreeMap<_, _>, String>>().map(Value::from)
            }
        }
    }
}

/// Recognises habits from other languages, and from the rest of the file.
fn syntax_help(source: &str) -> &'static str {
    let has_duration = source.split_whitespace().any(|word| word.parse::<Duration>().is_ok());
    if source.contains("{{") {
        "Leave out the {{ }} here, or put them around the whole expression."
    } else if source.contains("&&") || source.contains("||") || source.starts_with('!') {
        "Write `and`, `or` and `not`."
    } else if source.contains(" = ") {
        "Compare with `==`."
    } else if has_duration {
        "In an expression a duration is a number of seconds, without a unit."
    } else if source.split_whitespace().any(|it| it.len() > 1 && evident_number(it).is_some()) {
        "In an expression a telephone number is text: '+447700900001'."
    } else if source.matches(['(', '[']).count() > source.matches([')', ']']).count() {
        "Close the bracket. Inside YAML's { }, put an expression that holds a comma in quotes."
    } else {
        "Expressions are MiniJinja, such as `credit > 0 and args.legID == 2`."
    }
}

fn describe(error: &minijinja::Error) -> String {
    match error.kind() {
        ErrorKind::OutOfFuel => format!("it takes more than {FUEL} steps"),
        kind => error.detail().map_or_else(|| kind.to_string(), String::from),
    }
}

fn to_json(value: &Value, depth: usize, context: &mut Context) -> Result<Json, String> {
    let bytes = value.as_str().map_or(0, str::len);
    context.effort += VALUE_EFFORT + bytes.min(LARGEST_RESULT) as u64 / BYTES_IN_A_STEP;
    context.budget = (context.budget.checked_sub(1 + bytes).filter(|_| depth <= DEEPEST))
        .ok_or_else(|| format!("its results have over {LARGEST_RESULT} values and characters, or are nested over {DEEPEST} deep."))?;
    let members = || value.try_iter().map_err(|error| describe(&error));
    Ok(match value.kind() {
        ValueKind::Undefined | ValueKind::None => Json::Null,
        ValueKind::Bool => value.is_true().into(),
        ValueKind::Number => match (value.as_i64(), f64::try_from(value.clone())) {
            (Some(whole), _) => whole.into(),
            (_, Ok(number)) if number.is_finite() => number.into(),
            _ => return Err(format!("{value} is not a usable number.")),
        },
        ValueKind::Seq | ValueKind::Iterable => {
            members()?.map(|item| to_json(&item, depth + 1, context)).collect::<Result<_, _>>()?
        }
        ValueKind::Map => {
            let entries = members()?.map(|key| {
                let item = value.get_item(&key).unwrap_or_default();
                let key = to_json(&key, depth + 1, context)?;
                Ok((as_text(&key), to_json(&item, depth + 1, context)?))
            });
            Json::Object(entries.collect::<Result<_, String>>()?)
        }
        ValueKind::String => value.as_str().into(),
        _ => to_json(&value.to_string().into(), depth, context)?,
    })
}

pub fn as_text(value: &Json) -> String {
    match value {
        Json::String(text) => text.clone(),
        Json::Null => String::new(),
        _ => value.to_string(),
    }
}
