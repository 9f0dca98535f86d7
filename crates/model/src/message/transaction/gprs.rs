//! The arguments of CAP for GPRS.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_with::skip_serializing_none;

use super::FreeFormat;
use crate::{
    Duration, Imsi, Number, Octets, PdpId, ServiceKey, Volume, absent,
    bcsm::Dp,
    message::{
        cap::{AocBeforeAnswer, MonitorMode},
        report::MessageType,
    },
};

#[skip_serializing_none]
#[derive(Clone, Copy, Debug, Default, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
#[schemars(extend("x-shorthand" = "pDPID"))]
pub struct Context {
    /// The PDP context, in a dialogue that is about a whole session.
    #[serde(rename = "pDPID")]
    pub id: Option<PdpId>,
}

#[derive(Clone, Debug, PartialEq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct InitialDpGprs {
    /// Tells the gsmSCF which service to run.
    pub service_key: ServiceKey,
    /// The DP that has triggered.
    #[serde(rename = "gPRSEventType")]
    #[schemars(schema_with = "Dp::of_gprs")]
    pub event: Dp,
    /// The subscriber's number.
    #[serde(rename = "mSISDN")]
    pub msisdn: Number,
    /// The subscriber.
    #[serde(rename = "iMSI")]
    pub imsi: Imsi,
    #[serde(flatten)]
    pub detail: GprsDetail,
    /// The network (three octets), location area (two) and routeing area (one).
    pub routeing_area_identity: Octets,
    /// 01: the SGSN supports Advice of Charge.
    #[serde(rename = "sGSNCapabilities")]
    pub capabilities: Octets,
}

/// What an Initial DP GPRS and an Event Report GPRS tell of their event.
#[skip_serializing_none]
#[derive(Clone, Debug, Default, PartialEq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct GprsDetail {
    /// The time, as swapped BCD digits.
    pub time_and_time_zone: Option<Octets>,
    /// Where she is.
    #[serde(rename = "locationInformationGPRS")]
    pub location: Option<GprsLocation>,
    /// The network that the PDP context leads to.
    pub access_point_name: Option<String>,
    /// What the PDP context is to carry.
    pub quality_of_service: Option<QualityOfService>,
    /// Ties together the records of one PDP context.
    #[serde(rename = "chargingID")]
    pub charging_id: Option<Octets>,
    /// Who has ended it.
    pub initiating_entity: Option<InitiatingEntity>,
    /// It ends here only because she has moved to another SGSN.
    #[serde(default, skip_serializing_if = "absent")]
    pub routeing_area_update: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum InitiatingEntity {
    MobileStation,
    Sgsn,
    Hlr,
}

#[derive(Clone, Debug, PartialEq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct GprsLocation {
    /// The network (three octets), location area (two) and cell (two).
    #[serde(rename = "cellGlobalIdOrServiceAreaIdOrLAI")]
    pub cell_global_id: Octets,
    /// The network (three octets), location area (two) and routeing area (one).
    pub routeing_area_identity: Octets,
    /// The SGSN where she is attached.
    #[serde(rename = "sgsn-Number")]
    pub sgsn_number: Number,
    /// She is on UMTS, so that is a service area and not a cell.
    #[serde(default, rename = "sai-Present", skip_serializing_if = "absent")]
    pub sai_present: bool,
}

#[skip_serializing_none]
#[derive(Clone, Debug, Default, PartialEq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct QualityOfService {
    /// What the mobile has asked for.
    #[serde(rename = "requested-QoS")]
    pub requested: Option<Qos>,
    /// What it has got.
    #[serde(rename = "negotiated-QoS")]
    pub negotiated: Option<Qos>,
}

#[derive(Clone, Debug, PartialEq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct Qos {
    /// The second octet has the traffic class: 33 conversational, 53 streaming, 73 interactive,
    /// 93 background.
    #[serde(rename = "long-QoS-format")]
    pub long_format: Octets,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum TrafficClass {
    Conversational = 1,
    Streaming,
    #[default]
    Interactive,
    Background,
}

impl TrafficClass {
    /// As Ext-QoS-Subscribed of TS 29.002, with packets of 1500 octets and up to 8640 kbit/s.
    pub fn qos(self) -> Qos {
        let class = (self as u8) << 5 | 0x13;
        Qos { long_format: Octets::new(&[0x02, class, 0x96, 0xfe, 0xfe, 0x74, 0x83, 0xff, 0xff]) }
    }
}

crate::display_as_serialized!(TrafficClass);

#[skip_serializing_none]
#[derive(Clone, Copy, Debug, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct ApplyChargingGprs {
    /// How much a PDP context may carry before the next report.
    pub max_transferred_volume: Option<Volume>,
    /// How long a session or a PDP context may last before the next report.
    pub max_elapsed_time: Option<Duration>,
    /// The time from now until the tariff changes.
    pub tariff_switch_interval: Option<Duration>,
    #[serde(flatten)]
    pub context: Context,
}

