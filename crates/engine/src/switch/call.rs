//! A call in one switch: call segments that hold legs (TS 23.078 4.4.6).

use std::collections::VecDeque;

use caravan_model::{
    BcsmId, CallSegmentId, Cell, Duration, LegId,
    bcsm::{Bcsm, CallCase, Pic},
    message::{Message, isup::Iam, vlr::CallInfo},
};

use super::{Index, legs::LegEvent, terminating::Delivery};
use crate::{
    directory::NodeId,
    net::{Channel, Circuit, Dialogue, Net, Site, Timer},
    ssf::{Encounter, Ssf},
};

/// The call segment association.
#[derive(Clone, Debug)]
pub struct Call {
    pub data: CallData,
    pub segments: Vec<CallSegment>,
}

impl Call {
    pub fn new(id: BcsmId, case: CallCase, iam: Iam) -> Self {
        let data = CallData {
            id,
            case,
            iam,
            served: CallInfo::default(),
            ms: None,
            position: Cell::default(),
            emergency: false,
            channels: Vec::new(),
        };
        let segment = CallSegment {
            id: CallSegmentId::INITIAL,
            legs: vec![Leg::new(LegId::CALLING), Leg::new(LegId::CALLED)],
            pic: case.bcsm().null(),
            suspended: None,
            deferred: VecDeque::new(),
            ssfs: Vec::new(),
            delivery: None,
            answered_at: None,
            has_been_answered: false,
            has_been_routed: false,
            forwarded: case == CallCase::Mf,
            suppress_d_csi: false,
        };
        Self { data, segments: vec![segment] }
    }
}

/// What all segments of a call share.
#[derive(Clone, Debug)]
pub struct CallData {
    pub id: BcsmId,
    pub case: CallCase,
    /// The call's parameters as they stand; Connect overwrites them.
    pub iam: Iam,
    /// What the registers have said about the served subscriber.
    pub served: CallInfo,
    pub ms: Option<NodeId>,
    pub position: Cell,
    pub emergency: bool,
    /// Every channel that the switch's index leads to this call.
    pub channels: Vec<Channel>,
}

#[derive(Clone, Debug)]
pub struct CallSegment {
    pub id: CallSegmentId,
    /// Empty once the segment is released.
    pub legs: Vec<Leg>,
    /// The last PIC entered.
    pub pic: Pic,
    /// The DP at which the BCSM waits for a gsmSCF.
    pub suspended: Option<Encounter>,
    /// What has happened on the legs while it waits.
    pub deferred: VecDeque<(LegId, LegEvent)>,
    pub ssfs: Vec<Ssf>,
    /// What a terminating call does after Terminating_Attempt_Authorised.
    pub delivery: Option<Delivery>,
    /// When the present connection was answered.
    pub answered_at: Option<Duration>,
    pub has_been_answered: bool,
    pub has_been_routed: bool,
    /// The present connection comes from call forwarding.
    pub forwarded: bool,
    pub suppress_d_csi: bool,
}

impl CallSegment {
    pub fn uses(&self, channel: Channel) -> bool {
        self.leg_on(channel).is_some()
            || self.ssfs.iter().any(|ssf| channel == ssf.dialogue().into())
    }

    pub fn leg_on(&self, channel: Channel) -> Option<LegId> {
        let is_on = |leg: &&Leg| match channel {
            Channel::Circuit(circuit) => leg.circuit == Some(circuit),
            Channel::Dialogue(dialogue) => leg.inquiry == Some(dialogue),
        };
        self.legs.iter().find(is_on).map(|leg| leg.id)
    }

    pub fn leg(&self, id: LegId) -> Option<&Leg> {
        self.legs.iter().find(|leg| leg.id == id)
    }

    pub fn leg_mut(&mut self, id: LegId) -> Option<&mut Leg> {
        self.legs.iter_mut().find(|leg| leg.id == id)
    }
}

/// A leg outlives its connection, so that a Connect can give it another.
#[derive(Clone, Debug)]
pub struct Leg {
    pub id: LegId,
    pub circuit: Option<Circuit>,
    /// The open question to a register about this leg.
    pub inquiry: Option<Dialogue>,
    /// What the called party has done, or what the caller has been told.
    pub progress: Progress,
    pub timer: Option<Timer>,
}

impl Leg {
    pub fn new(id: LegId) -> Self {
        Self { id, circuit: None, inquiry: None, progress: Progress::Setup, timer: None }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Progress {
    Paging,
    Setup,
    Alerting,
    Answered,
}

/// The call control function, at work on one call segment.
pub struct Ccf<'a> {
    pub net: &'a mut Net,
    pub(super) index: &'a mut Index,
    pub call: &'a mut CallData,
    pub segment: &'a mut CallSegment,
}

impl<'a> Ccf<'a> {
    pub(super) fn new(
        net: &'a mut Net,
        index: &'a mut Index,
        call: &'a mut CallData,
        segment: &'a mut CallSegment,
    ) -> Self {
        net.site =
            Some(Site { bcsm: call.id, segment: segment.id, case: call.case, served: call.ms });
        Self { net, index, call, segment }
    }

    pub fn bcsm(&self) -> Bcsm {
        self.call.case.bcsm()
    }

    /// The leg towards the subscriber for whom the BCSM runs.
    pub fn served_leg(&self) -> LegId {
        self.bcsm().pick(LegId::CALLING, LegId::CALLED)
    }

    pub fn serve(&mut self, ms: Option<NodeId>) {
        self.call.ms = ms;
        if let Some(site) = &mut self.net.site {
            site.served = ms;
        }
    }

    /// Has the switch bring this channel's messages to this call.
    pub fn listen(&mut self, channel: impl Into<Channel>) {
        let channel = channel.into();
        self.index.owners.insert(channel, self.call.id);
        self.call.channels.push(channel);
    }

    /// Adds what a register has just said to what is known.
    pub fn learn(&mut self, info: CallInfo) {
        self.serve(self.net.directory.mobile(&info.imsi));
        self.arm_tdps(&info.csis);
        let known = std::mem::replace(&mut self.call.served, info);
        let CallInfo { csis, subscriber_info: now, reference, .. } = &mut self.call.served;
        let before = known.subscriber_info;
        csis.o = csis.o.take().or(known.csis.o);
        csis.d = csis.d.take().or(known.csis.d);
        csis.t = csis.t.take().or(known.csis.t);
        csis.vt = csis.vt.take().or(known.csis.vt);
        now.subscriber_state = now.subscriber_state.or(before.subscriber_state);
        now.location_information = now.location_information.take().or(before.location_information);
        *reference = reference.take().or(known.reference);
    }

    pub fn receive(&mut self, channel: Channel, message: Message, closes: bool) {
        match (self.segment.leg_on(channel), channel, message) {
            (Some(leg), Channel::Circuit(_), message) => self.on_circuit(leg, &message),
            (Some(_), _, Message::Map(answer)) => self.on_hlr(answer),
            (Some(leg), _, Message::Vlr(answer)) => match self.bcsm() {
                Bcsm::Originating => self.on_outgoing_info(leg, answer),
                Bcsm::Terminating => self.on_incoming_info(answer),
            },
            (None, Channel::Dialogue(dialogue), message) => self.on_cap(dialogue, message, closes),
            _ => {}
        }
    }

    pub fn expire(&mut self, timer: Timer) {
        if self.segment.legs.iter_mut().any(|leg| timer.claim(&mut leg.timer)) {
            self.on_delivery_timer(timer);
        } else {
            self.on_ssf_timer(timer);
        }
    }
}
