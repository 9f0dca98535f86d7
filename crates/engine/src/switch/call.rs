//! A call in one switch, and the call control function that works on it.

use std::collections::VecDeque;

use caravan_model::{
    BcsmId, CallId, CallSegmentId, Cell, LegId, Number,
    bcsm::{Bcsm, CallCase, Pic, Point},
    message::{
        Message,
        access::CugRequest,
        indicators::ServiceInteractionIndicators,
        isup::{Answer, Iam},
        map::DeliveryOptions,
        vlr::CallInfo,
    },
    record::SegmentView,
};

use super::{Exchange, camel::Advice, events::LegEvent, terminating::Delivery, trunk::Overlap};
use crate::{
    association::{Association, Leg},
    directory::NodeId,
    net::{Channel, ChannelKey, Net, Part, Site, Timer},
    ssf::Ssf,
};

#[derive(Clone, Debug, Hash)]
pub struct Call {
    /// The BCSM of legs 1 and 2, or of a new call's first leg. It stays when it has ended.
    pub first: Attempt,
    /// One more for each leg that a gsmSCF has added.
    pub added: Vec<Attempt>,
    pub parts: Association,
    pub ssfs: Vec<Ssf>,
    /// What has happened on legs while their call segments waited.
    pub deferred: VecDeque<(LegId, LegEvent)>,
    /// What the registers have said about the served subscriber.
    pub served: CallInfo,
    pub ms: Option<NodeId>,
    /// Her cell, and the switch that has it.
    pub position: (Cell, NodeId),
    pub cug_request: CugRequest,
    /// What the caller has asked for her own number, over her subscription.
    pub withholds: Option<bool>,
    pub emergency: bool,
    /// It is forwarded from a switch that stands in for the home GMSC.
    pub came_optimally: bool,
    /// The caller has been through to a called party.
    pub was_through: bool,
    pub advice: Advice,
    pub overlap: Overlap,
    pub had_dialogue: bool,
    /// Call party handling has been at work on it.
    pub is_reconfigured: bool,
    /// What the trace last said about its call segments.
    pub picture: Vec<SegmentView>,
    pub trace_id: Option<CallId>,
    /// Every channel that the switch's index leads to this call.
    pub channels: Vec<ChannelKey>,
}

/// One instance of a BCSM: the attempt to reach one called leg.
#[derive(Clone, Debug, Hash)]
pub struct Attempt {
    pub id: BcsmId,
    pub case: CallCase,
    pub called: LegId,
    /// The last point, and the last PIC, that it has entered. No point before it has begun.
    pub point: Option<Point>,
    pub pic: Pic,
    /// Its parameters as they stand; a gsmSCF overwrites them.
    pub iam: Iam,
    /// The called number before any service changed it.
    pub dialled: Number,
    pub indicators: ServiceInteractionIndicators,
    pub options: DeliveryOptions,
    pub suppress: Suppress,
    /// What a terminating call does after Terminating_Attempt_Authorised.
    pub delivery: Option<Delivery>,
    /// What the called side said with its answer or release.
    pub answer: Answer,
    pub ccbs_possible: bool,
    /// Where a GMSC has routed the present connection.
    pub roaming_number: Option<Number>,
    pub has_been_routed: bool,
    pub scf_chose_carrier: bool,
    /// The present connection comes from call forwarding.
    pub forwarded: bool,
    /// The N-CSI has yet to be looked at for this number.
    pub n_csi_is_due: bool,
    /// This switch has found the called mobile absent, and has yet to tell the caller.
    pub announces_absence: bool,
}

/// What is not to trigger or apply.
#[derive(Clone, Copy, Debug, Default, Hash)]
pub struct Suppress {
    pub o_csi: bool,
    /// A Connect in a T-BCSM left out O-CSI Applicable.
    pub o_csi_after_connect: bool,
    pub d_csi: Option<&'static str>,
    pub n_csi: Option<&'static str>,
    pub t_csi: bool,
    pub barring: bool,
}

