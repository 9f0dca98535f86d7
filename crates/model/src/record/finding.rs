//! What has gone wrong.

use schemars::JsonSchema;
use serde::Serialize;
use serde_with::skip_serializing_none;

use crate::{Clause, Name};

/// Something that a service engineer should know.
#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
pub struct Finding {
    #[schemars(extend("format" = "node"))]
    pub node: Name,
    pub severity: Severity,
    /// Its kind, if it has one. The words of a message may change, and this does not.
    pub code: Option<Code>,
    pub message: String,
    pub clause: Option<Clause>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum Severity {
    Warning,
    Error,
}

crate::display_as_serialized!(Severity);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Code {
    TssfExpired,
    TccdExpired,
    Refused,
    NotSent,
    NoEffect,
    Expression,
    Invariant,
    ForgottenLeg,
    ForwardingLoop,
    SkippedStep,
    // These two stop the run.
    Unsettled,
    Limit,
    // Only a `watch` step finds the rest.
    Silence,
    Uncharged,
    Endless,
    RepeatedAttempts,
    UnusedRule,
}
