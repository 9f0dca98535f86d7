//! Application contexts: who uses a dialogue, and in which phase or version.

use caravan_model::message::Protocol;
use serde::{Deserialize, Serialize};

use crate::syntax::{CAP, MAP, Syntax};

/// 0.4.0.0.1, under which 3GPP has its contexts.
const MOBILE: [u8; 4] = [4, 0, 0, 1];

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum User {
    /// With its phase, if that is known.
    Cap(Option<u8>),
    /// With its version, if that is known.
    Map(Option<u8>),
    /// INAP, for one.
    Other,
}

impl User {
    pub fn of(context: &[u8]) -> Self {
        match context.strip_prefix(&MOBILE) {
            Some([0, 50..=52, version @ (0 | 1)]) => Self::Cap(Some(version + 1)),
            Some([0, _, version]) => Self::Map(Some(*version)),
            Some([20 | 21, 3, _]) => Self::Cap(Some(3)),
            Some([22 | 23, 3, _]) => Self::Cap(Some(4)),
            _ => Self::Other,
        }
    }

    pub fn syntax(self) -> Option<&'static Syntax> {
        match self {
            Self::Cap(_) => Some(&CAP),
            Self::Map(_) => Some(&MAP),
            Self::Other => None,
        }
    }

    pub fn protocol(self) -> Protocol {
        match self {
            Self::Cap(_) => Protocol::Cap,
            Self::Map(_) => Protocol::Map,
            Self::Other => Protocol::Tcap,
        }
    }
}

/// The context of a dialogue that this operation opens (TS 29.078 6.1.2 and 6.2.2). In the simulator
/// only an Initial DP can open one before phase 4. GPRS has no context of phase 4.
pub fn cap_context(operation: &str, phase: u8, from_srf: bool) -> Vec<u8> {
    let own = match (operation, phase) {
        ("assistRequestInstructions", _) if from_srf => [22, 3, 14],
        ("assistRequestInstructions", _) => [23, 3, 6],
        ("initiateCallAttempt", _) => [23, 3, 8],
        ("initialDPGPRS", _) => [21, 3, 50],
        ("initialDPSMS", ..=3) => [21, 3, 61],
        ("initialDPSMS", _) => [23, 3, 61],
        (_, ..=2) => [0, 50, phase.saturating_sub(1)],
        _ => [15 + 2 * phase, 3, 4],
    };
    [&MOBILE[..], &own].concat()
}

pub fn map_context((context, version): (u8, u8)) -> Vec<u8> {
    [&MOBILE[..], &[0, context, version]].concat()
}