impl Attempt {
    pub fn new(id: BcsmId, case: CallCase, called: LegId, iam: Iam) -> Self {
        Self {
            id,
            case,
            called,
            point: None,
            pic: case.bcsm().null(),
            dialled: iam.called_party_number.clone(),
            iam,
            indicators: ServiceInteractionIndicators::default(),
            options: DeliveryOptions::default(),
            suppress: Suppress::default(),
            delivery: None,
            answer: Answer::default(),
            ccbs_possible: false,
            roaming_number: None,
            has_been_routed: false,
            scf_chose_carrier: false,
            forwarded: case == CallCase::Mf,
            n_csi_is_due: false,
            announces_absence: false,
        }
    }
}

impl Call {
    pub fn new(id: BcsmId, case: CallCase, iam: Iam, net: &Net) -> Self {
        let legs = [LegId::CALLING, LegId::CALLED]
            .map(|leg| Leg::new(leg, CallSegmentId::INITIAL, id, case));
        let legs = if case == CallCase::Nc { Vec::new() } else { legs.into() };
        Self {
            first: Attempt::new(id, case, LegId::CALLED, iam),
            added: Vec::new(),
            parts: Association { legs, attachments: Vec::new() },
            ssfs: Vec::new(),
            deferred: VecDeque::new(),
            served: CallInfo::default(),
            ms: None,
            position: (Cell::default(), net.here),
            cug_request: CugRequest::default(),
            withholds: None,
            emergency: false,
            came_optimally: false,
            was_through: false,
            advice: Advice::default(),
            overlap: Overlap::default(),
            had_dialogue: false,
            is_reconfigured: false,
            picture: Vec::new(),
            trace_id: net.call,
            channels: Vec::new(),
        }
    }

    pub fn attempt(&self, id: BcsmId) -> &Attempt {
        self.added.iter().find(|it| it.id == id).unwrap_or(&self.first)
    }

    /// The leg towards the subscriber for whom the call runs here.
    pub fn served_leg(&self) -> LegId {
        match self.first.case {
            CallCase::Mo | CallCase::Mf | CallCase::To => LegId::CALLING,
            _ => self.first.called,
        }
    }
}

/// The call control function, at work on one BCSM of a call.
pub struct Ccf<'a> {
    pub net: &'a mut Net,
    pub(super) exchange: &'a mut Exchange,
    pub call: &'a mut Call,
    at: BcsmId,
}

impl<'a> Ccf<'a> {
    pub(super) fn new(net: &'a mut Net, exchange: &'a mut Exchange, call: &'a mut Call) -> Self {
        let (id, case) = (call.first.id, call.first.case);
        let segment = CallSegmentId::INITIAL;
        net.site = Some(Site { call: id, bcsm: id, segment, leg: None, case, served: call.ms });
        Self { net, exchange, call, at: id }
    }

    /// Turns to the BCSM of a leg.
    pub fn focus(&mut self, leg: LegId) {
        if let Some(leg) = self.call.parts.leg(leg) {
            leg.focus(self.net);
            self.at = leg.bcsm;
        }
    }

    pub fn focus_on_ended(&mut self, leg: &Leg) {
        leg.focus(self.net);
        self.at = leg.bcsm;
    }

    pub fn attempt(&self) -> &Attempt {
        self.call.attempt(self.at)
    }

    pub fn attempt_mut(&mut self) -> &mut Attempt {
        let Call { added, first, .. } = &mut *self.call;
        added.iter_mut().find(|it| it.id == self.at).unwrap_or(first)
    }

    pub fn iam(&mut self) -> &mut Iam {
        &mut self.attempt_mut().iam
    }

    pub fn case(&self) -> CallCase {
        self.attempt().case
    }

    pub fn bcsm(&self) -> Bcsm {
        self.case().bcsm()
    }

