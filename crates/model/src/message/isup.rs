//! ISUP, between switches.

use schemars::JsonSchema;
use serde::Serialize;
use serde_with::skip_serializing_none;

use super::{Empty, map::ForwardingReason};
use crate::{BasicService, Cause, Number};

super::messages! {
    Isup: Isup;
    Iam(Box<Iam>) = "IAM", "TS 23.018 5.1",
        "Initial Address Message: seizes a circuit to the next switch and says whom to call.";
    Acm(Empty) = "ACM", "TS 23.018 5.1",
        "Address Complete Message: the called telephone is ringing.";
    Cpg(Empty) = "CPG", "ITU-T Q.764",
        "Call Progress: after an earlier ACM, another telephone is now ringing.";
    Anm(Empty) = "ANM", "TS 23.018 5.1",
        "Answer Message: the called party has answered.";
    Apm(Bearer) = "APM", "TS 23.172",
        "Application Transport: one side has changed the kind of call.";
    Rel(Release) = "REL", "ITU-T Q.764",
        "Release: clears the circuit, and says why.";
    Rlc(Empty) = "RLC", "ITU-T Q.764",
        "Release Complete: the circuit is free again.";
}

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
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
            location_number: None,
            redirection: Redirection::default(),
            hop_counter: 31,
        }
    }
}

#[skip_serializing_none]
#[derive(Clone, Debug, Default, PartialEq, Serialize, JsonSchema)]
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

#[derive(Clone, Copy, Debug, PartialEq, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct RedirectionInformation {
    pub redirection_counter: u8,
    pub redirecting_reason: ForwardingReason,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, JsonSchema)]
pub struct Release {
    /// Why the call ends.
    pub cause: Cause,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct Bearer {
    /// The new kind of call.
    pub basic_service: BasicService,
}
