//! The gsmSSF of one dialogue: process CSA_gsmSSF, with a CS_gsmSSF for each call segment
//! (TS 23.078 4.5.7).
//!
//! It keeps what the gsmSCF has asked for and what the call waits for. It never touches a leg.

mod admission;
mod arming;
mod charging;
mod events;
mod information;
mod machine;
mod mid_call;
mod requests;
mod states;
mod transaction;

use caravan_model::{
    BcsmId, CallSegmentId, Duration, LegId, Phase,
    csi::{CsiKind, DefaultCallHandling},
    message::{
        cap::{Burst, CallInformationRequest, ChargingAddress},
        report::{Camel4Functionality, EventSpecificInformation},
    },
    record::Relationship,
};
pub use charging::check_bursts;
pub use machine::check_timer_value;
pub use requests::Request;
pub use transaction::TransactionSsf;

use self::{arming::Edp, charging::Charging, mid_call::Collector, states::SegmentSsf};
use crate::{
    association::{Association, Leg},
    cap::Cap,
    net::{Dialogue, Net, Timer},
};

pub const ENDED_EARLY: &str = "The gsmSCF ended the dialogue, so the events and charging reports \
                               that it asked for will never come.";

/// What is settled for the whole dialogue when it opens.
#[derive(Clone, Copy, Debug, Hash)]
pub struct Terms {
    /// Absent for a call that the gsmSCF started.
    pub csi: Option<CsiKind>,
    pub phase: Phase,
    pub default_call_handling: DefaultCallHandling,
    /// The leg that an operation is about if it names none.
    pub called: LegId,
    /// A dialled service that is not enhanced may only help to set up this one BCSM.
    pub confined_to: Option<BcsmId>,
}

/// What a timer of the gsmSSF asks of call control.
#[derive(Debug)]
pub enum Expiry {
    Handled,
    Tssf(CallSegmentId, String),
    Tccd(String),
    NoAnswer(LegId),
    MidCall(LegId, Box<EventSpecificInformation>),
    Warning(Burst),
    TimeUsedUp(ChargingAddress),
}

#[derive(Clone, Debug, Hash)]
pub struct Ssf {
    pub cap: Cap,
    pub terms: Terms,
    opened: Duration,
    relationship: Relationship,
    has_ended: bool,
    segments: Vec<SegmentSsf>,
    /// Requests for instructions that the gsmSCF has yet to answer, oldest first.
    requests: Vec<Request>,
    edps: Vec<Edp>,
    charging: Vec<Charging>,
    information: Vec<CallInformationRequest>,
    digits: Collector,
}

impl Ssf {
    pub fn new(net: &Net, dialogue: Dialogue, terms: Terms) -> Self {
        Self {
            cap: Cap::new(dialogue),
            terms,
            opened: net.now,
            relationship: Relationship::None,
            has_ended: false,
            segments: Vec::new(),
            requests: Vec::new(),
            edps: Vec::new(),
            charging: Vec::new(),
            information: Vec::new(),
            digits: Collector::default(),
        }
    }

    pub fn has_ended(&self) -> bool {
        self.has_ended
    }

    pub fn offers(&self, net: &Net, functionality: Camel4Functionality) -> bool {
        self.terms.phase == Phase::LATEST && net.plmn().offers(functionality)
    }

    /// Whether the gsmSCF is still owed an event or a report.
    pub fn owes_reports(&self) -> bool {
        !(self.edps.is_empty() && self.charging.is_empty() && self.information.is_empty())
    }

    /// A leg's connection has ended: sends what is outstanding for it. Says whether that tells
    /// the gsmSCF of the end.
    pub fn report_end(&mut self, net: &mut Net, leg: &Leg) -> bool {
        self.stop_charging(net, ChargingAddress::Leg(leg.id));
        self.report_information(net, leg)
    }

    /// A leg ceases to exist.
    pub fn forget(&mut self, net: &mut Net, leg: LegId, why: &str) {
        self.withdraw_requests(leg);
        self.disarm_where(net, |edp| edp.leg == leg, why);
    }

    /// Cancel with All Requests (TS 23.078 4.6.2.5).
    pub fn cancel_all(&mut self, net: &mut Net, why: &str) {
        self.disarm_where(net, |_| true, why);
        self.cancel_charging(net);
        self.cancel_information(net);
    }

    /// The dialogue is over, whatever it waited for.
    pub fn drop_everything(&mut self, net: &mut Net, why: &str) {
        self.cancel_all(net, why);
        self.requests.clear();
    }

    /// Acts on a timer, if it is one of its own.
    pub fn expire(&mut self, net: &mut Net, timer: Timer, call: &Association) -> Option<Expiry> {
        (self.expire_tssf(timer, call))
            .or_else(|| self.expire_tnry(timer))
            .or_else(|| self.expire_digits(net, timer))
            .or_else(|| self.expire_charging(net, timer))
    }
}
