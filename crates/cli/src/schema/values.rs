//! The schema of any value whose [`Shape`] is known.
//!
//! An editor's YAML parser reads `+4477` and `0909` as numbers and `true` as a flag, where Caravan
//! reads text, so each kind of text also admits what it may turn into.

use std::collections::{BTreeSet, HashMap};

use caravan_model::shape::{Field, Format, Shape, Variant};
use serde_json::{Map, Value, json};

const DURATION: &str = r"^\s*([0-9.]+\s*([mM][sS]|[hHmMsS])\s*)+$";

#[derive(Clone, Copy, PartialEq)]
pub enum Mode {
    Whole,
    /// Any field may be left out, or be null.
    Pattern,
    /// Any value may be an `{{ expression }}`.
    Template,
}

/// Keeps each mapping and choice once, however often it is used.
#[derive(Default)]
pub struct Definitions {
    names: HashMap<String, String>,
    pub all: Map<String, Value>,
}

pub fn reference(name: &str) -> Value {
    json!({"$ref": format!("#/definitions/{name}")})
}

/// Nested alternatives become one list, which editors explain better.
pub fn any_of(options: impl IntoIterator<Item = Value>) -> Value {
    let options = options.into_iter().flat_map(|option| match option["anyOf"].as_array() {
        Some(inner) if option.as_object().is_some_and(|it| it.len() == 1) => inner.clone(),
        _ => vec![option],
    });
    let mut unique = Vec::new();
    for option in options {
        if !unique.contains(&option) {
            unique.push(option);
        }
    }
    match <[Value; 1]>::try_from(unique) {
        Ok([only]) => only,
        Err(several) => json!({"anyOf": several}),
    }
}

pub fn optional(schema: Value) -> Value {
    any_of([schema, json!({"type": "null"})])
}

pub fn described(mut schema: Value, help: &str) -> Value {
    // Draft 7 ignores whatever stands beside a reference.
    if schema.get("$ref").is_some() {
        schema = json!({"allOf": [schema]});
    }
    if let Some(keywords) = schema.as_object_mut().filter(|_| !help.is_empty()) {
        keywords.insert("description".into(), help.into());
    }
    schema
}

pub fn mapping(properties: Map<String, Value>, required: &[&str]) -> Value {
    let mut schema =
        json!({"type": "object", "properties": properties, "additionalProperties": false});
    if !required.is_empty() {
        schema["required"] = required.into();
    }
    schema
}

/// A mapping with just one of these keys.
pub fn one_key(properties: Map<String, Value>) -> Value {
    let mut schema = mapping(properties, &[]);
    (schema["minProperties"], schema["maxProperties"]) = (1.into(), 1.into());
    schema
}

pub fn list(item: Value) -> Value {
    json!({"type": "array", "items": item})
}

pub fn one_or_more(item: Value) -> Value {
    any_of([list(item.clone()), item])
}

pub fn text() -> Value {
    json!({"type": ["string", "number", "boolean"]})
}

impl Definitions {
    pub fn define(&mut self, name: &str, schema: Value) -> Value {
        self.all.insert(name.into(), schema);
        reference(name)
    }

    fn share(&mut self, schema: Value) -> Value {
        let next = format!("value{}", self.names.len() + 1);
        let name = self.names.entry(schema.to_string()).or_insert(next).clone();
        self.define(&name, schema)
    }

    pub fn value(&mut self, shape: &Shape, mode: Mode) -> Value {
        let schema = match shape {
            Shape::Bool => json!({"enum": [true, false, "yes", "no", "on", "off"]}),
            Shape::Integer { min, max } => {
                json!({"type": "integer", "minimum": min, "maximum": max})
            }
            Shape::Text(format) => formatted(*format),
            Shape::Choice(variants) => self.choice(variants, mode),
            Shape::List { item, min, max } => {
                let item = self.value(item, mode);
                let mut several = list(item.clone());
                several["minItems"] = (*min).into();
                if *max != usize::MAX {
                    several["maxItems"] = (*max).into();
                }
                any_of([several, item])
            }
            Shape::Object { fields, shorthand } => {
                let short = fields.iter().find(|it| Some(&it.name) == shorthand.as_ref());
                let short = short.map(|it| self.scalar(&it.shape, mode));
                any_of([self.object(fields, mode)].into_iter().chain(short))
            }
        };
        let expression = json!({"type": "string", "pattern": r"\{\{.*\}\}"});
        let schema = if mode == Mode::Template { any_of([schema, expression]) } else { schema };
        self.share(schema)
    }

    /// Only a lone value may stand for a mapping.
    fn scalar(&mut self, shape: &Shape, mode: Mode) -> Value {
        json!({"allOf": [text(), self.value(shape, mode)]})
    }

    fn object(&mut self, fields: &[Field], mode: Mode) -> Value {
        let is_required = |field: &Field| field.required && mode != Mode::Pattern;
        let mut properties = Map::new();
        for field in fields {
            let value = self.value(&field.shape, mode);
            let value = if is_required(field) { value } else { optional(value) };
            properties.entry(&field.name).or_insert(described(value, &field.help));
        }
        let required: Vec<_> =
            fields.iter().filter(|it| is_required(it)).map(|it| &*it.name).collect();
        let schema = mapping(properties, &required);
        if required.is_empty() { optional(schema) } else { schema }
    }

    fn choice(&mut self, variants: &[Variant], mode: Mode) -> Value {
        let bare = variants.iter().filter(|it| it.value.is_none());
        let bare: BTreeSet<_> = bare.flat_map(|it| spellings(&it.name)).collect();
        let valued = variants
            .iter()
            .filter_map(|it| Some((it.name.clone(), self.value(it.value.as_ref()?, mode))));
        let valued: Map<_, _> = valued.collect();
        let bare = (!bare.is_empty()).then(|| json!({"enum": bare}));
        any_of(bare.into_iter().chain((!valued.is_empty()).then(|| one_key(valued))))
    }
}

/// TS 29.078 misspells one event, and a CSI is often written like its key in a subscriber.
pub fn spellings(name: &str) -> impl Iterator<Item = String> {
    let mended = (name == "disonnect").then(|| "disconnect".into());
    let like_key = name.ends_with("-CSI").then(|| name.to_lowercase());
    [name.into()].into_iter().chain(mended).chain(like_key)
}

fn formatted(format: Format) -> Value {
    let like = |pattern: &str, example: &str| json!({"type": ["string", "number"], "pattern": pattern, "examples": [example]});
    let duration = json!({
        "type": "string",
        "pattern": DURATION,
        "patternErrorMessage": "Write a duration with its unit, like 250ms, 5s or 1m30s.",
        "examples": ["5s"],
    });
    match format {
        Format::Duration => duration,
        Format::GapInterval => any_of([duration, json!({"const": "all"})]),
        Format::Digits => like(r"^[0-9\s]*$", "00"),
        Format::Keys => like(r"^[0-9*#A-Da-d\s-]+$", "*12#"),
        Format::Octets => like(r"^(\s*[0-9A-Fa-f]\s*[0-9A-Fa-f])*\s*$", "00f110"),
        Format::Volume => like(r"^[0-9.\s]+([kKmMgG][iI]?)?[bB]?$", "2MB"),
        Format::Sound => {
            any_of([json!({"enum": ["ringback", "tone", "speech"]}), json!({"type": "integer"})])
        }
        // Which names are declared is more than a schema can know.
        Format::Any
        | Format::Number
        | Format::Name
        | Format::Network
        | Format::Node
        | Format::Party
        | Format::Service => text(),
    }
}