    pub fn called(&self) -> LegId {
        self.attempt().called
    }

    pub fn serve(&mut self, ms: Option<NodeId>) {
        self.call.ms = ms;
        if let Some(site) = &mut self.net.site {
            site.served = ms;
        }
    }

    /// Has the switch bring this channel's messages to this call.
    pub fn listen(&mut self, channel: impl Into<Channel>) {
        let channel = channel.into().key();
        self.exchange.owners.insert(channel, self.call.first.id);
        self.call.channels.push(channel);
    }

    /// Adds what a register has just said to what is known.
    pub fn learn(&mut self, info: CallInfo) {
        self.serve(self.net.directory.mobile(&info.imsi));
        self.arm_tdps(&info.csis);
        let known = std::mem::replace(&mut self.call.served, info);
        let CallInfo { csis, subscriber_info: now, reference, cug_subscription_flag, .. } =
            &mut self.call.served;
        let before = known.subscriber_info;
        csis.o = csis.o.take().or(known.csis.o);
        csis.d = csis.d.take().or(known.csis.d);
        csis.t = csis.t.take().or(known.csis.t);
        csis.vt = csis.vt.take().or(known.csis.vt);
        now.subscriber_state = now.subscriber_state.or(before.subscriber_state);
        now.location_information = now.location_information.take().or(before.location_information);
        *reference = reference.take().or(known.reference);
        *cug_subscription_flag |= known.cug_subscription_flag;
    }

    /// Returns the part if the channel is no longer this call's.
    pub fn receive(&mut self, channel: Channel, part: Part, closes: bool) -> Option<Part> {
        let dialogue = match channel {
            Channel::Circuit(circuit) => {
                self.on_circuit(circuit, &part.message);
                return None;
            }
            Channel::Dialogue(dialogue) => dialogue,
        };
        if let Some(ssf) = self.call.ssfs.iter().position(|ssf| ssf.cap.dialogue == dialogue) {
            self.on_cap(ssf, part, closes);
            return None;
        }
        let Some(leg) = self.call.parts.legs.iter().find(|leg| leg.inquiry == Some(dialogue))
        else {
            return matches!(part.message, Message::Instruction(_)).then_some(part);
        };
        let leg = leg.id;
        self.focus(leg);
        match (part.message, self.bcsm()) {
            (Message::Map(answer), _) => self.on_map(answer),
            (Message::Vlr(answer), Bcsm::Originating) => self.on_outgoing_info(answer),
            (Message::Vlr(answer), Bcsm::Terminating) => self.on_incoming_info(answer),
            _ => {}
        }
        None
    }

    pub fn expire(&mut self, timer: Timer, site: Site) {
        if let Some(leg) = self.call.parts.legs.iter().find(|leg| leg.solitude == Some(timer)) {
            return self.end_solitude(leg.id);
        }
        let first_here = || self.call.parts.legs_in(site.segment).next().map(|leg| leg.id);
        site.leg.or_else(first_here).into_iter().for_each(|leg| self.focus(leg));
        match self
            .call
            .parts
            .legs
            .iter_mut()
            .find_map(|leg| timer.claim(&mut leg.timer).then_some(leg.id))
        {
            Some(LegId::CALLING) => self.finish_collecting(),
            Some(_) => self.on_delivery_timer(timer),
            None => self.on_camel_timer(timer, site.segment),
        }
    }

    /// Lets the call go on as far as it can, and tidies up after it.
    pub fn catch_up(&mut self) {
        self.advance();
        self.review_ssfs();
        if self.call.is_reconfigured {
            self.review_solitude();
        }
        self.review_holds();
        self.review_advice();
        self.review_call_waiting();
        self.record_segments();
        let Call { ssfs, added, parts, .. } = &mut *self.call;
        ssfs.retain(|ssf| !ssf.has_ended());
        added.retain(|it| parts.legs.iter().any(|leg| leg.bcsm == it.id));
    }
}
