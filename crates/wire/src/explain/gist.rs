//! The few values that tell a captured flow from others of its name.

use caravan_model::Duration;
use serde_json::Value;

use crate::part::Part;

pub fn gist(part: &Part) -> String {
    let seconds =
        |value: &Value| Duration::try_from_secs(value.as_f64()?).ok().map(|it| it.to_string());
    let words = part.args.iter().filter_map(|(key, value)| match (key.as_str(), value) {
        ("serviceKey", _) => Some(format!("key {value}")),
        (
            "cause" | "gprsCause" | "gPRSCause" | "releaseCause" | "busyCause" | "failureCause",
            _,
        ) => Some(format!("cause {value}")),
        ("legID" | "legToBeReleased" | "legToBeSplit" | "legIDToMove", _) => {
            Some(format!("leg {value}"))
        }
        ("elementaryMessageID", _) => Some(format!("announcement {value}")),
        ("opcode", _) => Some(format!("code {value}")),
        (
            "maxCallPeriodDuration"
            | "timeIfNoTariffSwitch"
            | "timeSinceTariffSwitch"
            | "maxElapsedTime"
            | "timeGPRSIfNoTariffSwitch"
            | "timeGPRSSinceLastTariffSwitch"
            | "timervalue",
            _,
        ) => seconds(value),
        ("bcsmEvents", Value::Array(events)) => match events.as_slice() {
            [only] => only["eventTypeBCSM"].as_str().map(String::from),
            _ => Some(format!("{} events", events.len())),
        },
        ("releaseIfdurationExceeded", Value::Bool(true)) => Some("then release".into()),
        ("legActive", Value::Bool(active)) => {
            Some(if *active { "still talking" } else { "call over" }.into())
        }
        ("maxTransferredVolume" | "volumeIfNoTariffSwitch" | "volumeSinceLastTariffSwitch", _) => {
            Some(format!("{value} octets"))
        }
        ("ussd-String" | "text", Value::String(words)) => {
            Some(format!("\"{:.40}\"", words.replace('\n', " ")))
        }
        ("allRequests", _) => Some("all requests".into()),
        ("messageType", _) if value == "request" => Some("request".into()),
        ("calledPartyNumber", Value::String(number)) if part.name == "IAM" => Some(number.clone()),
        (
            "eventTypeBCSM"
            | "eventTypeSMS"
            | "gPRSEventType"
            | "destinationRoutingAddress"
            | "destinationSubscriberNumber"
            | "accessPointName"
            | "eventMet"
            | "ss-Event"
            | "msisdn"
            | "digitsResponse"
            | "dTMFDigitsCompleted"
            | "dTMFDigitsTimeOut"
            | "error"
            | "reason"
            | "p-abortCause"
            | "invokeProblem",
            Value::String(text),
        ) => Some(text.clone()),
        _ => None,
    });
    words.collect::<Vec<_>>().join(", ")
}