#[skip_serializing_none]
#[derive(Clone, Debug, Default, PartialEq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct ChargingReportGprs {
    /// The volume since the PDP context began, over all grants so far.
    pub volume_if_no_tariff_switch: Option<Volume>,
    /// The volume since the tariff last changed.
    pub volume_since_last_tariff_switch: Option<Volume>,
    /// The volume in the tariff that has ended since the last report.
    pub volume_tariff_switch_interval: Option<Volume>,
    /// The time since the session or PDP context began, over all grants so far.
    #[serde(rename = "timeGPRSIfNoTariffSwitch")]
    pub time_if_no_tariff_switch: Option<Duration>,
    /// The time since the tariff last changed.
    #[serde(rename = "timeGPRSSinceLastTariffSwitch")]
    pub time_since_last_tariff_switch: Option<Duration>,
    /// The time in the tariff that has ended since the last report.
    #[serde(rename = "timeGPRSTariffSwitchInterval")]
    pub time_tariff_switch_interval: Option<Duration>,
    /// How often that volume has passed 4294967296 octets and begun again.
    #[serde(rename = "rO-VolumeIfNoTariffSwitch")]
    pub rollover_volume: Option<u8>,
    /// How often that volume has begun again.
    #[serde(rename = "rO-VolumeSinceLastTariffSwitch")]
    pub rollover_volume_since: Option<u8>,
    /// How often that volume has begun again.
    #[serde(rename = "rO-VolumeTariffSwitchInterval")]
    pub rollover_volume_interval: Option<u8>,
    /// How often that time has passed a day and begun again.
    #[serde(rename = "rO-TimeGPRSIfNoTariffSwitch")]
    pub rollover_time: Option<u8>,
    /// How often that time has begun again.
    #[serde(rename = "rO-TimeGPRSSinceLastTariffSwitch")]
    pub rollover_time_since: Option<u8>,
    /// How often that time has begun again.
    #[serde(rename = "rO-TimeGPRSTariffSwitchInterval")]
    pub rollover_time_interval: Option<u8>,
    /// The new quality of service, if its change has caused this report.
    pub quality_of_service: Option<QualityOfService>,
    /// Whether the session or PDP context still exists.
    pub active: bool,
    #[serde(flatten)]
    pub context: Context,
}

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
#[schemars(extend("x-shorthand" = "accessPointName"))]
pub struct ConnectGprs {
    /// The network that the PDP context is to lead to, such as topup.example.
    pub access_point_name: String,
    /// The PDP context, in a dialogue that is about a whole session.
    #[serde(rename = "pdpID")]
    pub id: Option<PdpId>,
}

#[derive(Clone, Debug, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
#[schemars(extend("x-shorthand" = "freeFormatData"))]
pub struct FurnishGprs {
    #[serde(flatten)]
    pub data: FreeFormat,
    #[serde(flatten)]
    pub context: Context,
}

#[derive(Clone, Copy, Debug, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
#[schemars(extend("x-shorthand" = "gprsCause"))]
pub struct ReleaseGprs {
    /// What the mobile is told, such as 8 for barred and 26 for insufficient resources.
    pub gprs_cause: u8,
    #[serde(flatten)]
    pub context: Context,
}

#[derive(Clone, Debug, PartialEq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct EntityReleasedGprs {
    /// Why it has ended.
    #[serde(rename = "gPRSCause")]
    pub cause: u8,
    #[serde(flatten)]
    pub context: Context,
}

#[derive(Clone, Debug, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct RequestReportGprs {
    /// The events to arm or disarm. Without a pDPID, those of a PDP context hold for all of them.
    #[serde(rename = "gPRSEvent")]
    #[schemars(length(min = 1, max = 10))]
    pub events: Vec<GprsEvent>,
    #[serde(flatten)]
    pub context: Context,
}

#[derive(Clone, Copy, Debug, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct GprsEvent {
    /// The detection point. The standard spells the end of a PDP context `disonnect`.
    #[serde(rename = "gPRSEventType")]
    #[schemars(schema_with = "Dp::of_gprs")]
    pub event: Dp,
    /// interrupted: it waits (EDP-R). notifyAndContinue: it does not (EDP-N). transparent: disarm.
    pub monitor_mode: MonitorMode,
}

#[derive(Clone, Debug, PartialEq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct EventReportGprs {
    /// The DP that was met.
    #[serde(rename = "gPRSEventType")]
    #[schemars(schema_with = "Dp::of_gprs")]
    pub event: Dp,
    /// A request suspends the session or PDP context; a notification does not.
    pub message_type: MessageType,
    #[serde(flatten)]
    pub detail: GprsDetail,
    #[serde(flatten)]
    pub context: Context,
}

#[derive(Clone, Copy, Debug, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct SendChargingGprs {
    /// The tariff, and the one that follows it.
    #[serde(rename = "aOCGPRS")]
    pub advice: AocBeforeAnswer,
    #[serde(flatten)]
    pub context: Context,
}

/// An access point name is spelt like a host name (TS 23.003).
pub fn check_apn(name: &str) -> Result<(), String> {
    let is_label = |label: &str| {
        (1..=63).contains(&label.len())
            && label.bytes().all(|it| it.is_ascii_alphanumeric() || it == b'-')
    };
    match name.len() < 100 && name.split('.').all(is_label) {
        true => Ok(()),
        false => Err(format!(
            "`{name:.40}` is no access point name, which has up to 99 letters, digits, hyphens and dots"
        )),
    }
}
