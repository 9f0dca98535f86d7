//! A subscriber as a scenario describes her. The engine provisions [`crate::csi`] from this.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_with::skip_serializing_none;

use crate::{
    BasicService, Cause, Duration, Name, Number, Phase,
    csi::{DefaultCallHandling, MatchType},
};

#[skip_serializing_none]
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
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
    /// Call forwarding.
    pub forward: Option<Forwarding>,
    /// The network where she is now. Her HLR and GMSC are at home.
    #[schemars(extend("format" = "network"))]
    pub network: Option<Name>,
    /// The name of a switch to share. Without it she has her own.
    pub msc: Option<Name>,
}

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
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

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct DCsi {
    /// The first number that matches triggers.
    #[schemars(length(max = 10))]
    pub numbers: Vec<DialledNumberTrigger>,
    #[serde(flatten)]
    pub status: CsiStatus,
}

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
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
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct CsiStatus {
    /// The CAMEL phase that the service asks for; 4 if left out.
    #[schemars(range(min = 1))]
    pub phase: Option<Phase>,
    /// A CSI that is not active stays in the HLR; true if left out.
    pub active: Option<bool>,
}

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Target {
    /// The service that is asked for instructions.
    #[schemars(extend("format" = "service"))]
    pub service: Name,
    /// What becomes of the call if the gsmSCF fails; release if left out.
    pub default: Option<DefaultCallHandling>,
}

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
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

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct DialledNumberTrigger {
    /// Leading digits, compared in international form.
    pub number: Number,
    #[serde(flatten)]
    pub target: Target,
}

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[schemars(extend("x-shorthand" = "service"))]
pub struct CauseTrigger {
    #[serde(flatten)]
    pub target: Target,
    /// Only these release causes trigger, such as 17 for busy and 20 for absent.
    #[schemars(length(max = 5))]
    pub causes: Option<Vec<Cause>>,
}

#[skip_serializing_none]
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[schemars(extend("x-shorthand" = "to"))]
pub struct NoReplyForwarding {
    /// The forwarded-to number.
    pub to: Number,
    /// How long the call rings first; 20s if left out.
    pub after: Option<Duration>,
}
