//! The state models: two for calls (TS 23.078 4.4), two for GPRS (6.4) and two for short messages
//! (7.4).

mod disarming;
mod dp;
mod transitions;

pub use dp::Dp;
use schemars::JsonSchema;
use serde::Serialize;
pub use transitions::{Transition, Way};

use crate::Clause;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bcsm {
    Originating,
    Terminating,
    MoSms,
    MtSms,
    GprsSession,
    PdpContext,
}

impl Bcsm {
    pub const ALL: [Self; 6] = [
        Self::Originating,
        Self::Terminating,
        Self::MoSms,
        Self::MtSms,
        Self::GprsSession,
        Self::PdpContext,
    ];

    /// Its name and clause, where it rests, and where an error leads.
    #[rustfmt::skip]
    fn row(self) -> (&'static str, Clause, Pic, Pic) {
        match self {
            Self::Originating => ("O-BCSM",        "TS 23.078 4.4.2.1", Pic::ONull,    Pic::OException),
            Self::Terminating => ("T-BCSM",        "TS 23.078 4.4.3.1", Pic::TNull,    Pic::TException),
            Self::MoSms       => ("MO-SMS",        "TS 23.078 7.4.2.1", Pic::SmsNull,  Pic::SmsException),
            Self::MtSms       => ("MT-SMS",        "TS 23.078 7.4",     Pic::SmsNull,  Pic::SmsException),
            Self::GprsSession => ("Attach/Detach", "TS 23.078 6.4.2",   Pic::Detached, Pic::AdException),
            Self::PdpContext  => ("PDP-Context",   "TS 23.078 6.4",     Pic::PdpIdle,  Pic::CException),
        }
    }

    pub fn name(self) -> &'static str {
        self.row().0
    }

    pub fn is_for_calls(self) -> bool {
        matches!(self, Self::Originating | Self::Terminating)
    }

    pub fn clause(self) -> Clause {
        self.row().1
    }

    /// Chooses between an originating thing and its terminating twin.
    pub fn pick<T>(self, originating: T, terminating: T) -> T {
        match self {
            Self::Terminating | Self::MtSms => terminating,
            _ => originating,
        }
    }

    pub fn null(self) -> Pic {
        self.row().2
    }

    pub fn exception(self) -> Pic {
        self.row().3
    }

    pub fn mid_call(self) -> Dp {
        self.pick(Dp::OMidCall, Dp::TMidCall)
    }

    pub fn routing(self) -> Pic {
        self.pick(Pic::Routing, Pic::TerminatingCallHandling)
    }

    pub fn alerting(self) -> Pic {
        self.pick(Pic::OAlerting, Pic::TAlerting)
    }

    pub fn active(self) -> Pic {
        self.pick(Pic::OActive, Pic::TActive)
    }
}

/// The traffic cases of TS 23.078 4.6, and those that are no calls.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "UPPERCASE")]
pub enum CallCase {
    /// Mobile originating, in the visited MSC.
    Mo,
    /// Mobile forwarded, in the visited MSC or the GMSC.
    Mf,
    /// Mobile terminating, in the GMSC.
    Mt,
    /// Mobile terminating, in the visited MSC.
    Vt,
    /// A new call that a gsmSCF starts.
    Nc,
    /// A new party that a gsmSCF adds to a call.
    Np,
    /// Trunk originated, in the switch where the trunk arrives.
    To,
    /// A short message that the subscriber sends.
    #[serde(rename = "MO-SMS")]
    MoSms,
    /// A short message to the subscriber.
    #[serde(rename = "MT-SMS")]
    MtSms,
    /// A GPRS session, from attach to detach.
    Gprs,
    /// A PDP context.
    Pdp,
}

impl CallCase {
    pub fn bcsm(self) -> Bcsm {
        match self {
            Self::Mo | Self::Mf | Self::Nc | Self::Np | Self::To => Bcsm::Originating,
            Self::Mt | Self::Vt => Bcsm::Terminating,
            Self::MoSms => Bcsm::MoSms,
            Self::MtSms => Bcsm::MtSms,
            Self::Gprs => Bcsm::GprsSession,
            Self::Pdp => Bcsm::PdpContext,
        }
    }
}

crate::display_as_serialized!(CallCase);

/// A point in call, or a point in association.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Pic {
    ONull,
    AnalyseInformation,
    Routing,
    OAlerting,
    OActive,
    OException,
    TNull,
    TerminatingCallHandling,
    TAlerting,
    TActive,
    TException,
    SmsNull,
    SmsRouting,
    SmsDelivery,
    SmsException,
    Detached,
    Attached,
    AdException,
    PdpIdle,
    PdpSetup,
    PdpEstablished,
    CException,
}

impl Pic {
    pub fn name(self) -> &'static str {
        match self {
            Self::ONull => "O_Null",
            Self::AnalyseInformation => "Analyse_Information",
            Self::Routing => "Routing",
            Self::OAlerting => "O_Alerting",
            Self::OActive => "O_Active",
            Self::OException => "O_Exception",
            Self::TNull => "T_Null",
            Self::TerminatingCallHandling => "Terminating_Call_Handling",
            Self::TAlerting => "T_Alerting",
            Self::TActive => "T_Active",
            Self::TException => "T_Exception",
            Self::SmsNull => "SMS_Null",
            Self::SmsRouting => "SMS_Analyse_And_Routing",
            Self::SmsDelivery => "SMS_Delivery",
            Self::SmsException => "SMS_Exception",
            Self::Detached => "Detached",
            Self::Attached => "Attached",
            Self::AdException => "AD_Exception",
            Self::PdpIdle => "Idle",
            Self::PdpSetup => "PDP_Context_Setup",
            Self::PdpEstablished => "PDP_Context_Established",
            Self::CException => "C_Exception",
        }
    }
}

/// A place in a BCSM.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Point {
    Pic(Pic),
    Dp(Dp),
}

impl Point {
    pub fn name(self) -> &'static str {
        match self {
            Self::Pic(pic) => pic.name(),
            Self::Dp(dp) => dp.name(),
        }
    }
}

impl From<Pic> for Point {
    fn from(pic: Pic) -> Self {
        Self::Pic(pic)
    }
}

impl From<Dp> for Point {
    fn from(dp: Dp) -> Self {
        Self::Dp(dp)
    }
}

/// How a DP is armed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, JsonSchema)]
pub enum Arming {
    #[serde(rename = "TDP-R")]
    TdpR,
    #[serde(rename = "EDP-R")]
    EdpR,
    #[serde(rename = "EDP-N")]
    EdpN,
    #[serde(rename = "disarmed")]
    Disarmed,
}

crate::display_as_serialized!(Arming);
