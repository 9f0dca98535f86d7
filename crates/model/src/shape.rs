//! The shape of a type, compiled from its JSON Schema.
//!
//! Reading YAML, checking matchers, drawing forms and labelling fields all walk a [`Shape`], so a
//! field that is added to a struct appears in each of them.

use std::{
    any::TypeId,
    collections::BTreeMap,
    sync::{Mutex, PoisonError},
};

use schemars::{JsonSchema, Schema, SchemaGenerator, generate::SchemaSettings};
use serde_json::Value;

#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    Bool,
    Integer {
        min: i64,
        max: i64,
    },
    Text(Format),
    /// One of several names, some of which take a value.
    Choice(Vec<Variant>),
    List {
        item: Box<Shape>,
        min: usize,
        max: usize,
    },
    /// A lone value written in its place stands for the field `shorthand`.
    Object {
        fields: Vec<Field>,
        shorthand: Option<String>,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Any,
    Digits,
    Duration,
    /// A duration, or `all`.
    GapInterval,
    Keys,
    Number,
    Octets,
    /// An amount of data, such as 2MB.
    Volume,
    /// What a party hears: a name, or the number of an announcement.
    Sound,
    /// A name that is being given.
    Name,
    /// The name of something that the scenario declares.
    Network,
    Node,
    Party,
    Service,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Variant {
    pub name: String,
    pub value: Option<Shape>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Field {
    pub name: String,
    pub help: String,
    pub required: bool,
    pub shape: Shape,
}

impl Shape {
    pub fn of<T: JsonSchema + 'static>() -> &'static Self {
        Self::cached(TypeId::of::<T>(), T::json_schema)
    }

    fn cached(id: TypeId, schema: fn(&mut SchemaGenerator) -> Schema) -> &'static Self {
        static SHAPES: Mutex<BTreeMap<TypeId, &Shape>> = Mutex::new(BTreeMap::new());
        let mut shapes = SHAPES.lock().unwrap_or_else(PoisonError::into_inner);
        shapes.entry(id).or_insert_with(|| {
            let mut settings = SchemaSettings::default();
            settings.inline_subschemas = true;
            let schema = schema(&mut settings.into_generator());
            Box::leak(Box::new(Self::compile(schema.as_value())))
        })
    }

    pub fn choice<'a>(names: impl IntoIterator<Item = &'a str>) -> Self {
        let variant = |name: &str| Variant { name: name.into(), value: None };
        Self::Choice(names.into_iter().map(variant).collect())
    }

    pub fn fields(&self) -> &[Field] {
        match self {
            Self::Object { fields, .. } => fields,
            _ => &[],
        }
    }

    pub fn variants(&self) -> &[Variant] {
        match self {
            Self::Choice(variants) => variants,
            _ => &[],
        }
    }

    fn compile(schema: &Value) -> Self {
        let is = |kind| schema["type"] == kind || items(&schema["type"]).any(|it| it == kind);
        let bound = |key: &str| schema[key].as_i64();
        if is("object") {
            return Self::Object {
                fields: fields(schema),
                shorthand: schema["x-shorthand"].as_str().map(String::from),
            };
        }
        // An `Option` of something that cannot take a second type.
        if let Some(some) = items(&schema["anyOf"]).next() {
            return Self::compile(some);
        }
        let variants = variants(schema);
        if !variants.is_empty() {
            Self::Choice(variants)
        } else if is("array") {
            Self::List {
                item: Box::new(Self::compile(&schema["items"])),
                min: bound("minItems").map_or(0, |min| min as usize),
                max: bound("maxItems").map_or(usize::MAX, |max| max as usize),
            }
        } else if is("integer") {
            Self::Integer {
                min: bound("minimum").unwrap_or(0),
                max: bound("maximum").unwrap_or(u32::MAX.into()),
            }
        } else if is("boolean") {
            Self::Bool
        } else {
            Self::Text(format(schema))
        }
    }
}

fn items(list: &Value) -> impl Iterator<Item = &Value> {
    list.as_array().into_iter().flatten()
}

fn fields(schema: &Value) -> Vec<Field> {
    let properties = schema["properties"].as_object().into_iter().flatten();
    let own = properties.map(|(name, property)| Field {
        name: name.clone(),
        help: property["description"].as_str().unwrap_or("").replace('\n', " "),
        required: items(&schema["required"]).any(|required| required == name),
        shape: Shape::compile(property),
    });
    // A flattened enum or `Option` lends its fields to the struct around it.
    own.chain(items(&schema["anyOf"]).flat_map(fields)).collect()
}

fn variants(schema: &Value) -> Vec<Variant> {
    let names = items(&schema["enum"]).chain([&schema["const"]]);
    let bare = names.filter_map(Value::as_str).map(|name| (name.into(), None));
    let valued = fields(schema).into_iter().map(|it| (it.name, Some(it.shape)));
    let own = bare.chain(valued).map(|(name, value)| Variant { name, value });
    own.chain(items(&schema["oneOf"]).flat_map(variants)).collect()
}

fn format(schema: &Value) -> Format {
    match schema["format"].as_str().unwrap_or("") {
        "digits" => Format::Digits,
        "duration" => Format::Duration,
        "gap-interval" => Format::GapInterval,
        "sound" => Format::Sound,
        "volume" => Format::Volume,
        "keys" => Format::Keys,
        "number" => Format::Number,
        "octets" => Format::Octets,
        "name" => Format::Name,
        "network" => Format::Network,
        "node" => Format::Node,
        "party" => Format::Party,
        "service" => Format::Service,
        _ => Format::Any,
    }
}
