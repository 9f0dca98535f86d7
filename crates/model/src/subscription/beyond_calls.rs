//! The CSIs for short messages, GPRS, USSD and notifications (TS 23.078 clauses 5 to 10).

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_with::skip_serializing_none;

use super::Target;
use crate::{
    Name,
    bcsm::Dp,
    csi::{MmEvent, SsEvent},
    message::short_message::TpduType,
};

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[schemars(extend("x-shorthand" = "service"))]
pub struct MoSmsCsi {
    #[serde(flatten)]
    pub target: Target,
    /// A CSI that is not active stays in the HLR; true if left out.
    pub active: Option<bool>,
}

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[schemars(extend("x-shorthand" = "service"))]
pub struct MtSmsCsi {
    #[serde(flatten)]
    pub target: Target,
    /// Only these trigger: messages (sms-DELIVER) or reports (sms-STATUS-REPORT); both if left out.
    #[schemars(length(max = 2))]
    pub tpdu_types: Option<Vec<TpduType>>,
    /// A CSI that is not active stays in the HLR; true if left out.
    pub active: Option<bool>,
}

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[schemars(extend("x-shorthand" = "service"))]
pub struct GprsCsi {
    #[serde(flatten)]
    pub target: Target,
    /// The TDPs. If left out, each PDP context triggers when it is opened or comes from another SGSN.
    #[schemars(length(min = 1, max = 5))]
    pub triggers: Option<Vec<GprsTrigger>>,
    /// A CSI that is not active stays in the HLR; true if left out.
    pub active: Option<bool>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum GprsTrigger {
    Attach,
    AttachChangeOfPosition,
    #[serde(rename = "pdp-ContextEstablishment")]
    Establishment,
    #[serde(rename = "pdp-ContextEstablishmentAcknowledgement")]
    Acknowledgement,
    #[serde(rename = "pdp-ContextChangeOfPosition")]
    ContextChangeOfPosition,
}

impl GprsTrigger {
    pub fn dp(self) -> Dp {
        match self {
            Self::Attach => Dp::Attach,
            Self::AttachChangeOfPosition => Dp::SessionChangeOfPosition,
            Self::Establishment => Dp::PdpEstablishment,
            Self::Acknowledgement => Dp::PdpAcknowledgement,
            Self::ContextChangeOfPosition => Dp::ContextChangeOfPosition,
        }
    }
}

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[schemars(extend("x-shorthand" = "service"))]
pub struct NotificationCsi<Event> {
    /// The service that is told.
    #[schemars(extend("format" = "service"))]
    pub service: Name,
    /// What it is told of; everything if left out.
    #[schemars(length(min = 1, max = 10))]
    pub events: Option<Vec<Event>>,
    /// Nothing is told unless it is active; true if left out.
    pub active: Option<bool>,
}

pub type MobilityCsi = NotificationCsi<MmEvent>;
pub type SsCsi = NotificationCsi<SsEvent>;
pub type ChangeNotification = NotificationCsi<SubscriberDataKind>;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum SubscriberDataKind {
    Forwarding,
    Barring,
    Odb,
    Csi,
}

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[schemars(extend("x-shorthand" = "service"))]
pub struct UssdCode {
    /// The service code, such as 100 for *100# and *100*5#; every code if left out.
    pub code: Option<String>,
    /// The service that answers.
    #[schemars(extend("format" = "service"))]
    pub service: Name,
}

impl UssdCode {
    pub fn covers(&self, dialled: &str) -> bool {
        fn code_of(text: &str) -> Option<&str> {
            text.trim().trim_start_matches(['*', '#']).split(['*', '#']).next()
        }
        self.code.as_ref().is_none_or(|code| code_of(code) == code_of(dialled))
    }
}
