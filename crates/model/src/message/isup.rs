//! ISUP, between switches.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_with::skip_serializing_none;

use super::{
    Empty,
    cap::NorthAmerican,
    indicators::{BackwardIndicators, ForwardIndicators},
    map::ForwardingReason,
};
use crate::{BasicService, Cause, Keys, Number, Octets, absent};

super::messages! {
    Isup: Isup;
    Iam(Box<Iam>) = "IAM", "TS 23.018 5.1",
        "Initial Address Message: seizes a circuit to the next switch and says whom to call.";
    Sam(Digits) = "SAM", "ITU-T Q.764",
        "Subsequent Address Message: the caller has dialled more digits.";
    Acm(Progress) = "ACM", "TS 23.018 5.1",
        "Address Complete Message: the called telephone is ringing, or there is something to hear.";
    Cpg(Progress) = "CPG", "ITU-T Q.764",
        "Call Progress: after an ACM, a telephone rings, an announcement starts, or the call is held or retrieved.";
    Anm(Box<Answer>) = "ANM", "TS 23.018 5.1",
        "Answer Message: the called party has answered.";
    Apm(Bearer) = "APM", "TS 23.172",
        "Application Transport: one side has changed the kind of call.";
    Rel(Release) = "REL", "ITU-T Q.764",
        "Release: clears the circuit, and says why.";
    Rlc(Empty) = "RLC", "ITU-T Q.764",
        "Release Complete: the circuit is free again.";
}

#[skip_serializing_none]
#[derive(Clone, Debug, Default, PartialEq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct Iam {
    /// The number that the call is routed to.
    pub called_party_number: Number,
    /// The caller.
    pub calling_party_number: Number,
    /// The kind of caller; 10 is an ordinary subscriber.
    pub calling_partys_category: u8,
    /// The kind of call.
    pub basic_service: BasicService,
    /// The area that the caller is in.
    pub location_number: Option<Number>,
    #[serde(flatten)]
    pub redirection: Redirection,
    /// The caller's number is not to be shown.
    #[serde(default, skip_serializing_if = "absent")]
    pub presentation_restricted: bool,
    /// The first is shown in place of the caller's number.
    pub generic_numbers: Option<Vec<Number>>,
    /// The second choice of a caller who offers two kinds of call.
    pub basic_service2: Option<BasicService>,
    #[serde(flatten)]
    pub cug: Cug,
    #[serde(flatten)]
    pub indicators: ForwardIndicators,
    #[serde(flatten)]
    pub north_american: NorthAmerican,
    /// What the caller sends to the called terminal.
    pub uui: Option<Octets>,
    /// For a temporary connection: what to tell the gsmSCF.
    #[serde(rename = "correlationID")]
    pub correlation_id: Option<Number>,
    /// For a temporary connection: the gsmSCF to ask.
    #[serde(rename = "scfID")]
    pub scf_id: Option<Number>,
    /// Counts down at each switch, so that a loop ends.
    pub hop_counter: u8,
}

impl Iam {
    /// The first IAM of a call from an ordinary subscriber.
    pub fn new(calling: Number, called: Number, basic_service: BasicService) -> Self {
        Self {
            called_party_number: called,
            calling_party_number: calling,
            calling_partys_category: 10,
            basic_service,
            hop_counter: 31,
            ..Self::default()
        }
    }
}

#[skip_serializing_none]
#[derive(Clone, Debug, Default, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
pub struct Redirection {
    /// The number that was called first.
    #[serde(rename = "originalCalledPartyID")]
    pub original_called_party_id: Option<Number>,
    /// The number that forwarded the call last.
    #[serde(rename = "redirectingPartyID")]
    pub redirecting_party_id: Option<Number>,
    /// How often the call has been forwarded, and why.
    #[serde(rename = "redirectionInformation")]
    pub information: Option<RedirectionInformation>,
}

#[derive(Clone, Copy, Debug, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct RedirectionInformation {
    /// How often.
    #[schemars(range(min = 1, max = 7))]
    pub redirection_counter: u8,
    /// Why, the last time.
    pub redirecting_reason: ForwardingReason,
}

/// The closed user group of a call (TS 23.085).
#[skip_serializing_none]
#[derive(Clone, Debug, Default, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct Cug {
    /// The group's code in the network: four octets.
    #[serde(rename = "cug-Interlock")]
    pub interlock: Option<Octets>,
    /// The call may also reach someone outside the group.
    #[serde(default, rename = "cug-OutgoingAccess", skip_serializing_if = "absent")]
    pub outgoing_access: bool,
}

#[derive(Clone, Debug, PartialEq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct Digits {
    /// The digits. A # ends the number.
    pub digits: Keys,
}

#[skip_serializing_none]
#[derive(Clone, Copy, Debug, Default, PartialEq, Hash, Serialize, JsonSchema)]
pub struct Progress {
    /// What has happened, if it is not that a telephone rings.
    pub event: Option<ProgressEvent>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum ProgressEvent {
    InbandInformation,
    RemoteHold,
    RemoteRetrieval,
}

#[skip_serializing_none]
#[derive(Clone, Debug, Default, PartialEq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct Answer {
    /// Who has answered.
    pub connected_number: Option<Number>,
    /// That number is not to be shown.
    #[serde(default, skip_serializing_if = "absent")]
    pub presentation_restricted: bool,
    /// After optimal routeing: the number that the call was routed to.
    pub destination_address: Option<Number>,
    /// Whether the call is charged for: 01 no, 02 yes.
    pub charge_indicator: Option<Octets>,
    #[serde(flatten)]
    pub indicators: BackwardIndicators,
}

#[derive(Clone, Copy, Debug, PartialEq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct Release {
    /// Why the call ends.
    pub cause: Cause,
    /// The caller may ask to be called back when the line is free.
    #[serde(default, skip_serializing_if = "absent")]
    pub ccbs_possible: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct Bearer {
    /// The new kind of call.
    pub basic_service: BasicService,
}
