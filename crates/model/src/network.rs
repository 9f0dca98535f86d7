//! Everything that exists before the first step.

use std::{collections::BTreeMap, sync::Arc};

use schemars::JsonSchema;
use serde::Deserialize;

use crate::{
    Duration, Name, Number, NumberingPlan, Phase, ServiceKey,
    csi::CsiKind,
    message::report::Camel4Functionality,
    subscription::{CollectedInfoTrigger, NCsi, Subscriber, UssdCode},
};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Network {
    pub home: Plmn,
    pub visited: Vec<(Name, Plmn)>,
    pub subscribers: Vec<(Name, Subscriber)>,
    /// Fixed telephones behind the PSTN.
    pub lines: Vec<(Name, Number)>,
    /// The lines that have a TO-CSI.
    pub trunks: Vec<(Name, CollectedInfoTrigger)>,
    /// Switches that are only reached by moving, each with its network.
    pub switches: Vec<(Name, Name)>,
    pub services: Vec<ServiceAddress>,
    pub announcements: BTreeMap<u32, Announcement>,
}

/// A recording in the gsmSRF.
#[derive(Clone, Debug, PartialEq, Deserialize, JsonSchema)]
#[schemars(extend("x-shorthand" = "text"))]
pub struct Announcement {
    /// Its words. {1} to {5} stand for variable parts.
    pub text: Option<String>,
    /// How long it plays; 400ms for each word if left out.
    pub length: Option<Duration>,
}

/// One operator's network.
#[derive(Clone, Debug, PartialEq, Deserialize, JsonSchema)]
#[serde(default, rename_all = "kebab-case")]
pub struct Plmn {
    /// The country code of its numbers.
    #[schemars(range(min = 1, max = 999))]
    pub country_code: u16,
    /// What is dialled before a national number.
    #[schemars(extend("format" = "digits"))]
    pub national_prefix: String,
    /// What is dialled before a country code.
    #[schemars(extend("format" = "digits"))]
    pub international_prefix: String,
    /// The latest CAMEL phase that it supports; 0 is none.
    pub phase: Phase,
    /// The CSIs that it runs at phase 4; all if left out. It runs the others at phase 3.
    pub offered_csis: Arc<[CsiKind]>,
    /// The optional parts of phase 4 that it offers; all if left out.
    pub offered_functionalities: Arc<[Camel4Functionality]>,
    /// Dialled services for everyone who is in this network.
    pub n_csi: Option<NCsi>,
    /// The services that answer the USSD codes of all subscribers. Only the home network's count.
    pub ug_csi: Vec<UssdCode>,
    /// Numbers that no CSI sees and nothing bars.
    pub emergency: Vec<Number>,
    /// How long a gsmSSF waits for an instruction.
    pub tssf: Duration,
    /// How long it waits while a gsmSRF is connected.
    pub tssf_user_interaction: Duration,
    /// How long it waits for the next Apply Charging.
    pub tccd: Duration,
    /// How long a telephone may ring.
    pub no_answer: Duration,
    /// How long each message takes.
    pub latency: Duration,
    /// How often a call may be forwarded.
    #[schemars(range(min = 1, max = 5))]
    pub most_forwardings: u8,
    /// Whether a mobile is paged before a call is routed to it. Both networks must agree.
    pub pre_paging: bool,
    /// Whether calls may take a short cut past the home network or the visited switch.
    pub optimal_routeing: bool,
    /// The announcement for callers of a mobile that cannot be reached.
    pub absent_announcement: Option<u32>,
    /// Whether a gsmSSF with nothing left to report closes its dialogue without a message.
    pub prearranged_end: bool,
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
            offered_csis: [CsiKind::O, CsiKind::D, CsiKind::T, CsiKind::Vt].into(),
            offered_functionalities: Camel4Functionality::ALL.into(),
            n_csi: None,
            ug_csi: Vec::new(),
            tssf_user_interaction: Duration::from_secs(300),
            most_forwardings: 5,
            pre_paging: false,
            optimal_routeing: false,
            absent_announcement: None,
            prearranged_end: false,
        }
    }
}

impl Plmn {
    pub const HOME: &str = "home";

    pub fn offers(&self, functionality: Camel4Functionality) -> bool {
        self.phase == Phase::LATEST && self.offered_functionalities.contains(&functionality)
    }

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
    Srf,
    AssistingSsf,
    Sgsn,
    Smsc,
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
            Self::Srf => "gsmSRF",
            Self::AssistingSsf => "assisting gsmSSF",
            Self::Sgsn => "SGSN/gprsSSF",
            Self::Smsc => "SMSC",
        }
    }
}

impl Subscriber {
    /// The NAME in her `msc-NAME`, `vlr-NAME` and `sgsn-NAME`.
    pub fn switch<'a>(&'a self, own_name: &'a Name) -> &'a Name {
        self.msc.as_ref().unwrap_or(own_name)
    }
}

impl Network {
    pub const GMSC: &str = "gmsc";
    pub const HLR: &str = "hlr";
    pub const PSTN: &str = "pstn";
    pub const SCF: &str = "scf";
    pub const SRF: &str = "srf";
    pub const SMSC: &str = "smsc";
    const ASSISTING_SSF: &str = "assisting-ssf";

    /// The nodes whose names stand for numbers.
    pub fn resources(&self) -> [(Name, Number); 3] {
        let country = self.home.country_code;
        [(Self::SRF, 1), (Self::ASSISTING_SSF, 2), (Self::SMSC, 3)].map(|(name, end)| {
            (name.into(), Number::international(&format!("{country}9800000{end}")))
        })
    }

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
        let resources = [(Self::SRF, Role::Srf), (Self::ASSISTING_SSF, Role::AssistingSsf)];
        let distant = self.switches.iter().flat_map(|(name, _)| {
            [(name.prefixed("msc"), Role::Msc), (name.prefixed("vlr"), Role::Vlr)]
        });
        core.chain(mobile)
            .chain(self.lines.iter().map(|(name, _)| (name.clone(), Role::Line)))
            .chain(self.services.iter().map(|it| (it.scf.clone(), Role::Scf)))
            .chain(resources.map(|(name, role)| (name.into(), role)))
            .chain(distant)
            .chain([(Self::SMSC.into(), Role::Smsc)])
            .chain(self.switch_names().map(|name| (name.prefixed("sgsn"), Role::Sgsn)))
    }

    /// The NAME of each `msc-NAME`, some more than once.
    fn switch_names(&self) -> impl Iterator<Item = &Name> {
        let own = self.subscribers.iter().map(|(name, subscriber)| subscriber.switch(name));
        own.chain(self.switches.iter().map(|(name, _)| name))
    }

    /// Subscribers, then lines, with their numbers as written.
    pub fn parties(&self) -> impl Iterator<Item = (&Name, &Number)> {
        let mobile = self.subscribers.iter().map(|(name, it)| (name, &it.msisdn));
        mobile.chain(self.lines.iter().map(|(name, number)| (name, number)))
    }
}
