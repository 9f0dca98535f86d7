//! CAMEL subscription information as it travels in MAP (TS 23.078 4.3).

use std::sync::Arc;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_with::skip_serializing_none;

use crate::{
    BasicService, Cause, Clause, Number, Phase, ServiceKey, bcsm::Dp,
    message::short_message::TpduType,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
pub enum CsiKind {
    #[serde(rename = "O-CSI")]
    O,
    #[serde(rename = "D-CSI")]
    D,
    #[serde(rename = "T-CSI")]
    T,
    #[serde(rename = "VT-CSI")]
    Vt,
    #[serde(rename = "N-CSI")]
    N,
    #[serde(rename = "TO-CSI")]
    To,
    #[serde(rename = "TIF-CSI")]
    Tif,
    #[serde(rename = "MO-SMS-CSI")]
    MoSms,
    #[serde(rename = "MT-SMS-CSI")]
    MtSms,
    #[serde(rename = "GPRS-CSI")]
    Gprs,
    #[serde(rename = "M-CSI")]
    M,
    #[serde(rename = "MG-CSI")]
    Mg,
    #[serde(rename = "SS-CSI")]
    Ss,
}

impl CsiKind {
    pub fn since(self) -> Phase {
        match self {
            Self::O | Self::T => Phase(1),
            Self::Tif | Self::Ss => Phase(2),
            Self::D | Self::Vt | Self::N | Self::MoSms | Self::Gprs | Self::M => Phase(3),
            Self::To | Self::MtSms | Self::Mg => Phase(4),
        }
    }

    pub fn clause(self) -> Clause {
        match self {
            Self::O => "TS 23.078 4.3.1",
            Self::D => "TS 23.078 4.3.2",
            Self::T => "TS 23.078 4.3.5",
            Self::Vt => "TS 23.078 4.3.6",
            Self::N => "TS 23.078 4.3.3",
            Self::Tif => "TS 23.078 4.3.4",
            Self::To => "TS 23.078 4.4.5.5",
            Self::Gprs => "TS 23.078 6",
            Self::MoSms | Self::MtSms => "TS 23.078 7",
            Self::Ss => "TS 23.078 8",
            Self::M | Self::Mg => "TS 23.078 9",
        }
    }

    /// Where its default call handling is described.
    pub fn default_handling_clause(self) -> Clause {
        match self {
            Self::O => "TS 23.078 4.3.1.4",
            Self::D => "TS 23.078 4.3.2.4",
            Self::T => "TS 23.078 4.3.5.4",
            Self::Vt => "TS 23.078 4.3.6.4",
            Self::Gprs => "TS 23.078 6.5.2.1",
            _ => self.clause(),
        }
    }

    pub fn is_for_calls(self) -> bool {
        !matches!(self, Self::MoSms | Self::MtSms | Self::Gprs | Self::M | Self::Mg | Self::Ss)
    }

    pub fn is_in_vlr(self) -> bool {
        !matches!(self, Self::T | Self::N | Self::To | Self::Gprs | Self::Mg)
    }

    pub fn is_in_sgsn(self) -> bool {
        matches!(self, Self::MoSms | Self::MtSms | Self::Gprs | Self::Mg)
    }

    /// The first DP at which it can trigger, unless it only notifies.
    pub fn first_tdp(self) -> Option<Dp> {
        Some(match self {
            Self::O | Self::To | Self::Tif => Dp::CollectedInfo,
            Self::D | Self::N => Dp::AnalysedInformation,
            Self::T | Self::Vt => Dp::TerminatingAttemptAuthorised,
            Self::MoSms => Dp::SmsCollectedInfo,
            Self::MtSms => Dp::SmsDeliveryRequest,
            Self::Gprs => Dp::Attach,
            Self::M | Self::Mg | Self::Ss => return None,
        })
    }
}

crate::display_as_serialized!(CsiKind);

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum DefaultCallHandling {
    #[default]
    Release,
    Continue,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum MatchType {
    #[default]
    Enabling,
    Inhibiting,
}

#[derive(Clone, Debug, PartialEq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct Csi {
    /// The DPs at which it triggers.
    pub tdp_list: Vec<TdpData>,
    /// The CAMEL phase at which the service runs.
    pub camel_capability_handling: Phase,
}

#[derive(Clone, Debug, PartialEq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct TdpData {
    /// The DP at which the service is asked.
    pub trigger_detection_point: Dp,
    /// Tells the gsmSCF which of its services to run.
    pub service_key: ServiceKey,
    /// Where the Initial DP goes.
    #[serde(rename = "gsmSCF-Address")]
    pub gsm_scf_address: Number,
    /// What becomes of the call if the gsmSCF fails.
    pub default_call_handling: DefaultCallHandling,
    #[serde(flatten)]
    pub criteria: Criteria,
}

