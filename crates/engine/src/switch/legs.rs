//! The connections of a call's legs, and the DPs that their signalling leads to.

use caravan_model::{
    BasicService, Cause, Cell, LegId,
    bcsm::Dp,
    message::{
        Empty, Message,
        access::Radio,
        map::LocationInformation,
        report::{EventSpecificInformation, Side},
        vlr::Vlr,
    },
    network::Role,
};

use super::{
    call::{Ccf, Leg, Progress},
    terminating::Delivery,
};
use crate::{
    directory::NodeId,
    net::{Circuit, Medium, Signal},
    ssf::Encounter,
};

#[derive(Clone, Debug, PartialEq)]
pub enum LegEvent {
    Alerting,
    Answer,
    Released(Cause),
    Deliver(Delivery),
    Key(char),
    Digits(Box<EventSpecificInformation>),
    Moved(Cell),
    Modified(BasicService),
}

impl Ccf<'_> {
    pub fn connect_leg(&mut self, id: LegId, circuit: Circuit, progress: Progress) {
        self.listen(circuit);
        // A mobile that has yet to answer paging may not be there at all.
        if circuit.medium == Medium::Radio && progress != Progress::Paging {
            self.index.engage(circuit);
        }
        if let Some(leg) = self.segment.leg_mut(id) {
            (leg.circuit, leg.progress) = (Some(circuit), progress);
        }
    }

    /// Forgets a leg's circuit without a word to the other end.
    pub fn lose_circuit(&mut self, id: LegId) -> Option<Circuit> {
        let leg = self.segment.leg_mut(id)?;
        self.net.stop(&mut leg.timer);
        let circuit = leg.circuit.take()?;
        if let Some(held) = self.index.radio.get_mut(&circuit.peer)
            && held.remove(&circuit)
            && held.is_empty()
        {
            self.index.radio.remove(&circuit.peer);
        }
        Some(circuit)
    }

    pub fn release_circuit(&mut self, id: LegId, cause: Cause) {
        let paging = self.progress(id) == Some(Progress::Paging);
        if let Some(circuit) = self.lose_circuit(id).filter(|_| !paging) {
            self.net.signal(circuit, Signal::Release(cause));
        }
    }

    pub fn ask(&mut self, id: LegId, register: NodeId, question: impl Into<Message>) {
        let inquiry = self.net.begin(register, question);
        self.listen(inquiry);
        if let Some(leg) = self.segment.leg_mut(id) {
            leg.inquiry = Some(inquiry);
        }
    }

    /// The register has said its last word about this leg.
    pub fn close_inquiry(&mut self, id: LegId) {
        if let Some(leg) = self.segment.leg_mut(id) {
            leg.inquiry = None;
        }
    }

    pub fn abort_inquiry(&mut self, id: LegId) {
        if let Some(inquiry) = self.segment.leg_mut(id).and_then(|leg| leg.inquiry.take())
            && self.net.directory.entry(inquiry.peer).role == Role::Vlr
        {
            self.net.send(inquiry, Vlr::Abort(Empty {}));
        }
    }

    pub fn circuit(&self, id: LegId) -> Option<Circuit> {
        self.segment.leg(id)?.circuit
    }

    pub fn progress(&self, id: LegId) -> Option<Progress> {
        self.segment.leg(id).map(|leg| leg.progress)
    }

    pub fn set_progress(&mut self, id: LegId, progress: Progress) {
        if let Some(leg) = self.segment.leg_mut(id) {
            leg.progress = progress;
        }
    }

    /// Tells the caller of ringing or answer. Once answered, she is told nothing more.
    pub fn tell_caller(&mut self, progress: Progress) {
        let Some(Leg { circuit: Some(circuit), progress: told, .. }) =
            self.segment.leg_mut(LegId::CALLING)
        else {
            return;
        };
        let signal = match (*told, progress) {
            (Progress::Answered, _) => return,
            (_, Progress::Answered) => Signal::Answer,
            (Progress::Alerting, _) => Signal::AlertingAgain,
            _ => Signal::Alerting,
        };
        *told = progress;
        self.net.signal(*circuit, signal);
    }

    pub fn on_circuit(&mut self, leg: LegId, message: &Message) {
        let event = match (message, Signal::of(message)) {
            (Message::Radio(Radio::PagingResponse(cell)), _) => {
                return self.on_paging_response(*cell);
            }
            (Message::Radio(Radio::StartDtmf(key)), _) => return self.on_key(leg, key.key),
            (Message::Radio(Radio::HandoverComplete(cell)), _) => LegEvent::Moved(*cell),
            (_, Some(Signal::Alerting | Signal::AlertingAgain)) => {
                self.start_ringing_timer(leg);
                LegEvent::Alerting
            }
            (_, Some(Signal::Answer)) => {
                self.stop_delivery(leg);
                LegEvent::Answer
            }
            (_, Some(Signal::Modify(service))) => LegEvent::Modified(service),
            (_, Some(Signal::Release(cause))) => {
                self.lose_circuit(leg);
                LegEvent::Released(cause)
            }
            (_, None) => return,
        };
        self.on_event(leg, event);
    }

    fn on_key(&mut self, leg: LegId, key: char) {
        let dp = self.bcsm().pick(Dp::OMidCall, Dp::TMidCall);
        let why_not = if self.segment.answered_at.is_none() {
            "keys count only once the call is answered"
        } else if !self.segment.ssfs.iter().any(|ssf| ssf.wants_keys()) {
            "the DP is not armed"
        } else {
            return self.on_event(leg, LegEvent::Key(key));
        };
        self.net
            .explain(format!("Key {key} does not lead to {dp}: {why_not}"), self.bcsm().clause());
    }

    /// A suspended BCSM saves events for later, except a party leaving the call.
    pub fn on_event(&mut self, leg: LegId, event: LegEvent) {
        let in_call = leg == LegId::CALLING || self.progress(leg) == Some(Progress::Answered);
        let leaves = in_call && matches!(event, LegEvent::Released(_));
        if self.segment.suspended.is_some() && !leaves {
            return self.segment.deferred.push_back((leg, event));
        }
        let bcsm = self.bcsm();
        let active = self.segment.pic == bcsm.active();
        match event {
            LegEvent::Alerting => self.on_alerting(leg),
            LegEvent::Answer => self.on_answer(leg),
            LegEvent::Released(cause) if leaves => self.on_disconnect(leg, cause),
            LegEvent::Released(cause) => self.on_refusal(cause),
            LegEvent::Deliver(delivery) => self.on_delivery(delivery),
            LegEvent::Key(key) if active => {
                let mut ssfs = self.segment.ssfs.iter_mut();
                if let Some(detail) = ssfs.find_map(|ssf| ssf.collect(self.net, key)) {
                    self.on_event(leg, LegEvent::Digits(detail.into()));
                }
            }
            LegEvent::Digits(detail) if active => {
                let dp = bcsm.pick(Dp::OMidCall, Dp::TMidCall);
                self.meet(
                    Encounter { detail: *detail, ..Encounter::new(dp, leg) },
                    "The subscriber's keys are collected",
                );
            }
            LegEvent::Moved(cell) => self.on_move(leg, cell),
            LegEvent::Modified(service) if active => self.on_modify(leg, service),
            LegEvent::Key(_) | LegEvent::Digits(_) | LegEvent::Modified(_) => {}
        }
    }

    /// Works off the saved events, and lets each gsmSSF see where that leaves the call.
    pub fn catch_up(&mut self) {
        while self.segment.suspended.is_none()
            && let Some((leg, event)) = self.segment.deferred.pop_front()
        {
            self.on_event(leg, event);
        }
        self.review_ssfs();
    }

    /// Where the served mobile is, if this switch has her on the radio.
    fn location(&self) -> Option<LocationInformation> {
        self.circuit(self.served_leg()).filter(|it| it.medium == Medium::Radio)?;
        Some(LocationInformation {
            age_of_location_information: 0,
            vlr_number: None,
            cell_global_id: self.call.position.global_id(),
        })
    }

    fn on_alerting(&mut self, leg: LegId) {
        if self.progress(leg) == Some(Progress::Alerting) {
            return self.tell_caller(Progress::Alerting);
        }
        self.set_progress(leg, Progress::Alerting);
        let mut encounter =
            Encounter::new(self.bcsm().pick(Dp::OTermSeized, Dp::CallAccepted), leg);
        encounter.detail.location_information = self.location();
        self.meet(encounter, "The called telephone rings");
    }

    fn on_answer(&mut self, leg: LegId) {
        self.set_progress(leg, Progress::Answered);
        (self.segment.answered_at, self.segment.has_been_answered) = (Some(self.net.now), true);
        let mut encounter = Encounter::new(self.bcsm().pick(Dp::OAnswer, Dp::TAnswer), leg);
        encounter.detail.destination_address = Some(self.call.iam.called_party_number.clone());
        encounter.detail.forwarded_call = self.segment.forwarded;
        self.meet(encounter, "The called party has answered");
    }

    fn on_disconnect(&mut self, leg: LegId, cause: Cause) {
        let bcsm = self.bcsm();
        if self.segment.pic == bcsm.null() && self.segment.suspended.is_none() {
            return self.exception(cause, "The caller gave up before the first DP");
        }
        // TS 23.078 4.4.4: after any answer the caller's release is a disconnect, not an abandon.
        let (dp, reason) = match (self.segment.has_been_answered, leg) {
            (false, _) => (bcsm.pick(Dp::OAbandon, Dp::TAbandon), "The calling side has given up"),
            (true, LegId::CALLING) => {
                (bcsm.pick(Dp::ODisconnect, Dp::TDisconnect), "The calling side has released")
            }
            (true, _) => {
                (bcsm.pick(Dp::ODisconnect, Dp::TDisconnect), "The called side has released")
            }
        };
        self.meet(Encounter { cause: Some(cause), ..Encounter::new(dp, leg) }, reason);
    }

    fn on_move(&mut self, leg: LegId, cell: Cell) {
        self.call.position = cell;
        if let Some(known) = &mut self.call.served.subscriber_info.location_information {
            known.cell_global_id = cell.global_id();
        }
        let bcsm = self.bcsm();
        if [bcsm.alerting(), bcsm.active()].contains(&self.segment.pic) {
            let mut encounter =
                Encounter::new(bcsm.pick(Dp::OChangeOfPosition, Dp::TChangeOfPosition), leg);
            encounter.detail.location_information = self.location();
            self.meet(encounter, "The mobile has changed cell");
        }
    }

    fn on_modify(&mut self, from: LegId, service: BasicService) {
        if std::mem::replace(&mut self.call.iam.basic_service, service) == service {
            return;
        }
        let others = self.segment.legs.iter().filter(|leg| leg.id != from);
        for circuit in others.filter_map(|leg| leg.circuit) {
            self.net.signal(circuit, Signal::Modify(service));
        }
        let dp = self.bcsm().pick(Dp::OServiceChange, Dp::TServiceChange);
        let mut encounter = Encounter::new(dp, self.served_leg());
        encounter.detail.ext_basic_service_code = Some(service);
        encounter.detail.initiator_of_service_change =
            Some(if from == LegId::CALLING { Side::A } else { Side::B });
        self.meet(encounter, "The kind of call has changed");
    }
}
