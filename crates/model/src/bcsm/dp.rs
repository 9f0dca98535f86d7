use std::fmt;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::{Deserialize, Serialize};

use super::{Bcsm, CallCase, Point};
use crate::{Cause, LegId, Phase, message::report::Camel4Functionality};

/// A detection point. It serialises as its event type in CAP and displays as TS 23.078 spells it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum Dp {
    CollectedInfo,
    #[serde(rename = "analyzedInformation")]
    AnalysedInformation,
    RouteSelectFailure,
    #[serde(rename = "oCalledPartyBusy")]
    OBusy,
    ONoAnswer,
    OTermSeized,
    OAnswer,
    OMidCall,
    OChangeOfPosition,
    OServiceChange,
    ODisconnect,
    OAbandon,
    #[serde(rename = "termAttemptAuthorized")]
    TerminatingAttemptAuthorised,
    TBusy,
    TNoAnswer,
    CallAccepted,
    TAnswer,
    TMidCall,
    TChangeOfPosition,
    TServiceChange,
    TDisconnect,
    TAbandon,
    #[serde(rename = "sms-CollectedInfo")]
    SmsCollectedInfo,
    #[serde(rename = "o-smsFailure")]
    OSmsFailure,
    #[serde(rename = "o-smsSubmission")]
    OSmsSubmitted,
    #[serde(rename = "sms-DeliveryRequested")]
    SmsDeliveryRequest,
    #[serde(rename = "t-smsFailure")]
    TSmsFailure,
    #[serde(rename = "t-smsDelivery")]
    TSmsDelivered,
    #[serde(rename = "attach")]
    Attach,
    #[serde(rename = "attachChangeOfPosition")]
    SessionChangeOfPosition,
    #[serde(rename = "detached")]
    Detach,
    #[serde(rename = "pdp-ContextEstablishment")]
    PdpEstablishment,
    #[serde(rename = "pdp-ContextEstablishmentAcknowledgement")]
    PdpAcknowledgement,
    #[serde(rename = "disonnect")]
    PdpDisconnection,
    #[serde(rename = "pdp-ContextChangeOfPosition")]
    ContextChangeOfPosition,
}

use CallCase::{Gprs, Mf, Mo, MoSms, Mt, MtSms, Nc, Np, Pdp, To, Vt};

const ANY_O: &[CallCase] = &[Mo, Mf, Nc, Np, To];
const CALLER: &[CallCase] = &[Mo, Mf, To];
const CALLING: &[LegId] = &[LegId::CALLING];
const CALLED: &[LegId] = &[LegId::CALLED];
const EITHER: &[LegId] = &[LegId::CALLING, LegId::CALLED];

