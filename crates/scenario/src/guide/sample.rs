//! Values to start from, so that a field that has just been added is seldom a mistake.

use caravan_model::{
    Name, Number,
    bcsm::Bcsm,
    message::Definition,
    network::Network,
    shape::{Format, Shape},
};
use serde_json::{Value, json};

#[derive(Clone, Copy)]
pub struct Samples<'a> {
    pub network: &'a Network,
    /// The kind of call that events are chosen for.
    pub bcsm: Bcsm,
    /// The service that a new trigger names.
    pub service: &'a str,
    /// The party that a new number should not be.
    pub caller: Option<&'a Name>,
}

/// Usual values, by the name of the field.
const USUAL: [(&str, &str); 24] = [
    ("after", "20s"),
    ("applicationTimer", "20s"),
    ("cause", "31"),
    ("causes", "17"),
    ("cell", "2"),
    ("area", "2"),
    ("country-code", "44"),
    ("emergency", "112"),
    ("endOfReplyDigit", "#"),
    ("fail-with", "34"),
    ("international-prefix", "00"),
    ("latency", "50ms"),
    ("legToBeConnected", "2"),
    ("lengths", "4"),
    ("maxCallPeriodDuration", "1m"),
    ("maximumNbOfDigits", "4"),
    ("maximumNumberOfDigits", "4"),
    ("monitorMode", "notifyAndContinue"),
    ("no-answer", "2m"),
    ("number", "+44800"),
    ("numbers", "8"),
    ("phase", "4"),
    ("releaseCause", "31"),
    ("slow", "3s"),
];

impl<'a> Samples<'a> {
    pub fn new(network: &'a Network) -> Self {
        let service = network.services.first().map_or("", |it| &it.name);
        let caller = network.parties().next().map(|it| it.0);
        Self { network, bcsm: Bcsm::Originating, service, caller }
    }

    /// An item of a `send`.
    pub fn operation(self, definition: &Definition) -> Value {
        match self.value(definition.name, (definition.args)()) {
            Value::Object(args) if args.is_empty() => definition.name.into(),
            args => json!({definition.name: args}),
        }
    }

    /// A value for the field of this name. Of an object, only what it cannot do without.
    pub fn value(self, name: &str, shape: &Shape) -> Value {
        let usual = USUAL.iter().find(|it| it.0 == name).map(|it| it.1);
        match shape {
            Shape::Object { fields, shorthand } => {
                let needed = (fields.iter())
                    .filter(|it| it.required || Some(&it.name) == shorthand.as_ref());
                needed.map(|it| (it.name.clone(), self.value(&it.name, &it.shape))).collect()
            }
            Shape::List { item, .. } => json!([self.value(name, item)]),
            _ if usual.is_some() => json!(usual),
            Shape::Choice(_) if name == "eventTypeBCSM" => {
                self.bcsm.pick("oAnswer", "tAnswer").into()
            }
            Shape::Choice(variants) => variants.first().map_or(Value::Null, |it| match &it.value {
                Some(shape) => json!({&it.name: self.value(&it.name, shape)}),
                None => it.name.as_str().into(),
            }),
            Shape::Integer { min, max } => 1.max(*min).min(*max).to_string().into(),
            Shape::Text(Format::Number) if ["msisdn", "lines"].contains(&name) => {
                json!(self.free_number())
            }
            Shape::Text(Format::Number) => {
                let other = self.network.parties().find(|it| Some(it.0) != self.caller);
                other.map_or("+447700900002", |it| it.0).into()
            }
            Shape::Text(Format::Service) => self.service.into(),
            Shape::Text(Format::Duration) => "10s".into(),
            Shape::Text(Format::Digits) => "0".into(),
            Shape::Text(Format::Octets) => "00".into(),
            Shape::Text(Format::Keys) => "*".into(),
            Shape::Text(Format::Name) => "central".into(),
            _ => {
                let first = super::choices(shape, self.network).into_iter().flatten().next();
                first.unwrap_or_default().into()
            }
        }
    }

    fn free_number(self) -> Option<Number> {
        let mut numbers = (447_700_900_001u64..).map(|it| Number::international(&it.to_string()));
        numbers.find(|number| self.network.parties().all(|it| it.1 != number))
    }
}
