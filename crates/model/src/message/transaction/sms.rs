//! The arguments of CAP for short messages.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_with::skip_serializing_none;

use super::GprsLocation;
use crate::{
    Duration, Imsi, Number, Octets, ServiceKey,
    bcsm::Dp,
    message::{
        cap::{AppendFreeFormatData, MonitorMode},
        map::LocationInformation,
        report::MessageType,
    },
};

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct InitialDpSms {
    /// Tells the gsmSCF which service to run.
    pub service_key: ServiceKey,
    /// Where the subscriber sends it, as she typed that.
    pub destination_subscriber_number: Option<Number>,
    /// The subscriber to whom it is delivered.
    pub called_party_number: Option<Number>,
    /// The sender.
    pub calling_party_number: Number,
    /// The DP that has triggered.
    #[serde(rename = "eventTypeSMS")]
    #[schemars(schema_with = "Dp::of_short_messages")]
    pub event: Dp,
    /// The subscriber.
    #[serde(rename = "iMSI")]
    pub imsi: Imsi,
    /// Where she is, if an MSC handles it.
    #[serde(rename = "locationInformationMSC")]
    pub location_in_msc: Option<LocationInformation>,
    /// Where she is, if an SGSN handles it.
    #[serde(rename = "locationInformationGPRS")]
    pub location_in_sgsn: Option<GprsLocation>,
    /// The service centre.
    #[serde(rename = "sMSCAddress")]
    pub smsc_address: Number,
    /// The time, as swapped BCD digits.
    pub time_and_timezone: Octets,
    /// The first octet of the message: 01 submit, 21 with a status report, 04 deliver, 06 report.
    #[serde(rename = "tPShortMessageSpecificInfo")]
    pub first_octet: Octets,
    /// 00 is a plain short message.
    #[serde(rename = "tPProtocolIdentifier")]
    pub protocol_identifier: Octets,
    /// 00 is the GSM alphabet, and 08 is UCS-2.
    #[serde(rename = "tPDataCodingScheme")]
    pub coding_scheme: Octets,
    /// Ties the service's records to those of the switch.
    pub sms_reference_number: Octets,
    /// The MSC that handles it.
    pub msc_address: Option<Number>,
    /// The SGSN that handles it.
    #[serde(rename = "sgsn-Number")]
    pub sgsn_number: Option<Number>,
}

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
#[schemars(extend("x-shorthand" = "destinationSubscriberNumber"))]
pub struct ConnectSms {
    /// The sender to show.
    pub calling_partys_number: Option<Number>,
    /// Another recipient, for a message that the subscriber sends.
    pub destination_subscriber_number: Option<Number>,
    /// Another service centre, for a message that the subscriber sends.
    #[serde(rename = "sMSCAddress")]
    pub smsc_address: Option<Number>,
}

#[derive(Clone, Copy, Debug, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
#[schemars(extend("x-shorthand" = "cause"))]
pub struct ReleaseSms {
    /// The RP cause of TS 24.011, such as 21 for rejected and 10 for barred.
    #[schemars(range(max = 127))]
    pub cause: u8,
}

#[derive(Clone, Debug, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct RequestReportSms {
    /// The events to arm or disarm.
    #[serde(rename = "sMSEvents")]
    #[schemars(length(min = 1, max = 10))]
    pub events: Vec<SmsEvent>,
}

#[derive(Clone, Copy, Debug, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct SmsEvent {
    /// The detection point.
    #[serde(rename = "eventTypeSMS")]
    #[schemars(schema_with = "Dp::of_short_messages")]
    pub event: Dp,
    /// interrupted: it waits (EDP-R). notifyAndContinue: it does not (EDP-N). transparent: disarm.
    pub monitor_mode: MonitorMode,
}

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct EventReportSms {
    /// The DP that was met.
    #[serde(rename = "eventTypeSMS")]
    #[schemars(schema_with = "Dp::of_short_messages")]
    pub event: Dp,
    /// A request suspends the handling; a notification does not.
    pub message_type: MessageType,
    /// Why the submission failed.
    pub failure_cause: Option<SubmissionFailure>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum SubmissionFailure {
    SystemFailure,
    #[serde(rename = "sM-DeliveryFailure")]
    DeliveryFailure,
}

#[derive(Clone, Debug, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
#[schemars(extend("x-shorthand" = "freeFormatData"))]
pub struct FreeFormat {
    /// What the record gets: at most 160 octets.
    pub free_format_data: Octets,
    /// Whether it replaces what is there (if left out) or follows it.
    #[serde(default)]
    pub append_free_format_data: AppendFreeFormatData,
}

#[derive(Clone, Copy, Debug, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
#[schemars(extend("x-shorthand" = "timervalue"))]
pub struct ResetTssf {
    /// The time from now until Tssf expires.
    pub timervalue: Duration,
}