impl Dp {
    /// Name; the cases and legs for which it can be an EDP; the first phase that has it.
    /// From the DP tables of TS 23.078 4.4.2.1, 4.4.3.1, 6.4 and 7.4.
    #[rustfmt::skip]
    fn row(self) -> (&'static str, &'static [CallCase], &'static [LegId], u8) {
        match self {
            Self::CollectedInfo       => ("Collected_Info",       &[To],     CALLING, 1),
            Self::AnalysedInformation => ("Analysed_Information", &[],       CALLING, 3),
            Self::RouteSelectFailure  => ("Route_Select_Failure", ANY_O,     CALLED,  2),
            Self::OBusy               => ("O_Busy",               ANY_O,     CALLED,  2),
            Self::ONoAnswer           => ("O_No_Answer",          ANY_O,     CALLED,  2),
            Self::OTermSeized         => ("O_Term_Seized",        ANY_O,     CALLED,  4),
            Self::OAnswer             => ("O_Answer",             ANY_O,     CALLED,  1),
            Self::OMidCall            => ("O_Mid_Call",           &[Mo, To], CALLING, 4),
            Self::OChangeOfPosition   => ("O_Change_Of_Position", &[Mo],     CALLING, 4),
            Self::OServiceChange      => ("O_Service_Change",     CALLER,    CALLING, 4),
            Self::ODisconnect         => ("O_Disconnect",         ANY_O,     EITHER,  1),
            Self::OAbandon            => ("O_Abandon",            CALLER,    CALLING, 2),
            Self::TerminatingAttemptAuthorised
                                      => ("Terminating_Attempt_Authorised", &[], CALLED, 1),
            Self::TBusy               => ("T_Busy",               &[Mt, Vt], CALLED,  2),
            Self::TNoAnswer           => ("T_No_Answer",          &[Mt, Vt], CALLED,  2),
            Self::CallAccepted        => ("Call_Accepted",        &[Mt, Vt], CALLED,  4),
            Self::TAnswer             => ("T_Answer",             &[Mt, Vt], CALLED,  1),
            Self::TMidCall            => ("T_Mid_Call",           &[Vt],     CALLED,  4),
            Self::TChangeOfPosition   => ("T_Change_Of_Position", &[Vt],     CALLED,  4),
            Self::TServiceChange      => ("T_Service_Change",     &[Mt, Vt], CALLED,  4),
            Self::TDisconnect         => ("T_Disconnect",         &[Mt, Vt], EITHER,  1),
            Self::TAbandon            => ("T_Abandon",            &[Mt, Vt], CALLING, 2),
            Self::SmsCollectedInfo => ("SMS_Collected_Info", &[], CALLING, 3),
            Self::OSmsFailure => ("O_SMS_Failure", &[MoSms], CALLING, 3),
            Self::OSmsSubmitted => ("O_SMS_Submitted", &[MoSms], CALLING, 3),
            Self::SmsDeliveryRequest => ("SMS_Delivery_Request", &[], CALLING, 4),
            Self::TSmsFailure => ("T_SMS_Failure", &[MtSms], CALLING, 4),
            Self::TSmsDelivered => ("T_SMS_Delivered", &[MtSms], CALLING, 4),
            Self::Attach => ("Attach", &[], CALLING, 3),
            Self::SessionChangeOfPosition => ("Change_Of_Position_GPRS_Session", &[Gprs], CALLING, 3),
            Self::Detach => ("Detach", &[Gprs], CALLING, 3),
            Self::PdpEstablishment => ("PDP_Context_Establishment", &[Gprs], CALLING, 3),
            Self::PdpAcknowledgement => ("PDP_Context_Establishment_Acknowledgement", &[Gprs, Pdp], CALLING, 3),
            Self::PdpDisconnection => ("PDP_Context_Disconnection", &[Gprs, Pdp], CALLING, 3),
            Self::ContextChangeOfPosition => ("Change_Of_Position_Context", &[Gprs, Pdp], CALLING, 3),
        }
    }