/// TS 23.078 4.2.1.2. An empty list is no criterion.
#[skip_serializing_none]
#[derive(Clone, Debug, Default, PartialEq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct Criteria {
    /// Whether the numbers and lengths cause the trigger or prevent it.
    pub match_type: Option<MatchType>,
    /// The leading digits that the called number is compared with.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub destination_number_list: Vec<Number>,
    /// The lengths that the called number is compared with.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub destination_number_length_list: Vec<u8>,
    /// The leading digits that a D-CSI looks for.
    pub dialled_number: Option<Number>,
    /// Only these kinds of call trigger.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub basic_service_criteria: Vec<BasicService>,
    /// Enabling: only forwarded calls trigger. Inhibiting: only the others.
    pub call_type_criteria: Option<MatchType>,
    /// Only failures with one of these causes trigger.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub cause_value_criteria: Vec<Cause>,
    /// Only these kinds of short message trigger.
    #[serde(rename = "tpdu-TypeCriterion", skip_serializing_if = "Vec::is_empty")]
    pub tpdu_types: Vec<TpduType>,
}

/// A CSI that only has a service told of something.
#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct Notification<Event> {
    /// What the service is told of.
    pub events: Vec<Event>,
    /// Tells the gsmSCF which of its services to run.
    pub service_key: ServiceKey,
    /// Where the notification goes.
    #[serde(rename = "gsmSCF-Address")]
    pub gsm_scf_address: Number,
}

/// The MM-Codes of TS 29.002.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum MmEvent {
    #[serde(rename = "location-update-in-same-VLR")]
    SameVlr,
    #[serde(rename = "location-update-to-other-VLR")]
    OtherVlr,
    #[serde(rename = "IMSI-attach")]
    ImsiAttach,
    #[serde(rename = "MS-initiated-IMSI-detach")]
    ImsiDetach,
    #[serde(rename = "routeing-area-update-in-same-SGSN")]
    SameSgsn,
    #[serde(rename = "routeing-area-update-from-new-SGSN")]
    NewSgsn,
    #[serde(rename = "routeing-area-update-disconnect-by-detach")]
    OldSgsn,
    #[serde(rename = "GPRS-attach")]
    GprsAttach,
    #[serde(rename = "MS-initiated-GPRS-detach")]
    GprsDetach,
    #[serde(rename = "network-initiated-GPRS-detach")]
    NetworkGprsDetach,
}

impl MmEvent {
    pub const OF_VLR: &[Self] =
        &[Self::SameVlr, Self::OtherVlr, Self::ImsiAttach, Self::ImsiDetach];
    pub const OF_SGSN: &[Self] = &[
        Self::SameSgsn,
        Self::NewSgsn,
        Self::OldSgsn,
        Self::GprsAttach,
        Self::GprsDetach,
        Self::NetworkGprsDetach,
    ];
}

crate::display_as_serialized!(MmEvent);

