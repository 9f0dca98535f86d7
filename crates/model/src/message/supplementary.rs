//! MAP that passes between a mobile and her HLR through the MSC and the VLR: USSD, which the HLR
//! passes on to a gsmSCF (TS 23.078 clause 5), and the call-back to a busy subscriber (CCBS).

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_with::skip_serializing_none;

use super::{Empty, map::Failure};
use crate::{Number, ServiceKey};

super::messages! {
    MapSs: Map;
    Process(Box<Ussd>) = "processUnstructuredSS-Request", "TS 23.078 5",
        "The subscriber has dialled a USSD code. Her HLR passes it to the service for that code.";
    ProcessResult(Box<Ussd>) = "processUnstructuredSS-Request.result", "TS 23.078 5",
        "The service's last words, which end the USSD dialogue.";
    ProcessError(Failure) = "processUnstructuredSS-Request.error", "TS 23.078 5",
        "No service has this USSD code.";
    Request(Box<Ussd>) = "unstructuredSS-Request", "TS 23.078 5",
        "The service shows a menu or a question on the mobile, and waits for the reply.";
    RequestResult(Box<Ussd>) = "unstructuredSS-Request.result", "TS 23.078 5",
        "What the subscriber has typed in reply.";
    RequestError(Failure) = "unstructuredSS-Request.error", "TS 23.078 5",
        "The mobile cannot be reached, or is in another USSD dialogue.";
    Notify(Box<Ussd>) = "unstructuredSS-Notify", "TS 23.078 5",
        "The service shows words on the mobile that need no reply.";
    NotifyResult(Empty) = "unstructuredSS-Notify.result", "TS 23.078 5",
        "The mobile has shown the words.";
    NotifyError(Failure) = "unstructuredSS-Notify.error", "TS 23.078 5",
        "The mobile cannot be reached, or is in another USSD dialogue.";
    RegisterCallBack(Box<CallBack>) = "registerCC-Entry", "TS 29.002",
        "The subscriber asks to be called back when a busy subscriber is free.";
    RegisterCallBackResult(Empty) = "registerCC-Entry.result", "TS 29.002",
        "The HLR has the request for a call-back.";
    RegisterCallBackError(Failure) = "registerCC-Entry.error", "TS 29.002",
        "That number is no subscriber's, or she has asked for too many call-backs.";
    Watch(Subscriber) = "setReportingState", "TS 29.002",
        "The HLR asks to hear when a subscriber is in no call.";
    WatchResult(Empty) = "setReportingState.result", "TS 29.002",
        "The switch watches her.";
    Free(Subscriber) = "statusReport", "TS 29.002",
        "The watched subscriber is in no call.";
    FreeResult(Empty) = "statusReport.result", "TS 29.002",
        "The HLR knows that she is free.";
    Recall(Box<CallBack>) = "remoteUserFree", "TS 29.002",
        "The subscriber who was busy is free, so the one who waits is recalled.";
    RecallResult(Empty) = "remoteUserFree.result", "TS 29.002",
        "The mobile has taken the recall, and makes the call.";
    RecallError(Failure) = "remoteUserFree.error", "TS 29.002",
        "The mobile is busy or cannot be reached, so the call-back is dropped.";
}

impl MapSs {
    /// Whether nothing follows it in its dialogue.
    pub fn is_final(&self) -> bool {
        use MapSs::*;
        !matches!(
            self,
            Process(_)
                | Request(_)
                | RequestResult(_)
                | Notify(_)
                | NotifyResult(_)
                | RegisterCallBack(_)
                | Watch(_)
                | Free(_)
                | Recall(_)
        )
    }

    /// The error that answers it, if it is a request to a mobile.
    pub fn failed(&self, failure: Failure) -> Option<Self> {
        match self {
            Self::Request(_) => Some(Self::RequestError(failure)),
            Self::Notify(_) => Some(Self::NotifyError(failure)),
            Self::Recall(_) => Some(Self::RecallError(failure)),
            _ => None,
        }
    }

    /// The subscriber whom a new dialogue is about.
    pub fn subscriber(&self) -> Option<&Number> {
        match self {
            Self::Process(it) | Self::Request(it) | Self::Notify(it) => it.msisdn.as_ref(),
            Self::RegisterCallBack(it) | Self::Recall(it) => Some(&it.msisdn),
            Self::Watch(it) | Self::Free(it) => Some(&it.msisdn),
            _ => None,
        }
    }
}

#[skip_serializing_none]
#[derive(Clone, Debug, Default, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
#[schemars(extend("x-shorthand" = "ussd-String"))]
pub struct Ussd {
    /// The code or the words: at most 182 characters.
    #[serde(rename = "ussd-String")]
    pub text: String,
    /// The subscriber. A service needs it only to begin a USSD dialogue.
    pub msisdn: Option<Number>,
    /// USSD has no service key, so this stands for the gsmSCF's own table of codes.
    #[serde(skip)]
    pub service: Option<ServiceKey>,
}

impl Ussd {
    /// Whether the words fit into 160 octets.
    pub fn check(text: &str) -> Result<(), String> {
        match text {
            "" => Err("a USSD string cannot be empty".into()),
            _ => crate::step::check_length("a USSD string", text, 160),
        }
    }

    pub fn saying(text: &str) -> Box<Self> {
        Box::new(Self { text: text.into(), ..Self::default() })
    }
}

#[derive(Clone, Debug, PartialEq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct CallBack {
    /// The subscriber who waits.
    pub msisdn: Number,
    /// The one who was busy.
    #[serde(rename = "b-subscriberNumber")]
    pub busy: Number,
}

#[derive(Clone, Debug, PartialEq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct Subscriber {
    /// Her number.
    pub msisdn: Number,
}
