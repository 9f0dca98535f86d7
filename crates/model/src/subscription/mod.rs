//! A subscriber as a scenario describes her. The engine provisions [`crate::csi`] from this.

mod beyond_calls;

pub use beyond_calls::*;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_with::skip_serializing_none;

use crate::{
    BasicService, Cause, Duration, Name, Number, Octets, Phase,
    csi::{DefaultCallHandling, MatchType},
};

#[skip_serializing_none]
#[derive(Clone, Debug, Default, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub struct Subscriber {
    /// Her telephone number, such as +447700900001.
    pub msisdn: Number,
    /// Originating: a service sees the calls that she makes or forwards.
    pub o_csi: Option<OCsi>,
    /// Dialled services: a service sees her calls to certain numbers.
    pub d_csi: Option<DCsi>,
    /// Terminating: a service sees calls to her, in the GMSC.
    pub t_csi: Option<TCsi>,
    /// Visited terminating: a service sees calls to her, in the MSC where she is.
    pub vt_csi: Option<TCsi>,
    /// Translation: she may forward and deflect to numbers that only a service understands.
    pub tif_csi: Option<bool>,
    /// A service sees the short messages that she sends.
    pub mo_sms_csi: Option<MoSmsCsi>,
    /// A service sees the short messages that she gets.
    pub mt_sms_csi: Option<MtSmsCsi>,
    /// A service sees her packet data sessions and connections.
    pub gprs_csi: Option<GprsCsi>,
    /// Mobility: a service hears when she switches on, moves or switches off.
    pub m_csi: Option<MobilityCsi>,
    /// Mobility for GPRS: a service hears when she attaches, moves or detaches.
    pub mg_csi: Option<MobilityCsi>,
    /// A service hears when she deflects, joins or transfers calls, or asks for a call-back.
    pub ss_csi: Option<SsCsi>,
    /// The services that answer her USSD codes.
    #[schemars(length(max = 10))]
    pub u_csi: Option<Vec<UssdCode>>,
    /// A service hears when someone else changes her data in the HLR.
    pub notify: Option<ChangeNotification>,
    /// The access points that she may use; all if left out.
    pub apns: Option<Vec<String>>,
    /// Whether her short messages go through the SGSN while she is attached.
    pub sms_over_gprs: Option<bool>,
    /// Call forwarding.
    pub forward: Option<Forwarding>,
    /// The kinds of call that she may make and take; all if left out.
    pub basic_services: Option<Vec<BasicService>>,
    /// The calls that she has barred.
    pub barring: Option<Vec<Barring>>,
    /// The calls that her operator has barred.
    pub odb: Option<Vec<Barring>>,
    /// Closed user groups.
    pub cug: Option<CugSubscription>,
    /// Whether a second call may wait for her.
    pub call_waiting: Option<bool>,
    /// Whether she is shown who calls; true if left out.
    pub clip: Option<bool>,
    /// Whether her number is withheld.
    pub clir: Option<bool>,
    /// Whether she gets Advice of Charge; true if left out.
    pub aoc: Option<bool>,
    /// The code of her North American carrier: three octets.
    pub carrier: Option<Octets>,
    /// The network where she is now. Her HLR and GMSC are at home.
    #[schemars(extend("format" = "network"))]
    pub network: Option<Name>,
    /// The name of a switch to share. Without it she has her own.
    pub msc: Option<Name>,
}

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
#[schemars(extend("x-shorthand" = "collectedInfo"))]
pub struct OCsi {
    /// Triggers when the number has been dialled.
    pub collected_info: Option<CollectedInfoTrigger>,
    /// Triggers when the call cannot be routed.
    pub route_select_failure: Option<CauseTrigger>,
    #[serde(flatten)]
    pub status: CsiStatus,
}

#[derive(Clone, Debug, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
pub struct DCsi {
    /// The first number that matches triggers.
    #[schemars(length(max = 10))]
    pub numbers: Vec<DialledNumberTrigger>,
    #[serde(flatten)]
    pub status: CsiStatus,
}

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
#[schemars(extend("x-shorthand" = "termAttemptAuthorized"))]
pub struct TCsi {
    /// Triggers before the call is offered to her.
    pub term_attempt_authorized: Option<TerminatingTrigger>,
    /// Triggers when she is busy or cannot be reached.
    pub t_busy: Option<CauseTrigger>,
    /// Triggers when she does not answer.
    pub t_no_answer: Option<CauseTrigger>,
    #[serde(flatten)]
    pub status: CsiStatus,
}

