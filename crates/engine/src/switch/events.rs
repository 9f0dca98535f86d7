//! What happens on a leg, and the DP that it leads to.

use caravan_model::{
    BasicService, Cause, Cell, LegId,
    bcsm::{CallCase, Dp},
    message::{
        Message,
        access::{Handover, Radio},
        isup::{Answer, Isup, ProgressEvent},
        map::LocationInformation,
        report::{EventSpecificInformation, MetDpCriterion, ServiceChange, Side},
    },
};

use super::{call::Ccf, terminating::Delivery};
use crate::{
    association::{Encounter, Progress},
    directory::NodeId,
    net::{Circuit, InBand, Medium, Signal},
    pstn::charged,
    registers::location_in,
};

#[derive(Clone, Debug, PartialEq, Hash)]
pub enum LegEvent {
    Alerting,
    Answer,
    Released(Cause),
    Deliver(Delivery),
    /// The VLR has let an outgoing call go on from the PIC where it is.
    Allowed,
    Barred(Cause),
    Key(char),
    Digits(Box<EventSpecificInformation>),
    Moved(Cell, NodeId),
    Modified(BasicService),
}

impl Ccf<'_> {
    pub fn on_circuit(&mut self, circuit: Circuit, message: &Message) {
        let Some(leg) = self.call.parts.legs.iter().find(|leg| leg.circuit == Some(circuit)) else {
            return self.on_resource_circuit(circuit, message);
        };
        let (leg, segment) = (leg.id, leg.segment);
        self.focus(leg);
        let event = match (message, Signal::of(message)) {
            (Message::Radio(Radio::PagingResponse(cell)), _) => {
                return self.on_paging_response(*cell);
            }
            (Message::Radio(Radio::StartDtmf(key)), _) => {
                return self.on_key(circuit, key.key, true);
            }
            (Message::Radio(Radio::HandoverComplete(Handover { position, msc })), _) => {
                self.exchange.positions.insert(circuit.peer, *position);
                let relay = msc.as_ref().and_then(|name| self.net.directory.find(name));
                LegEvent::Moved(*position, relay.unwrap_or(self.net.here))
            }
            (Message::Isup(Isup::Sam(more)), _) => return self.on_more_digits(&more.digits),
            (Message::Radio(message), None) => return self.on_supplementary(leg, circuit, message),
            (_, Some(Signal::Progress(None))) => {
                self.start_ringing_timer(circuit);
                LegEvent::Alerting
            }
            (_, Some(Signal::Progress(event @ Some(ProgressEvent::InbandInformation)))) => {
                return self.tell_caller(segment, event);
            }
            (_, Some(Signal::Progress(Some(event)))) => {
                return self.note_hold(leg, event == ProgressEvent::RemoteHold);
            }
            (_, Some(Signal::Answer(answer))) => {
                self.note_answer(leg, circuit, *answer);
                LegEvent::Answer
            }
            (_, Some(Signal::Modify(service))) => LegEvent::Modified(service),
            (_, Some(Signal::Release(release))) => {
                self.attempt_mut().ccbs_possible = release.ccbs_possible;
                self.lose_circuit(leg);
                LegEvent::Released(release.cause)
            }
            (_, None) => return,
        };
        self.on_event(leg, event);
    }

    fn note_answer(&mut self, id: LegId, circuit: Circuit, mut answer: Answer) {
        self.stop_delivery();
        if circuit.medium == Medium::Radio {
            answer.connected_number = Some(self.call.served.msisdn.clone());
            answer.charge_indicator = Some(charged());
        }
        answer.destination_address = answer.destination_address.or(self.optimal_destination());
        self.attempt_mut().answer = answer;
        if let Some(leg) = self.call.parts.leg_mut(id) {
            leg.times.answered = Some(self.net.now);
        }
    }

    /// `signalled`: the key comes from a mobile of this switch, and not as a tone.
    pub fn on_key(&mut self, circuit: Circuit, key: char, signalled: bool) {
        let parts = &self.call.parts;
        let Some(segment) = parts.segment_on(circuit) else { return };
        if parts.attachment(segment).is_some() {
            return self.key_to_resource(segment, key);
        }
        let onward = parts.circuits_in(segment).filter(|it| *it != circuit);
        self.net.in_band.extend(onward.map(|it| (it, InBand::Key(key))));
        let Some(leg) =
            parts.leg(self.call.served_leg()).filter(|leg| leg.circuit == Some(circuit))
        else {
            return;
        };
        if !signalled && leg.case != CallCase::To {
            return;
        }
        let (leg, is_answered) = (leg.id, leg.times.answered.is_some());
        self.focus(leg);
        let why_not = if !is_answered {
            "keys count only once the call is answered"
        } else if !self.call.ssfs.iter().any(|ssf| ssf.wants_keys()) {
            "the DP is not armed"
        } else {
            return self.on_event(leg, LegEvent::Key(key));
        };
        let bcsm = self.bcsm();
        self.net.explain(
            format!("Key {key} does not lead to {}: {why_not}", bcsm.mid_call()),
            bcsm.clause(),
        );
    }

    /// A suspended call segment saves events for later, except a party leaving the call.
    pub fn on_event(&mut self, leg: LegId, event: LegEvent) {
        let Some(progress) = self.progress(leg) else { return };
        let in_call = leg == LegId::CALLING || progress == Progress::Answered;
        let leaves = in_call && matches!(event, LegEvent::Released(_));
        if !leaves && self.is_suspended(leg) {
            return self.call.deferred.push_back((leg, event));
        }
        self.focus(leg);
        let bcsm = self.bcsm();
        let active = self.attempt().pic == bcsm.active()
            || (self.call.is_reconfigured && progress == Progress::Answered);
        match event {
            LegEvent::Alerting => self.on_alerting(leg),
            LegEvent::Answer => self.on_answer(leg),
            LegEvent::Released(cause) if leaves => self.on_disconnect(leg, cause),
            LegEvent::Released(cause) => self.on_refusal(cause),
            LegEvent::Deliver(delivery) => self.on_delivery(delivery),
            LegEvent::Allowed => self.on_allowed(),
            LegEvent::Barred(cause) => {
                self.exception(leg, cause, "A register does not allow the call")
            }
            LegEvent::Key(key) if active => {
                if let Some(detail) =
                    self.call.ssfs.iter_mut().find_map(|ssf| ssf.collect(self.net, key))
                {
                    self.on_event(leg, LegEvent::Digits(detail));
                }
            }
            LegEvent::Digits(detail) if active => self.meet(
                Encounter { detail: *detail, ..Encounter::new(bcsm.mid_call(), leg) },
                "The subscriber's keys are collected",
            ),
            LegEvent::Moved(cell, msc) => self.on_move(leg, (cell, msc)),
            LegEvent::Modified(service) if active => self.on_modify(leg, service),
            LegEvent::Key(_) | LegEvent::Digits(_) | LegEvent::Modified(_) => {}
        }
    }

    /// Where the served mobile is, if this BCSM has her on the radio.
    fn location(&self) -> Option<LocationInformation> {
        let served = self
            .call
            .parts
            .leg(self.call.served_leg())
            .filter(|leg| leg.bcsm == self.attempt().id)?;
        served.circuit.filter(|it| it.medium == Medium::Radio)?;
        Some(location_in(self.call.position.0))
    }

    fn on_alerting(&mut self, leg: LegId) {
        if self.progress(leg) >= Some(Progress::Alerting) {
            return self.tell_caller_of(leg);
        }
        self.set_progress(leg, Progress::Alerting);
        let mut encounter =
            Encounter::new(self.bcsm().pick(Dp::OTermSeized, Dp::CallAccepted), leg);
        encounter.detail.location_information = self.location();
        self.meet(encounter, "The called telephone rings");
    }

    fn on_answer(&mut self, leg: LegId) {
        self.set_progress(leg, Progress::Answered);
        self.put_through(leg);
        let attempt = self.attempt();
        let (iam, answer) = (&attempt.iam, &attempt.answer);
        let detail = EventSpecificInformation {
            destination_address: answer
                .destination_address
                .clone()
                .or(Some(iam.called_party_number.clone())),
            or_call: answer.destination_address.is_some(),
            forwarded_call: attempt.forwarded,
            charge_indicator: answer.charge_indicator.clone(),
            ext_basic_service_code: iam.basic_service2.map(|_| iam.basic_service),
            ext_basic_service_code2: iam.basic_service2,
            ..EventSpecificInformation::default()
        };
        let dp = self.bcsm().pick(Dp::OAnswer, Dp::TAnswer);
        self.meet(Encounter { detail, ..Encounter::new(dp, leg) }, "The called party has answered");
    }

    /// An answered leg starts to count, and so does the caller if she is with it.
    pub fn put_through(&mut self, id: LegId) {
        let (segment, now) = (self.call.parts.segment_of(id), self.net.now);
        for leg in &mut self.call.parts.legs {
            if leg.id == id {
                leg.times.connected = Some(now);
            } else if leg.is_caller() && Some(leg.segment) == segment && leg.circuit.is_some() {
                leg.times.connected.get_or_insert(now);
                leg.times.answered.get_or_insert(now);
                self.call.was_through = true;
            }
        }
        if self.call.was_through && id != self.call.first.called {
            for ssf in &mut self.call.ssfs {
                ssf.disarm_where(
                    self.net,
                    |edp| edp.dp.is_abandon(),
                    "the caller has been answered",
                );
            }
        }
    }

    fn on_disconnect(&mut self, leg: LegId, cause: Cause) {
        let bcsm = self.bcsm();
        if self.attempt().point == Some(bcsm.null().into()) {
            return self.exception(leg, cause, "The caller gave up before a DP was reached");
        }
        // TS 23.078 4.4.4: after any answer the caller's release is a disconnect, not an abandon.
        let disconnect = bcsm.pick(Dp::ODisconnect, Dp::TDisconnect);
        let (dp, reason) = match leg {
            LegId::CALLING if self.call.was_through => {
                (disconnect, "The calling side has released")
            }
            LegId::CALLING => {
                (bcsm.pick(Dp::OAbandon, Dp::TAbandon), "The calling side has given up")
            }
            _ => (disconnect, "The called side has released"),
        };
        self.meet(Encounter { cause: Some(cause), ..Encounter::new(dp, leg) }, reason);
    }

    fn on_move(&mut self, leg: LegId, to: (Cell, NodeId)) {
        let from = std::mem::replace(&mut self.call.position, to);
        if let Some(known) = &mut self.call.served.subscriber_info.location_information {
            (known.cell_global_id, known.sai_present) = (to.0.global_id(), to.0.umts);
        }
        let bcsm = self.bcsm();
        if [bcsm.alerting(), bcsm.active()].contains(&self.attempt().pic) {
            let mut encounter =
                Encounter::new(bcsm.pick(Dp::OChangeOfPosition, Dp::TChangeOfPosition), leg);
            encounter.detail.location_information = self.location();
            encounter.detail.met_criteria = Some(self.boundaries(from, to));
            self.meet(encounter, "The mobile has changed cell");
        }
    }

    /// Every boundary that a handover crosses.
    fn boundaries(
        &self,
        (old, old_msc): (Cell, NodeId),
        (new, new_msc): (Cell, NodeId),
    ) -> Vec<MetDpCriterion> {
        use MetDpCriterion::*;
        let leaving = if old.umts { LeavingServiceAreaId } else { LeavingCellGlobalId };
        let entering = if new.umts { EnteringServiceAreaId } else { EnteringCellGlobalId };
        let crossings = [
            (old != new, leaving(old.global_id())),
            (old != new, entering(new.global_id())),
            (old.area != new.area, LeavingLocationAreaId(old.area_id())),
            (old.area != new.area, EnteringLocationAreaId(new.area_id())),
            (old.umts != new.umts, if new.umts { ToUmts } else { ToGsm }),
            (!self.net.directory.same_network(old_msc, new_msc), InterPlmnHandOver),
            (old_msc != new_msc, InterMscHandOver),
        ];
        crossings
            .into_iter()
            .filter_map(|(crossed, boundary)| crossed.then_some(boundary))
            .collect()
    }

    fn on_modify(&mut self, from: LegId, service: BasicService) {
        let iam = &mut self.call.first.iam;
        let old = std::mem::replace(&mut iam.basic_service, service);
        if old == service {
            return;
        }
        iam.basic_service2 = iam.basic_service2.map(|_| old);
        for circuit in self.call.parts.beside(from).filter_map(|leg| leg.circuit) {
            self.net.signal(circuit, Signal::Modify(service));
        }
        let served = self.call.served_leg();
        let is_here = self.call.parts.segment_of(served) == self.call.parts.segment_of(from);
        if !is_here
            || self.progress(served) != Some(Progress::Answered)
            || self.call.first.case == CallCase::Nc
        {
            return;
        }
        let dp = self.call.first.case.bcsm().pick(Dp::OServiceChange, Dp::TServiceChange);
        let mut encounter = Encounter::new(dp, served);
        encounter.detail.ext_basic_service_code = Some(service);
        encounter.detail.nature_of_service_change = Some(ServiceChange::UserInitiated);
        encounter.detail.initiator_of_service_change =
            Some(if from == LegId::CALLING { Side::A } else { Side::B });
        self.meet(encounter, "The kind of call has changed");
    }
}
