//! What a dialogue with the gsmSCF is about.

use caravan_model::message::{Definition, Protocol};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Topic {
    Call,
    ShortMessage,
    Gprs,
    Ussd,
    /// Notifications, and what a service may ask of the HLR or the SMSC at any time.
    Subscriber,
}

impl Topic {
    /// TCAP's own messages suit any dialogue, and have none.
    pub fn of(operation: &Definition) -> Option<Self> {
        let is_named = |part| operation.name.contains(part);
        Some(match operation.protocol {
            Protocol::Cap if is_named("SMS") => Self::ShortMessage,
            Protocol::Cap if is_named("GPRS") => Self::Gprs,
            Protocol::Cap => Self::Call,
            Protocol::Map if is_named("nstructuredSS") => Self::Ussd,
            Protocol::Map => Self::Subscriber,
            _ => return None,
        })
    }

    /// The operations that most services get by with.
    pub fn everyday(self) -> &'static [&'static str] {
        match self {
            Self::Call => {
                &["continue", "connect", "releaseCall", "requestReportBCSMEvent", "applyCharging"]
            }
            Self::ShortMessage => {
                &["continueSMS", "connectSMS", "releaseSMS", "requestReportSMSEvent"]
            }
            Self::Gprs => &[
                "continueGPRS",
                "connectGPRS",
                "releaseGPRS",
                "requestReportGPRSEvent",
                "applyChargingGPRS",
            ],
            Self::Ussd => &[
                "processUnstructuredSS-Request.result",
                "unstructuredSS-Request",
                "unstructuredSS-Notify",
            ],
            Self::Subscriber => &["anyTimeInterrogation", "anyTimeModification", "mo-ForwardSM"],
        }
    }
}
