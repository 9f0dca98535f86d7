//! What a person notices.

use schemars::JsonSchema;
use serde::Serialize;
use serde_with::skip_serializing_none;

use crate::{
    Cause, Duration, Name, Number, Octets, PdpId, Volume, absent,
    message::{cap::ChargeAdvice, transaction::TrafficClass},
    step::PartyState,
};

#[skip_serializing_none]
#[derive(Clone, Debug, Default, PartialEq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct Party {
    #[schemars(extend("format" = "party"))]
    pub party: Name,
    pub state: PartyState,
    #[schemars(extend("items" = {"type": "string", "format": "party"}))]
    pub with: Vec<Name>,
    pub hears: Option<Sound>,
    /// The words of what she hears.
    pub says: Option<String>,
    /// Which of the gsmSRF's tones it is.
    #[serde(rename = "toneID")]
    pub tone: Option<u32>,
    pub cause: Option<Cause>,
    /// The number that her telephone shows: who calls, or who has answered.
    pub identity: Option<Number>,
    /// It shows that this number is withheld.
    #[serde(default, skip_serializing_if = "absent")]
    pub withheld: bool,
    /// How it rings.
    pub alerting_pattern: Option<Octets>,
    /// It is she who has put the call on hold.
    #[serde(default, skip_serializing_if = "absent")]
    pub holding: bool,
    /// Her other call.
    pub second: Option<SecondCall>,
    /// Advice of Charge: during a call its tariff, and after it the cost.
    pub advice: Option<Advice>,
    /// What has just come up on her screen.
    pub display: Option<Display>,
    /// Its words.
    pub text: Option<String>,
    /// Whom a short message or a report is from.
    pub sender: Option<Number>,
    /// A USSD dialogue is open.
    #[serde(default, skip_serializing_if = "absent")]
    pub in_ussd: bool,
    /// It waits for her reply.
    #[serde(default, skip_serializing_if = "absent")]
    pub menu: bool,
    /// She is attached to GPRS.
    #[serde(default, skip_serializing_if = "absent")]
    pub attached: bool,
    /// Her open PDP contexts, the newest last.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub contexts: Vec<DataConnection>,
    /// The tariff that she is shown for packet data.
    pub packet_tariff: Option<ChargeAdvice>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum Display {
    Sms,
    StatusReport,
    Ussd,
    /// The network has done what she asked.
    Done,
    /// It has refused that, or has ended her packet data.
    Failed,
}

#[derive(Clone, Debug, PartialEq, Hash, Serialize, JsonSchema)]
pub struct DataConnection {
    pub id: PdpId,
    /// The network that it leads to.
    pub apn: String,
    /// What it is to carry.
    pub qos: TrafficClass,
    /// What it has carried.
    pub volume: Volume,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "camelCase")]
pub enum Sound {
    Ringback,
    Tone,
    /// Words that are no numbered announcement.
    Speech,
    #[serde(untagged)]
    Announcement(u32),
}

crate::text_schema!(Sound, "sound");

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum SecondCall {
    Waiting,
    Held,
    /// It is part of her multiparty call.
    Joined,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Hash, Serialize, JsonSchema)]
pub struct Advice {
    /// Thousandths of a unit that the call had cost before this tariff.
    pub milliunits: u64,
    /// When this tariff began.
    pub since: Duration,
    #[serde(flatten)]
    pub tariff: ChargeAdvice,
}

impl Advice {
    /// Thousandths of a unit that the meter shows.
    pub fn meter(&self, now: Duration) -> u64 {
        self.milliunits.saturating_add(self.tariff.cost(now - self.since))
    }
}