#[skip_serializing_none]
#[derive(Clone, Copy, Debug, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
pub struct CsiStatus {
    /// The CAMEL phase that the service asks for; 4 if left out.
    #[schemars(range(min = 1))]
    pub phase: Option<Phase>,
    /// A CSI that is not active stays in the HLR; true if left out.
    pub active: Option<bool>,
    /// What the HLR does where that phase is not supported; lower-phase if left out.
    pub fallback: Option<Fallback>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Fallback {
    LowerPhase,
    Allow,
    Bar,
}

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
pub struct Target {
    /// The service that is asked for instructions.
    #[schemars(extend("format" = "service"))]
    pub service: Name,
    /// What happens if the gsmSCF fails; release if left out.
    pub default: Option<DefaultCallHandling>,
}

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[schemars(extend("x-shorthand" = "service"))]
pub struct CollectedInfoTrigger {
    #[serde(flatten)]
    pub target: Target,
    /// Leading digits. The nature of address must match too: +44 does not match 0770.
    #[schemars(length(max = 10))]
    pub numbers: Option<Vec<Number>>,
    /// Lengths of the dialled number.
    #[schemars(length(max = 3), inner(range(min = 1, max = 15)))]
    pub lengths: Option<Vec<u8>>,
    /// Whether those numbers and lengths cause the trigger (if left out) or prevent it.
    pub r#match: Option<MatchType>,
    /// Only calls of these kinds trigger.
    #[schemars(length(max = 5))]
    pub basic_services: Option<Vec<BasicService>>,
    /// Enabling: only forwarded calls trigger. Inhibiting: only the others.
    pub forwarding: Option<MatchType>,
}

#[derive(Clone, Debug, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
pub struct DialledNumberTrigger {
    /// Leading digits, compared in international form.
    pub number: Number,
    #[serde(flatten)]
    pub target: Target,
}

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[schemars(extend("x-shorthand" = "service"))]
pub struct TerminatingTrigger {
    #[serde(flatten)]
    pub target: Target,
    /// Only calls of these kinds trigger.
    #[schemars(length(max = 5))]
    pub basic_services: Option<Vec<BasicService>>,
}

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[schemars(extend("x-shorthand" = "service"))]
pub struct CauseTrigger {
    #[serde(flatten)]
    pub target: Target,
    /// Only these release causes trigger, such as 17 for busy and 20 for absent.
    #[schemars(length(max = 5))]
    pub causes: Option<Vec<Cause>>,
}

#[skip_serializing_none]
#[derive(Clone, Debug, Default, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub struct Forwarding {
    /// Where every call goes.
    pub unconditional: Option<Number>,
    /// Where calls go when she is busy or rejects them.
    pub busy: Option<Number>,
    /// Where calls go when she is switched off or out of coverage.
    pub not_reachable: Option<Number>,
    /// Where calls go when she lets them ring.
    pub no_reply: Option<NoReplyForwarding>,
}

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[schemars(extend("x-shorthand" = "to"))]
pub struct NoReplyForwarding {
    /// The forwarded-to number.
    pub to: Number,
    /// How long the call rings first; 20s if left out.
    pub after: Option<Duration>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Barring {
    Outgoing,
    OutgoingInternational,
    OutgoingInternationalExceptHome,
    OutgoingWhenRoaming,
    Incoming,
    IncomingWhenRoaming,
}

crate::display_as_serialized!(Barring);

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub struct CugSubscription {
    /// The groups that she belongs to.
    #[schemars(length(min = 1, max = 10))]
    pub groups: Vec<CugGroup>,
    /// The index of the group that her calls use unless she names another.
    pub preferential: Option<u16>,
    /// Whether she may call outside her groups.
    pub outgoing_access: Option<bool>,
    /// Whether she may be called from outside them.
    pub incoming_access: Option<bool>,
}

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub struct CugGroup {
    /// Her own number for the group.
    #[schemars(range(max = 32767))]
    pub index: u16,
    /// The group's code in the network, which all members share: four octets.
    pub interlock: Octets,
    /// Whether she is barred from calling within it.
    pub outgoing_barred: Option<bool>,
    /// Whether she is barred from being called within it.
    pub incoming_barred: Option<bool>,
}

/// The dialled services that a network offers to everyone in it.
#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[schemars(extend("x-shorthand" = "service"))]
pub struct NCsi {
    /// The first number that matches triggers.
    #[schemars(length(max = 10))]
    pub numbers: Option<Vec<DialledNumberTrigger>>,
    /// The service for every other number.
    #[schemars(extend("format" = "service"))]
    pub service: Option<Name>,
    /// What becomes of those calls if the gsmSCF fails; release if left out.
    pub default: Option<DefaultCallHandling>,
}

/// A fixed telephone whose calls enter the home network over a trunk.
#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub struct TrunkLine {
    /// Its telephone number.
    pub number: Number,
    /// Trunk originated: a service sees its calls, in the GMSC, even while it still dials.
    pub to_csi: Option<CollectedInfoTrigger>,
}
