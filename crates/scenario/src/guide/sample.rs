//! Values to start from, so that a field that has just been added is seldom a mistake.

use caravan_model::{
    LegId, Name, Number, PdpId,
    bcsm::Bcsm,
    message::Definition,
    network::Network,
    shape::{Format, Shape},
};
use serde_json::{Map, Value, json};

#[derive(Clone, Copy)]
pub struct Samples<'a> {
    pub network: &'a Network,
    /// The kind of call that events are chosen for.
    pub bcsm: Bcsm,
    /// The service that a new trigger names.
    pub service: &'a str,
    /// The party whose number is suggested.
    pub party: Option<&'a Name>,
    /// The leg that call party handling acts on.
    pub leg: LegId,
    /// A number that no leg or call segment has.
    pub unused: u8,
    /// The PDP context to name, in a dialogue about a whole session.
    pub context: Option<PdpId>,
}

/// Usual values, by the name of the field.
const USUAL: [(&str, &str); 38] = [
    ("e1", "10"),
    ("e2", "100"),
    ("alertingPattern", "000001"),
    ("carrier", "000001"),
    ("messageContent", "Welcome."),
    ("text", "Welcome."),
    ("ussd-String", "Welcome."),
    ("ussd", "*100#"),
    ("code", "100"),
    ("apn", "internet"),
    ("accessPointName", "internet"),
    ("gPRSEventType", "disonnect"),
    ("gPRSCause", "26"),
    ("uui", "0102"),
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
    ("interlock", "00440001"),
    ("latency", "50ms"),
    ("legToBeConnected", "2"),
    ("lengths", "4"),
    ("maxCallPeriodDuration", "1m"),
    ("maximumNbOfDigits", "4"),
    ("maximumNumberOfDigits", "4"),
    ("monitorMode", "notifyAndContinue"),
    ("no-answer", "2m"),
    ("numbers", "8"),
    ("phase", "4"),
    ("releaseCause", "31"),
    ("slow", "3s"),
];

impl<'a> Samples<'a> {
    pub fn new(network: &'a Network) -> Self {
        let service = network.services.first().map_or("", |it| &it.name);
        let party = network.parties().take(2).last().map(|it| it.0);
        Self {
            network,
            bcsm: Bcsm::Originating,
            service,
            party,
            leg: LegId::CALLED,
            unused: 3,
            context: None,
        }
    }

    /// The fields that an operation or a step is of no use without, though each may be left out.
    fn customary(self, name: &str) -> &'static [&'static str] {
        let has_recordings = !self.network.announcements.is_empty();
        match name {
            "playAnnouncement" | "promptAndCollectUserInformation" | "informationToSend" => {
                if has_recordings {
                    &["elementaryMessageID"]
                } else {
                    &["messageContent"]
                }
            }
            "callGap" => &["serviceKey", "duration"],
            "initiateCallAttempt" => &["legToBeCreated", "newCallSegment"],
            "splitLeg" => &["newCallSegment"],
            "sendChargingInformation" => &["aOCBeforeAnswer"],
            "aOCInitial" | "cAI-GSM0224" => &["e1", "e2"],
            "connectSMS" => &["destinationSubscriberNumber"],
            "applyChargingGPRS" => &["maxTransferredVolume"],
            "anyTimeSubscriptionInterrogation" => &["odb"],
            "anyTimeModification" => &["modificationRequestFor-CF-Info"],
            "modificationRequestFor-CF-Info" => &["forwardedToNumber"],
            "u-csi" | "ug-csi" => &["code"],
            "forward" => &["busy"],
            "move" => &["cell"],
            _ => &[],
        }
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
            _ if name == "lines" => json!(self.free_number()),
            Shape::Object { fields, shorthand } => {
                let needed = fields.iter().filter(|it| {
                    if it.name == "pDPID" {
                        return self.context.is_some();
                    }
                    it.required
                        || Some(&it.name) == shorthand.as_ref()
                        || self.customary(name).contains(&&*it.name)
                });
                // Only a new subscriber needs a number that nobody has.
                let value = |field: &str, shape| match (name, field) {
                    ("subscribers", "msisdn") => json!(self.free_number()),
                    _ => self.value(field, shape),
                };
                let map: Map<_, _> =
                    needed.map(|it| (it.name.clone(), value(&it.name, &it.shape))).collect();
                let short = shorthand.as_ref().and_then(|it| map.get(it));
                short
                    .filter(|it| map.len() == 1 && it.is_string())
                    .cloned()
                    .unwrap_or_else(|| map.into())
            }
            Shape::List { item, .. } => json!([self.value(name, item)]),
            _ if usual.is_some() => json!(usual),
            Shape::Choice(_) if name == "eventTypeBCSM" => {
                self.bcsm.pick("oAnswer", "tAnswer").into()
            }
            Shape::Choice(_) if name == "eventTypeSMS" => {
                self.bcsm.pick("o-smsSubmission", "t-smsDelivery").into()
            }
            Shape::Choice(variants) => variants.first().map_or(Value::Null, |it| match &it.value {
                Some(shape) => json!({&it.name: self.value(&it.name, shape)}),
                None => it.name.as_str().into(),
            }),
            _ if ["legIDToMove", "legToBeReleased", "legToBeSplit"].contains(&name) => {
                self.leg.to_string().into()
            }
            _ if ["legToBeCreated", "newCallSegment"].contains(&name) => {
                self.unused.to_string().into()
            }
            _ if name.starts_with("elementaryMessageID") || name == "absent-announcement" => {
                self.network.announcements.keys().next().unwrap_or(&1).to_string().into()
            }
            _ if name == "pDPID" => self.context.map_or("1".into(), |it| it.to_string()).into(),
            _ if name == "serviceKey" => {
                self.network.services.first().map_or(1, |it| it.key.0).to_string().into()
            }
            _ if name.ends_with("RoutingAddress") && !name.starts_with("destination") => {
                json!(self.network.resources().first().map(|it| &it.1))
            }
            Shape::Integer { min, max } => 1.max(*min).min(*max).to_string().into(),
            Shape::Text(Format::Number) => self.party.map_or("+447700900002", |it| it).into(),
            Shape::Text(Format::Service) => self.service.into(),
            Shape::Text(Format::Duration | Format::GapInterval) => "10s".into(),
            Shape::Text(Format::Volume) => "1MB".into(),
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
