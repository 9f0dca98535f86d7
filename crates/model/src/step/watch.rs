//! Looking for the faults that leave no record of their own.

use std::fmt;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{Duration, Name};

#[derive(Clone, Debug, PartialEq, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Watch {
    Call(Tolerance),
    Fired(RuleChoice),
}

/// How much a call may do before it is a finding.
#[derive(Clone, Copy, Debug, PartialEq, Hash, Deserialize, JsonSchema)]
pub struct Tolerance {
    /// A party who hears nothing for this long has been left alone.
    pub silence: Duration,
    /// More attempts than this at one number are a loop.
    pub attempts: u32,
}

/// A rule that should have fired by now.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct RuleChoice {
    /// Whose rule it is.
    #[schemars(extend("format" = "service"))]
    pub service: Name,
    /// Its place among the rules, from 1.
    pub rule: u32,
}

impl fmt::Display for Watch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Call(_) => f.write_str("the next call is watched"),
            Self::Fired(RuleChoice { service, rule }) => {
                write!(f, "rule {rule} of {service} should have fired")
            }
        }
    }
}
