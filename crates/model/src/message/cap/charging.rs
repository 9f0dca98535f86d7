//! Charging, and the reports that serve it.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_with::skip_serializing_none;

use crate::{CallSegmentId, Duration, LegId, Octets};

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct ApplyCharging {
    /// How long the parties may talk before the next report.
    pub max_call_period_duration: Duration,
    /// Whether the leg is released when that time is up.
    #[serde(default, rename = "releaseIfdurationExceeded")]
    pub release_if_duration_exceeded: bool,
    /// The time from now until the tariff changes.
    pub tariff_switch_interval: Option<Duration>,
    /// Whether the subscriber hears a warning 30 seconds before the time is up.
    #[serde(default)]
    pub tone: bool,
    /// A warning of the service's own design, in place of the tone.
    pub burst_list: Option<BurstList>,
    /// Copied into the report; it changes nothing in the switch.
    #[serde(default = "calling_leg")]
    pub party_to_charge: LegId,
    /// The leg or gsmSRF connection that is timed; leg 1 if left out.
    #[serde(rename = "aChChargingAddress")]
    pub address: Option<ChargingAddress>,
}

fn calling_leg() -> LegId {
    LegId::CALLING
}

fn called_leg() -> LegId {
    LegId::CALLED
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum ChargingAddress {
    #[serde(rename = "legID")]
    Leg(LegId),
    SrfConnection(CallSegmentId),
}

#[derive(Clone, Copy, Debug, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct BurstList {
    /// How long before the time is up the beeps start; 30s if left out.
    #[serde(default = "BurstList::usual_warning_period")]
    pub warning_period: Duration,
    #[serde(flatten)]
    pub bursts: Burst,
}

impl BurstList {
    pub const fn usual_warning_period() -> Duration {
        Duration::from_secs(30)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(default, rename_all = "camelCase")]
pub struct Burst {
    /// How many groups of beeps there are, from 1 to 3.
    pub number_of_bursts: u8,
    /// The pause between two groups.
    pub burst_interval: Duration,
    /// How many beeps a group has, from 1 to 3.
    pub number_of_tones_in_burst: u8,
    /// The length of a beep.
    pub tone_duration: Duration,
    /// The pause between two beeps.
    pub tone_interval: Duration,
}

/// The fixed warning tone (TS 23.078 4.5.7.1.2).
impl Default for Burst {
    fn default() -> Self {
        let short = Duration::from_millis(200);
        Self {
            number_of_bursts: 1,
            burst_interval: short,
            number_of_tones_in_burst: 3,
            tone_duration: short,
            tone_interval: short,
        }
    }
}

impl Burst {
    /// The length of one group of beeps.
    pub fn length(&self) -> Duration {
        let tones = u64::from(self.number_of_tones_in_burst);
        let pauses = self.tone_interval.millis() * tones.saturating_sub(1);
        Duration::from_millis(self.tone_duration.millis() * tones + pauses)
    }
}

#[derive(Clone, Debug, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct CallInformationRequest {
    /// What to report.
    #[schemars(length(min = 1, max = 4))]
    pub requested_information_type_list: Vec<RequestedInformation>,
    /// The leg to report on; leg 2 if left out.
    #[serde(default = "called_leg", rename = "legID")]
    pub leg_id: LegId,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum RequestedInformation {
    CallAttemptElapsedTime,
    CallStopTime,
    CallConnectedElapsedTime,
    ReleaseCause,
}

#[derive(Clone, Debug, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct FurnishChargingInformation {
    /// What the call record gets: at most 160 octets for each leg.
    pub free_format_data: Octets,
    /// The leg whose record it is; leg 1 if left out.
    #[serde(default = "calling_leg")]
    pub party_to_charge: LegId,
    /// Whether it replaces what is there (if left out) or follows it.
    #[serde(default)]
    pub append_free_format_data: AppendFreeFormatData,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum AppendFreeFormatData {
    #[default]
    Overwrite,
    Append,
}

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct SendChargingInformation {
    /// The tariff, for a call that is not yet answered.
    #[serde(rename = "aOCBeforeAnswer")]
    pub before_answer: Option<AocBeforeAnswer>,
    /// A new tariff, for a call that is answered.
    #[serde(rename = "aOCAfterAnswer")]
    pub after_answer: Option<AocSubsequent>,
    /// The subscriber's own leg: 1 if she calls, 2 if she is called.
    #[serde(default = "calling_leg")]
    pub party_to_charge: LegId,
}

#[skip_serializing_none]
#[derive(Clone, Copy, Debug, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct AocBeforeAnswer {
    /// The tariff from answer.
    #[serde(rename = "aOCInitial")]
    pub initial: ChargeAdvice,
    /// The tariff after a tariff switch.
    #[serde(rename = "aOCSubsequent")]
    pub subsequent: Option<AocSubsequent>,
}

#[skip_serializing_none]
#[derive(Clone, Copy, Debug, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct AocSubsequent {
    /// The tariff.
    #[serde(rename = "cAI-GSM0224")]
    pub advice: ChargeAdvice,
    /// The time from now until it applies; at once if left out.
    pub tariff_switch_interval: Option<Duration>,
}

/// The e-parameters of TS 22.024.
#[skip_serializing_none]
#[derive(Clone, Copy, Debug, Default, PartialEq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct ChargeAdvice {
    /// Units for each time interval, in tenths.
    #[schemars(range(max = 8191))]
    pub e1: Option<u16>,
    /// The time interval, in tenths of a second.
    #[schemars(range(max = 8191))]
    pub e2: Option<u16>,
    /// What all units are multiplied by, in hundredths.
    #[schemars(range(max = 8191))]
    pub e3: Option<u16>,
    /// Units charged at once, in tenths.
    #[schemars(range(max = 8191))]
    pub e4: Option<u16>,
    /// Units for each data interval, in tenths. A call sends no data segments.
    #[schemars(range(max = 8191))]
    pub e5: Option<u16>,
    /// The data interval, in segments.
    #[schemars(range(max = 8191))]
    pub e6: Option<u16>,
    /// The first time interval, in tenths of a second.
    #[schemars(range(max = 8191))]
    pub e7: Option<u16>,
}

impl ChargeAdvice {
    /// Thousandths of a unit that this tariff has cost after being in use for `time`.
    pub(crate) fn cost(&self, time: Duration) -> u64 {
        let [e1, e2, e4, e7] =
            [self.e1, self.e2, self.e4, self.e7].map(|it| u64::from(it.unwrap_or(0)));
        let tenths = time.millis() / 100;
        let first = u64::from(e7 > 0 && tenths >= e7);
        let later = tenths.saturating_sub(e7).checked_div(e2).unwrap_or(0);
        e1.saturating_mul(first + later)
            .saturating_add(e4)
            .saturating_mul(self.e3.unwrap_or(100).into())
    }
}
