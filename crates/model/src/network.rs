//! Everything that exists before the first step.

use schemars::JsonSchema;
use serde::Deserialize;

use crate::{Duration, Name, Number, NumberingPlan, Phase, ServiceKey, subscription::Subscriber};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Network {
    pub home: Plmn,
    pub visited: Vec<(Name, Plmn)>,
    pub subscribers: Vec<(Name, Subscriber)>,
    /// Fixed telephones behind the PSTN.
    pub lines: Vec<(Name, Number)>,
    pub services: Vec<ServiceAddress>,
}

/// One operator's network.
#[derive(Clone, Debug, PartialEq, Deserialize, JsonSchema)]
#[serde(default, rename_all = "kebab-case")]
pub struct Plmn {
    #[schemars(range(min = 1, max = 999))]
    pub country_code: u16,
    #[schemars(extend("format" = "digits"))]
    pub national_prefix: String,
    #[schemars(extend("format" = "digits"))]
    pub international_prefix: String,
    pub phase: Phase,
    pub emergency: Vec<Number>,
    pub tssf: Duration,
    pub tccd: Duration,
    pub no_answer: Duration,
    pub latency: Duration,
}

impl Default for Plmn {
    fn default() -> Self {
        Self {
            country_code: 44,
            national_prefix: "0".into(),
            international_prefix: "00".into(),
            phase: Phase::LATEST,
            emergency: vec![Number::unknown("112"), Number::unknown("999")],
            tssf: Duration::from_secs(10),
            tccd: Duration::from_secs(10),
            no_answer: Duration::from_secs(120),
            latency: Duration::ZERO,
        }
    }
}

impl Plmn {
    pub const HOME: &str = "home";

    pub fn plan(&self) -> NumberingPlan<'_> {
        NumberingPlan {
            country_code: self.country_code,
            national_prefix: &self.national_prefix,
            international_prefix: &self.international_prefix,
        }
    }
}

/// How a switch reaches a service.
#[derive(Clone, Debug, PartialEq)]
pub struct ServiceAddress {
    pub name: Name,
    pub key: ServiceKey,
    /// The node that runs it: `scf` or `scf-NAME`.
    pub scf: Name,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    MobileStation,
    Line,
    Msc,
    Vlr,
    Gmsc,
    Hlr,
    Pstn,
    Scf,
}

impl Role {
    pub fn title(self) -> &'static str {
        match self {
            Self::MobileStation => "MS",
            Self::Line => "fixed line",
            Self::Msc => "MSC/gsmSSF",
            Self::Vlr => "VLR",
            Self::Gmsc => "GMSC/gsmSSF",
            Self::Hlr => "HLR",
            Self::Pstn => "exchange",
            Self::Scf => "gsmSCF",
        }
    }
}

impl Subscriber {
    /// The NAME in her `msc-NAME` and `vlr-NAME`.
    pub fn switch<'a>(&'a self, own_name: &'a Name) -> &'a Name {
        self.msc.as_ref().unwrap_or(own_name)
    }
}

impl Network {
    pub const GMSC: &str = "gmsc";
    pub const HLR: &str = "hlr";
    pub const PSTN: &str = "pstn";
    pub const SCF: &str = "scf";

    /// Every node that can appear in a trace. A shared node is listed more than once.
    pub fn nodes(&self) -> impl Iterator<Item = (Name, Role)> {
        let core = [
            (Self::GMSC, Role::Gmsc),
            (Self::HLR, Role::Hlr),
            (Self::PSTN, Role::Pstn),
            (Self::SCF, Role::Scf),
        ];
        let mobile = self.subscribers.iter().flat_map(|(name, subscriber)| {
            let switch = subscriber.switch(name);
            [
                (name.clone(), Role::MobileStation),
                (switch.prefixed("msc"), Role::Msc),
                (switch.prefixed("vlr"), Role::Vlr),
            ]
        });
        let core = core.into_iter().map(|(name, role)| (name.into(), role));
        core.chain(mobile)
            .chain(self.lines.iter().map(|(name, _)| (name.clone(), Role::Line)))
            .chain(self.services.iter().map(|it| (it.scf.clone(), Role::Scf)))
    }

    /// Subscribers, then lines, with their numbers as written.
    pub fn parties(&self) -> impl Iterator<Item = (&Name, &Number)> {
        let mobile = self.subscribers.iter().map(|(name, it)| (name, &it.msisdn));
        mobile.chain(self.lines.iter().map(|(name, number)| (name, number)))
    }
}
