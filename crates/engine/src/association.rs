//! The legs of a call, grouped into call segments, and the resources connected to those
//! (TS 23.078 4.4.6). Call control changes this; a gsmSSF only looks at it.

use caravan_model::{
    BcsmId, CallSegmentId, Cause, DialogueId, Duration, LegId, Octets,
    bcsm::{CallCase, Dp},
    message::{
        map::ForwardingData,
        report::{CapError, EventSpecificInformation},
    },
};

use crate::{
    cap::{Outcome, refuse},
    net::{Circuit, Dialogue, Net, Timer, Told},
    srf::Resource,
};

/// A call segment exists for as long as a leg is in it.
#[derive(Clone, Debug, Default, Hash)]
pub struct Association {
    pub legs: Vec<Leg>,
    pub attachments: Vec<Attachment>,
}

/// A leg outlives its connection, so that a Connect can give it another.
#[derive(Clone, Debug, Hash)]
pub struct Leg {
    pub id: LegId,
    pub segment: CallSegmentId,
    pub bcsm: BcsmId,
    pub case: CallCase,
    pub circuit: Option<Circuit>,
    /// The open question to a register or a GMSC about this leg.
    pub inquiry: Option<Dialogue>,
    /// What the called party has done, or what the caller has been told.
    pub progress: Progress,
    pub told: Told,
    /// Its party has put the call on hold; its party has been told that the others have.
    pub holds: bool,
    pub is_held: bool,
    pub timer: Option<Timer>,
    /// Runs while it is alone in its call segment.
    pub solitude: Option<Timer>,
    pub waits_at: Option<Box<Suspension>>,
    pub times: Times,
    pub free_format_data: Option<Octets>,
    /// A gsmSCF has been told that its connection has ended.
    pub end_is_reported: bool,
}

#[derive(Clone, Copy, Debug, Default, Hash)]
pub struct Times {
    pub routed: Option<Duration>,
    pub answered: Option<Duration>,
    /// Since when it has been through to another party, as Apply Charging counts.
    pub connected: Option<Duration>,
    pub released: Option<(Duration, Cause)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Progress {
    Paging,
    Setup,
    Alerting,
    Answered,
}

/// A DP that a BCSM has met.
#[derive(Clone, Debug, Hash)]
pub struct Encounter {
    pub dp: Dp,
    pub leg: LegId,
    pub cause: Option<Cause>,
    /// The forwarding that follows if the call continues.
    pub forwarding: Option<ForwardingData>,
    pub detail: EventSpecificInformation,
}

impl Encounter {
    pub fn new(dp: Dp, leg: LegId) -> Self {
        let detail = EventSpecificInformation::default();
        Self { dp, leg, cause: None, forwarding: None, detail }
    }

    /// Whether the leg is left without a connection, and with no other in prospect.
    pub fn is_final(&self) -> bool {
        self.dp.ends_connection() && self.forwarding.is_none() && !self.is_rerouted()
    }

    pub fn is_rerouted(&self) -> bool {
        self.dp == Dp::TBusy && self.detail.route_not_permitted
    }
}

/// A DP at which a leg waits, and what it does when the wait is over.
#[derive(Clone, Debug, Hash)]
pub struct Suspension {
    pub encounter: Encounter,
    pub next: Next,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Next {
    Continue,
    Connect,
    CollectDigits,
    Refuse(Cause),
}

/// A call segment's connection to a gsmSRF.
#[derive(Clone, Debug, Hash)]
pub struct Attachment {
    pub segment: CallSegmentId,
    /// The dialogue that asked for it, unless the switch did.
    pub owner: Option<DialogueId>,
    /// The circuit to a gsmSRF outside the switch.
    pub circuit: Option<Circuit>,
    /// What the switch plays or relays. A temporary connection has its own dialogue instead.
    pub resource: Option<Resource>,
    pub answered: Option<Duration>,
    pub answers_caller: bool,
    pub takes_keys: bool,
}

impl Leg {
    pub fn new(id: LegId, segment: CallSegmentId, bcsm: BcsmId, case: CallCase) -> Self {
        Self {
            id,
            segment,
            bcsm,
            case,
            circuit: None,
            inquiry: None,
            progress: Progress::Setup,
            told: Told::default(),
            holds: false,
            is_held: false,
            timer: None,
            solitude: None,
            waits_at: None,
            times: Times::default(),
            free_format_data: None,
            end_is_reported: false,
        }
    }

