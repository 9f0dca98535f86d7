//! Walks the O- and T-BCSMs of a call (TS 23.078 4.4).

use caravan_model::{
    CallSegmentId, Cause, LegId,
    bcsm::{Bcsm, Dp, Pic, Point, Way},
    message::{cap::ChargingAddress, map::ForwardingData, report::MessageType},
    record::Entered,
};

use super::call::Ccf;
use crate::{
    association::{Encounter, Leg, Next, Progress, Suspension},
    ssf::Request,
};

const PARTY_HANDLING: &str = "Call party handling has changed the legs of the call";

impl Ccf<'_> {
    /// The one place where a BCSM moves.
    pub fn enter(&mut self, point: impl Into<Point>, reason: &'static str) {
        let (bcsm, point) = (self.bcsm(), point.into());
        if self.call.is_reconfigured
            && self.attempt().point.is_some_and(|from| !bcsm.allows(from, point))
        {
            self.detour(point);
        }
        self.record_entry(point, reason);
    }

    /// Legs that share a BCSM can be at different points. It then passes through its mid-call DP.
    fn detour(&mut self, to: Point) {
        let bcsm = self.bcsm();
        let mid_call = Point::from(bcsm.mid_call());
        if to == mid_call {
            return;
        }
        if self.attempt().point != Some(mid_call) {
            self.record_entry(mid_call, PARTY_HANDLING);
        }
        let leads_there = |pic: &Pic| matches!(to, Point::Dp(_)) && bcsm.allows((*pic).into(), to);
        let before =
            [self.attempt().pic, bcsm.active(), bcsm.alerting(), bcsm.routing(), bcsm.null()];
        if let Some(pic) = before.into_iter().find(leads_there) {
            self.record_entry(pic.into(), PARTY_HANDLING);
        }
    }

    fn record_entry(&mut self, point: Point, reason: &'static str) {
        let (bcsm, attempt) = (self.bcsm(), self.attempt_mut());
        attempt.point = Some(point);
        if let Point::Pic(pic) = point {
            attempt.pic = pic;
        }
        let (id, case) = (attempt.id, attempt.case);
        self.net.site.iter_mut().for_each(|site| (site.bcsm, site.case) = (id, case));
        self.net.state(Entered::Bcsm(bcsm, point), None, reason, bcsm.clause());
    }

    /// Leaves a DP for the PIC that the transition table gives.
    pub fn leave(&mut self, dp: Dp, way: Way, reason: &'static str) {
        if let Some(pic) = self.bcsm().after(dp, way, self.attempt().pic) {
            self.enter(pic, reason);
        }
    }

    /// Enters a DP. The leg stays there until `advance` finds that no gsmSCF is waited for.
    pub fn meet(&mut self, encounter: Encounter, reason: &'static str) {
        let dp = encounter.dp;
        let holder = if dp.is_set_up() { self.called() } else { encounter.leg };
        self.focus(holder);
        self.enter(dp, reason);
        let had_relationship = self.has_relationship();
        let ssfs = self.call.ssfs.iter_mut().enumerate();
        let reports: Vec<_> = ssfs
            .filter_map(|(place, ssf)| {
                Some((place, ssf.encounter(self.net, &encounter, &self.call.parts)?))
            })
            .collect();
        let interrupts = reports.iter().any(|(_, it)| it.message_type == MessageType::Request);
        if dp.is_disconnect() || dp.is_abandon() {
            self.overtake(holder, interrupts);
        }
        if encounter.is_final() {
            self.end_connection(holder, encounter.cause.unwrap_or(Cause::NORMAL_UNSPECIFIED));
        }
        for (place, report) in reports {
            let ssf = &mut self.call.ssfs[place];
            if report.message_type == MessageType::Request {
                ssf.request(Request::Event(holder, dp), &self.call.parts);
            }
            ssf.report_event(self.net, report);
            self.call
                .parts
                .leg_mut(holder)
                .into_iter()
                .for_each(|leg| leg.end_is_reported |= encounter.is_final());
        }
        self.review_ssfs();
        self.suspend(holder, encounter, Next::Continue);
        self.trigger(holder, had_relationship);
    }

    pub fn suspend(&mut self, leg: LegId, encounter: Encounter, next: Next) {
        if let Some(leg) = self.call.parts.leg_mut(leg) {
            leg.waits_at = Some(Box::new(Suspension { encounter, next }));
        }
    }

    /// A party that leaves a two-party segment overtakes what the other leg has asked, unless
    /// that was for its own release.
    fn overtake(&mut self, leaver: LegId, interrupts: bool) {
        let has_left =
            |leg: &&Leg| leg.dp().is_some_and(Dp::is_disconnect) && (leg.is_caller() || interrupts);
        let other = self.call.parts.partner(leaver).filter(|leg| !has_left(leg)).map(|leg| leg.id);
        if self.call.parts.beside(leaver).count() <= 1 {
            self.call.parts.segment_of(leaver).into_iter().for_each(|segment| self.detach(segment));
        }
        for id in [leaver].into_iter().chain(other) {
            self.call.ssfs.iter_mut().for_each(|ssf| ssf.withdraw_requests(id));
            if let Some(leg) = self.call.parts.leg_mut(id) {
                leg.waits_at.take_if(|it| it.encounter.dp.is_mid_call());
            }
        }
    }

    /// Sends the reports of a leg whose connection has ended. If that leaves the caller with no
    /// one to talk to, her time stops as well.
    fn end_connection(&mut self, id: LegId, cause: Cause) {
        if let Some(caller) =
            self.call.parts.partner(id).filter(|it| it.is_caller()).map(|it| it.id)
        {
            self.call
                .ssfs
                .iter_mut()
                .for_each(|ssf| ssf.stop_charging(self.net, ChargingAddress::Leg(caller)));
            self.call.parts.leg_mut(caller).into_iter().for_each(|leg| leg.times.connected = None);
        }
        self.report_end(id, cause);
    }

    /// The attempt to reach the called party has failed, or is about to be forwarded.
    pub fn fail(&mut self, cause: Cause, forwarding: Option<ForwardingData>) {
        let called = self.called();
        self.abort_inquiry(called);
        self.set_progress(called, Progress::Setup);
        let dp = Dp::for_failure(self.bcsm(), cause);
        let reason = match cause {
            Cause::USER_BUSY => "The called party is busy",
            Cause::NO_ANSWER => "The called party does not answer",
            Cause::SUBSCRIBER_ABSENT => "The called party cannot be reached",
            _ => "The call cannot be put through",
        };
        self.meet(
            Encounter { cause: Some(cause), forwarding, ..Encounter::new(dp, called) },
            reason,
        );
    }

    pub fn is_waiting(&self, segment: CallSegmentId) -> bool {
        let parts = &self.call.parts;
        parts.attachment(segment).is_some()
            || self.call.ssfs.iter().any(|ssf| ssf.waits_in(segment, parts))
    }

    /// A leg that is about to end waits for its own requests alone; any other for its whole segment.
    fn is_ready(&self, leg: &Leg) -> bool {
        match leg.waits_at.as_deref() {
            None => false,
            Some(Suspension { encounter, next: Next::Continue }) if encounter.is_final() => {
                let is_heard_out =
                    self.call.parts.attachment(leg.segment).is_none() || !encounter.dp.is_failure();
                is_heard_out && !self.call.ssfs.iter().any(|ssf| ssf.waits_for_leg(leg.id))
            }
            Some(_) => !self.is_waiting(leg.segment),
        }
    }

    /// Goes on with every leg that nothing holds at its DP, then with the events that were saved.
    pub fn advance(&mut self) {
        loop {
            let ready = self.call.parts.legs.iter().filter(|leg| self.is_ready(leg));
            let stays =
                |leg: &&Leg| !leg.dp().is_some_and(|dp| dp.is_disconnect() || dp.is_abandon());
            if let Some(leg) = ready.min_by_key(stays).map(|leg| leg.id) {
                self.resume(leg);
                continue;
            }
            self.settle_bcsms();
            if self.call.deferred.is_empty() {
                return;
            }
            let free = self.call.deferred.iter().position(|(leg, _)| !self.is_suspended(*leg));
            match free.and_then(|place| self.call.deferred.remove(place)) {
                Some((leg, event)) => self.on_event(leg, event),
                None => return,
            }
        }
    }

    pub fn is_suspended(&self, leg: LegId) -> bool {
        let Some(segment) = self.call.parts.segment_of(leg) else { return false };
        self.is_waiting(segment)
            || self.call.parts.legs_in(segment).any(|leg| leg.waits_at.is_some())
    }

    /// Goes on with the basic call from a DP.
    fn resume(&mut self, id: LegId) {
        self.focus(id);
        let Some(suspension) = self.call.parts.leg_mut(id).and_then(|leg| leg.waits_at.take())
        else {
            return;
        };
        let Suspension { encounter, next } = *suspension;
        let (dp, cause) = (encounter.dp, encounter.cause.unwrap_or(Cause::NORMAL_UNSPECIFIED));
        let reason = match self.call.had_dialogue {
            true => "The call may continue",
            false => "Nothing suspends the call at the DP",
        };
        match next {
            Next::Refuse(cause) => self.exception(id, cause, "The call is kept from the gsmSCF"),
            Next::CollectDigits => self.collect_digits(dp),
            _ if dp == Dp::AnalysedInformation
                && std::mem::take(&mut self.attempt_mut().n_csi_is_due) =>
            {
                self.suspend(id, encounter, Next::Continue);
                self.trigger_for_network(id);
            }
            Next::Connect => self.follow_connect(dp),
            Next::Continue if encounter.is_final() => self.end_leg(encounter, cause, reason),
            Next::Continue if dp.is_failure() => {
                self.leave(dp, Way::FollowOn, "The call takes another way");
                match encounter.forwarding {
                    Some(forwarding) => self.forward(forwarding),
                    None => self.route_via_home(),
                }
            }
            Next::Continue => {
                self.leave(dp, Way::Basic, reason);
                match dp {
                    _ if dp.is_set_up() => self.set_up(),
                    Dp::OAnswer | Dp::TAnswer | Dp::OTermSeized | Dp::CallAccepted => {
                        self.tell_caller_of(id)
                    }
                    _ => {}
                }
            }
        }
    }

    fn follow_connect(&mut self, dp: Dp) {
        let way = if dp.ends_connection() { Way::FollowOn } else { Way::Basic };
        self.leave(dp, way, "Connect has given the number");
        match self.bcsm() {
            Bcsm::Originating => self.set_up(),
            _ => {
                self.mark_routed();
                self.connect_terminating(way)
            }
        }
    }

    fn set_up(&mut self) {
        self.mark_routed();
        match self.attempt().pic {
            Pic::AnalyseInformation => self.analyse(),
            Pic::Routing => self.route(),
            _ => self.deliver_as_told(),
        }
    }

    fn mark_routed(&mut self) {
        if let Some(leg) = self.call.parts.leg_mut(self.called()) {
            leg.times.routed = Some(self.net.now);
        }
    }

    /// After call party handling, takes each BCSM that waits for nothing to where its legs are.
    fn settle_bcsms(&mut self) {
        if !self.call.is_reconfigured {
            return;
        }
        let ids: Vec<_> = self.call.parts.legs.iter().map(|leg| leg.id).collect();
        for id in ids {
            self.focus(id);
            let (bcsm, attempt) = (self.bcsm(), self.attempt());
            let own = self.call.parts.legs.iter().filter(|leg| leg.bcsm == attempt.id);
            let due = match own.clone().next_back() {
                Some(leg) if leg.progress == Progress::Answered => bcsm.active(),
                Some(leg) if leg.is_caller() => bcsm.routing(),
                Some(leg) if leg.progress == Progress::Alerting => bcsm.alerting(),
                _ => attempt.pic,
            };
            let is_held =
                own.clone().any(|leg| leg.waits_at.is_some() || self.is_waiting(leg.segment));
            if !is_held && attempt.point != Some(due.into()) {
                self.enter(due, "The call goes on with the legs that it has now");
            }
        }
    }
}
