//! A dialogue as one row of a list.

use caravan_model::{Duration, message::Protocol};
use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::{
    Dialogue,
    dialogue::Carrier,
    explain,
    part::Part,
    tcap::{Familiar, User},
};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Summary {
    /// From 1, in the order of first messages.
    #[serde(rename = "dialogue")]
    pub number: u32,
    /// `CAP`, `MAP`, `ISUP`, or `TCAP` for its other users.
    pub protocol: String,
    /// CAP's phase, if the dialogue names its context.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub phase: Option<u8>,
    /// The context was not captured, so the protocol is told from the contents.
    pub guessed: bool,
    /// Since the capture began.
    pub at: Duration,
    pub duration: Duration,
    /// The frame of its first message.
    pub frame: u64,
    pub messages: usize,
    /// The addresses of whoever sends the first message, and of the other end.
    pub from: String,
    pub to: String,
    /// The transaction ids in hex, or the circuit.
    pub id: String,
    /// The first operation or message.
    pub opening: String,
    pub has_beginning: bool,
    pub has_end: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub service_key: Option<u64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub imsi: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub calling: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub called: Option<String>,
    /// Those of people, other than the calling and the called one.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub other_numbers: Vec<String>,
    /// The first few. The trace has all.
    pub findings: Vec<String>,
}

impl Summary {
    const MOST_LISTED: usize = 20;
    /// A longer time, which only a wrong clock gives, could not be read back from JSON.
    const LONGEST: Duration = Duration::from_secs(10_000 * 3600);

    fn learn(&mut self, key: &str, value: &Value) {
        let first = match key {
            "serviceKey" => return self.service_key = self.service_key.or(value.as_u64()),
            "iMSI" | "imsi" => return self.imsi = value.as_str().map(String::from),
            "callingPartyNumber" => Some(&mut self.calling),
            "calledPartyNumber"
            | "calledPartyBCDNumber"
            | "destinationSubscriberNumber"
            | "msisdn"
            | "mSISDN" => Some(&mut self.called),
            "destinationRoutingAddress"
            | "destinationAddress"
            | "additionalCallingPartyNumber"
            | "originalCalledPartyID"
            | "redirectingPartyID"
            | "forwardingDestinationNumber"
            | "forwardedToNumber"
            | "roamingNumber"
            | "connectedNumber"
            | "callingPartysNumber" => None,
            _ => return,
        };
        let Some(number) = value.as_str() else { return };
        let others = &mut self.other_numbers;
        let is_first =
            first.is_some_and(|first| first.get_or_insert_with(|| number.into()) == number);
        if !is_first && others.len() < Self::MOST_LISTED && !others.iter().any(|it| it == number) {
            others.push(number.into());
        }
    }
}

impl Dialogue {
    pub(crate) fn summary(&self, familiar: &mut Familiar) -> Summary {
        let messages = self.read_as(self.user(), familiar);
        let parts = || messages.iter().flat_map(|(_, parts)| parts);
        let id = |side: usize| self.ids[side].map_or("?".into(), |id| id.to_string());
        let (protocol, id) = match self.carrier {
            Carrier::Isup(circuit) => (Protocol::Isup, format!("CIC {circuit}")),
            _ => (self.user().protocol(), format!("{}/{}", id(0), id(1))),
        };
        let mut summary = Summary {
            number: self.number,
            protocol: protocol.to_string(),
            phase: if let User::Cap(phase) = self.user() { phase } else { None },
            guessed: matches!(self.carrier, Carrier::Guessed(_)),
            at: Duration::from_millis(self.start()).min(Summary::LONGEST),
            duration: self.duration().min(Summary::LONGEST),
            frame: self.messages.first().map_or(0, |first| first.frame),
            messages: self.messages.len(),
            from: self.ends[0].to_string(),
            to: self.ends[1].to_string(),
            id,
            opening: parts().next().map(Part::definition).map_or("", |it| it.name).into(),
            has_beginning: self.has_beginning,
            has_end: self.has_end,
            ..Summary::default()
        };
        parts()
            .flat_map(|part| part.args.iter())
            .for_each(|(key, value)| summary.learn(key, value));
        summary.findings = explain::findings(self, messages);
        summary.findings.truncate(Summary::MOST_LISTED);
        summary.findings.shrink_to_fit();
        summary
    }
}