    pub fn is_caller(&self) -> bool {
        self.id == LegId::CALLING
    }

    pub fn is_active(&self) -> bool {
        self.circuit.is_some() && self.progress == Progress::Answered
    }

    pub fn dp(&self) -> Option<Dp> {
        self.waits_at.as_ref().map(|it| it.encounter.dp)
    }

    /// Makes what follows in the trace be about this leg.
    pub fn focus(&self, net: &mut Net) {
        if let Some(site) = &mut net.site {
            (site.bcsm, site.case) = (self.bcsm, self.case);
            (site.segment, site.leg) = (self.segment, Some(self.id));
        }
    }
}

impl Association {
    pub fn leg(&self, id: LegId) -> Option<&Leg> {
        self.legs.iter().find(|leg| leg.id == id)
    }

    pub fn leg_mut(&mut self, id: LegId) -> Option<&mut Leg> {
        self.legs.iter_mut().find(|leg| leg.id == id)
    }

    /// The leg that an operation names.
    pub fn named(&self, id: LegId) -> Outcome<&Leg> {
        self.leg(id).map_or_else(
            || {
                let legs: Vec<_> = self.legs.iter().map(|leg| leg.id.to_string()).collect();
                refuse(
                    CapError::UnknownLegId,
                    format!("this call has no leg {id}, only {}", legs.join(", ")),
                )
            },
            Ok,
        )
    }

    pub fn segment_of(&self, id: LegId) -> Option<CallSegmentId> {
        self.leg(id).map(|leg| leg.segment)
    }

    pub fn legs_in(&self, segment: CallSegmentId) -> impl Iterator<Item = &Leg> + Clone {
        self.legs.iter().filter(move |leg| leg.segment == segment)
    }

    /// The other legs of a leg's call segment.
    pub fn beside(&self, id: LegId) -> impl Iterator<Item = &Leg> + Clone {
        let segment = self.segment_of(id);
        self.legs.iter().filter(move |leg| Some(leg.segment) == segment && leg.id != id)
    }

    /// The one other leg of a leg's call segment, if there is just one.
    pub fn partner(&self, id: LegId) -> Option<&Leg> {
        let mut others = self.beside(id);
        others.next().filter(|_| others.next().is_none())
    }

    pub fn has_segment(&self, segment: CallSegmentId) -> bool {
        self.legs_in(segment).next().is_some()
    }

    /// The first leg of each call segment.
    pub fn leaders(&self) -> impl Iterator<Item = &Leg> {
        let mut seen = 0u128;
        self.legs.iter().filter(move |leg| {
            let bit = 1 << (leg.segment.0 % 128);
            let is_new = seen & bit == 0;
            seen |= bit;
            is_new
        })
    }

    pub fn only_segment(&self) -> Option<CallSegmentId> {
        let first = self.legs.first()?.segment;
        self.legs.iter().all(|leg| leg.segment == first).then_some(first)
    }

    pub fn attachment(&self, segment: CallSegmentId) -> Option<&Attachment> {
        self.attachments.iter().find(|it| it.segment == segment)
    }

    pub fn attachment_mut(&mut self, segment: CallSegmentId) -> Option<&mut Attachment> {
        self.attachments.iter_mut().find(|it| it.segment == segment)
    }

    /// The call segment that a circuit ends in.
    pub fn segment_on(&self, circuit: Circuit) -> Option<CallSegmentId> {
        self.ends().find(|(_, it)| *it == circuit).map(|(segment, _)| segment)
    }

    pub fn circuits_in(&self, segment: CallSegmentId) -> impl Iterator<Item = Circuit> {
        self.ends().filter(move |(it, _)| *it == segment).map(|(_, circuit)| circuit)
    }

    fn ends(&self) -> impl Iterator<Item = (CallSegmentId, Circuit)> {
        let legs = self.legs.iter().filter_map(|leg| Some((leg.segment, leg.circuit?)));
        legs.chain(self.attachments.iter().filter_map(|it| Some((it.segment, it.circuit?))))
    }

    /// Makes what follows in the trace be about this call segment.
    pub fn focus(&self, net: &mut Net, segment: CallSegmentId) {
        self.legs_in(segment).take(1).for_each(|leg| leg.focus(net));
        if let Some(site) = &mut net.site {
            site.leg = None;
        }
    }
}
