//! The two basic call state models (TS 23.078 4.4).

mod disarming;
mod dp;
mod transitions;

use std::fmt;

pub use dp::Dp;
use schemars::JsonSchema;
use serde::Serialize;
pub use transitions::{Transition, Way};

use crate::Clause;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bcsm {
    Originating,
    Terminating,
}

impl Bcsm {
    pub fn name(self) -> &'static str {
        self.pick("O-BCSM", "T-BCSM")
    }

    pub fn clause(self) -> Clause {
        self.pick("TS 23.078 4.4.2.1", "TS 23.078 4.4.3.1")
    }

    /// Chooses between an originating thing and its terminating twin.
    pub fn pick<T>(self, originating: T, terminating: T) -> T {
        match self {
            Self::Originating => originating,
            Self::Terminating => terminating,
        }
    }

    pub fn null(self) -> Pic {
        self.pick(Pic::ONull, Pic::TNull)
    }

    pub fn exception(self) -> Pic {
        self.pick(Pic::OException, Pic::TException)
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

/// The traffic cases of TS 23.078 4.6.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, JsonSchema)]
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
}

impl CallCase {
    pub fn bcsm(self) -> Bcsm {
        match self {
            Self::Mo | Self::Mf | Self::Nc | Self::Np | Self::To => Bcsm::Originating,
            Self::Mt | Self::Vt => Bcsm::Terminating,
        }
    }
}

impl fmt::Display for CallCase {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.serialize(f)
    }
}

/// A point in call.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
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
        }
    }
}

/// A place in a BCSM.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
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
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, JsonSchema)]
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

impl fmt::Display for Arming {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.serialize(f)
    }
}