/// The supplementary services that an SS-CSI can name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum SsEvent {
    Cd,
    #[serde(rename = "multiPTY")]
    MultiParty,
    Ect,
    #[serde(rename = "ccbs-A")]
    Ccbs,
}

impl SsEvent {
    pub const ALL: &[Self] = &[Self::Cd, Self::MultiParty, Self::Ect, Self::Ccbs];
}

crate::display_as_serialized!(SsEvent);

/// The CSIs that a message hands to a switch.
#[skip_serializing_none]
#[derive(Clone, Debug, Default, PartialEq, Hash, Serialize, JsonSchema)]
pub struct Csis {
    /// Triggers for a call that the subscriber makes or forwards.
    #[serde(rename = "o-CSI")]
    pub o: Option<Arc<Csi>>,
    /// Triggers for certain dialled numbers.
    #[serde(rename = "d-csi")]
    pub d: Option<Arc<Csi>>,
    /// Triggers in the GMSC for a call to the subscriber.
    #[serde(rename = "t-CSI")]
    pub t: Option<Arc<Csi>>,
    /// Triggers in the visited MSC for a call to the subscriber.
    #[serde(rename = "vt-CSI")]
    pub vt: Option<Arc<Csi>>,
    /// Triggers for a short message that she sends.
    #[serde(rename = "mo-sms-CSI")]
    pub mo_sms: Option<Arc<Csi>>,
    /// Triggers for a short message that she gets.
    #[serde(rename = "mt-sms-CSI")]
    pub mt_sms: Option<Arc<Csi>>,
    /// Triggers for her GPRS sessions and PDP contexts.
    #[serde(rename = "gprs-CSI")]
    pub gprs: Option<Arc<Csi>>,
    /// What a service is told of her moves.
    #[serde(rename = "m-CSI")]
    pub m: Option<Arc<Notification<MmEvent>>>,
    /// What a service is told of her moves in GPRS.
    #[serde(rename = "mg-csi")]
    pub mg: Option<Arc<Notification<MmEvent>>>,
    /// What a service is told of her supplementary services.
    #[serde(rename = "ss-CSI")]
    pub ss: Option<Arc<Notification<SsEvent>>>,
}

impl Csis {
    pub fn get(&self, kind: CsiKind) -> Option<&Arc<Csi>> {
        match kind {
            CsiKind::O => self.o.as_ref(),
            CsiKind::D => self.d.as_ref(),
            CsiKind::T => self.t.as_ref(),
            CsiKind::Vt => self.vt.as_ref(),
            CsiKind::MoSms => self.mo_sms.as_ref(),
            CsiKind::MtSms => self.mt_sms.as_ref(),
            CsiKind::Gprs => self.gprs.as_ref(),
            _ => None,
        }
    }

    /// Takes out the CSIs that are chosen, and says which there were.
    pub fn remove(&mut self, chosen: impl Fn(CsiKind) -> bool) -> Vec<CsiKind> {
        fn take<T>(
            slot: &mut Option<T>,
            kind: CsiKind,
            chosen: impl Fn(CsiKind) -> bool,
        ) -> Option<CsiKind> {
            slot.take_if(|_| chosen(kind)).map(|_| kind)
        }
        let taken = [
            take(&mut self.o, CsiKind::O, &chosen),
            take(&mut self.d, CsiKind::D, &chosen),
            take(&mut self.t, CsiKind::T, &chosen),
            take(&mut self.vt, CsiKind::Vt, &chosen),
            take(&mut self.mo_sms, CsiKind::MoSms, &chosen),
            take(&mut self.mt_sms, CsiKind::MtSms, &chosen),
            take(&mut self.gprs, CsiKind::Gprs, &chosen),
            take(&mut self.m, CsiKind::M, &chosen),
            take(&mut self.mg, CsiKind::Mg, &chosen),
            take(&mut self.ss, CsiKind::Ss, &chosen),
        ];
        taken.into_iter().flatten().collect()
    }
}