    pub fn name(self) -> &'static str {
        self.row().0
    }

    /// The name that CAP and scenarios use, such as `oCalledPartyBusy`.
    pub fn event_type(self) -> impl fmt::Display {
        struct EventType(Dp);
        impl fmt::Display for EventType {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                self.0.serialize(f)
            }
        }
        EventType(self)
    }

    /// The call cases in which a gsmSCF may arm it.
    pub fn edp_cases(self) -> &'static [CallCase] {
        self.row().1
    }

    /// The legs on which it can happen. Leg 2 stands for every called leg.
    pub fn legs(self) -> &'static [LegId] {
        self.row().2
    }

    pub fn since(self) -> Phase {
        Phase(self.row().3)
    }

    pub fn happens_on(self, leg: LegId) -> bool {
        self.legs().contains(&leg.min(LegId::CALLED))
    }

    /// The part of phase 4 that a switch must offer for it to be armed.
    pub fn functionality(self) -> Option<Camel4Functionality> {
        use {Camel4Functionality as F, Dp::*};
        Some(match self {
            CollectedInfo => F::CollectInformation,
            OMidCall | TMidCall => F::DtmfMidCall,
            OTermSeized | CallAccepted => F::AlertingDp,
            OChangeOfPosition | TChangeOfPosition => F::ChangeOfPositionDp,
            OServiceChange | TServiceChange => F::ServiceChangeDp,
            _ => return None,
        })
    }

    /// The first phase in which it can be an EDP-R.
    pub fn interrupts_since(self) -> Phase {
        if self.is_abandon() { Phase(3) } else { self.since() }
    }

    /// The first phase in which it can be a TDP.
    pub fn trigger_since(self) -> Phase {
        if self.is_failure() { Phase(3) } else { self.since() }
    }

    /// The DP that a release before answer leads to. An interpretation: the text has no table.
    pub fn for_failure(bcsm: Bcsm, cause: Cause) -> Self {
        match cause {
            Cause::NO_ANSWER => bcsm.pick(Self::ONoAnswer, Self::TNoAnswer),
            Cause::USER_BUSY | Cause::SUBSCRIBER_ABSENT => bcsm.pick(Self::OBusy, Self::TBusy),
            _ => bcsm.pick(Self::RouteSelectFailure, Self::TBusy),
        }
    }

    pub fn is_failure(self) -> bool {
        self.is_no_answer() || matches!(self, Self::RouteSelectFailure | Self::OBusy | Self::TBusy)
    }

    pub fn is_no_answer(self) -> bool {
        matches!(self, Self::ONoAnswer | Self::TNoAnswer)
    }

    pub fn is_answer(self) -> bool {
        matches!(self, Self::OAnswer | Self::TAnswer)
    }

    pub fn is_mid_call(self) -> bool {
        matches!(self, Self::OMidCall | Self::TMidCall)
    }

    pub fn is_disconnect(self) -> bool {
        matches!(self, Self::ODisconnect | Self::TDisconnect)
    }

    pub fn is_abandon(self) -> bool {
        matches!(self, Self::OAbandon | Self::TAbandon)
    }

    pub fn is_change_of_position(self) -> bool {
        matches!(self, Self::OChangeOfPosition | Self::TChangeOfPosition)
    }

    /// Whether the called leg has yet to be routed when this DP is met.
    pub fn is_set_up(self) -> bool {
        use Dp::*;
        matches!(self, CollectedInfo | AnalysedInformation | TerminatingAttemptAuthorised)
    }

    /// Whether the leg's connection is gone when this DP is met.
    pub fn ends_connection(self) -> bool {
        self.is_failure() || self.is_disconnect() || self.is_abandon()
    }

    /// Whether it can be an EDP-N but never an EDP-R.
    pub fn notifies_only(self) -> bool {
        use Dp::*;
        matches!(
            self,
            OChangeOfPosition
                | OServiceChange
                | TChangeOfPosition
                | TServiceChange
                | SessionChangeOfPosition
        )
    }

    /// The state model that has it.
    pub fn model(self) -> Bcsm {
        let has = |model: &Bcsm| model.transitions().iter().any(|it| it.from == self.into());
        Bcsm::ALL.into_iter().find(has).unwrap_or(Bcsm::Originating)
    }

    pub(crate) fn of_calls(_: &mut SchemaGenerator) -> Schema {
        Self::schema_of([Bcsm::Originating, Bcsm::Terminating])
    }

    pub(crate) fn of_short_messages(_: &mut SchemaGenerator) -> Schema {
        Self::schema_of([Bcsm::MoSms, Bcsm::MtSms])
    }

    pub(crate) fn of_gprs(_: &mut SchemaGenerator) -> Schema {
        Self::schema_of([Bcsm::GprsSession, Bcsm::PdpContext])
    }

    /// Each kind of dialogue has an event type of its own.
    fn schema_of(models: [Bcsm; 2]) -> Schema {
        let mut dps = Vec::new();
        for transition in models.iter().flat_map(|it| it.transitions()) {
            if let Point::Dp(dp) = transition.from {
                dps.push(dp);
            }
        }
        dps.sort_by_key(|dp| *dp as u8);
        dps.dedup();
        json_schema!({"type": "string", "enum": dps})
    }

    /// TS 23.078 4.6.2.19.2, Automatic Rearm.
    pub fn can_rearm(self) -> bool {
        self.is_mid_call() || (self.notifies_only() && self != Self::SessionChangeOfPosition)
    }
}

impl fmt::Display for Dp {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}
