//! Reaching the called mobile from her visited MSC (TS 23.018 7.3.1.2 and 7.3.1.4).

use caravan_model::{
    Cause, Cell, Duration, LegId,
    message::{
        Empty,
        access::{Radio, Setup},
        map::{Failure, MapError},
        vlr::{CallInfo, Vlr},
    },
    record::TimerName,
};

use super::{
    call::{Ccf, Progress},
    legs::LegEvent,
    presence,
};
use crate::net::{Medium, Timer};

const CALLED: LegId = LegId::CALLED;
const PAGING_TIME: Duration = Duration::from_secs(5);

impl Ccf<'_> {
    /// Says something in the open transaction with the VLR, if there is one.
    fn tell_vlr(&mut self, message: Vlr) -> bool {
        let inquiry = self.segment.leg(CALLED).and_then(|leg| leg.inquiry);
        inquiry.map(|vlr| self.net.send(vlr, message)).is_some()
    }

    fn supervise(&mut self, name: TimerName, time: Duration) {
        if let Some(leg) = self.segment.leg_mut(CALLED) {
            self.net.restart(&mut leg.timer, name, time);
        }
    }

    pub fn page(&mut self) {
        match self.call.ms.filter(|ms| !self.index.is_engaged(Some(*ms))) {
            Some(ms) => {
                let radio = self.net.seize(ms, Medium::Radio);
                self.net.send(radio, Radio::PagingRequest(Empty {}));
                self.connect_leg(CALLED, radio, Progress::Paging);
                self.supervise(TimerName::Paging, PAGING_TIME);
            }
            None => {
                self.tell_vlr(Vlr::PageMsError(Failure { error: MapError::BusySubscriber }));
            }
        }
    }

    pub fn on_paging_response(&mut self, position: Cell) {
        self.call.position = position;
        if let Some(leg) = self.segment.leg_mut(CALLED) {
            self.net.stop(&mut leg.timer);
        }
        if let Some(radio) = self.circuit(CALLED) {
            self.index.engage(radio);
        }
        if let Some(ms) = self.call.ms {
            self.tell_vlr(Vlr::ProcessAccessRequest(presence(self.net, ms, position)));
        }
    }

    pub fn offer(&mut self, info: CallInfo) {
        self.learn(info);
        let Some(radio) = self.circuit(CALLED) else { return };
        let setup = Setup {
            calling: Some(self.call.iam.calling_party_number.clone()),
            basic_service: self.call.iam.basic_service,
            ..Setup::default()
        };
        self.net.send(radio, Radio::Setup(setup.into()));
        self.set_progress(CALLED, Progress::Setup);
    }

    /// The switch that makes a telephone ring also limits the ringing.
    pub fn start_ringing_timer(&mut self, leg: LegId) {
        if self.circuit(leg).is_some_and(|circuit| circuit.medium == Medium::Radio) {
            let network = self.net.plmn().no_answer;
            match self.call.served.no_reply_condition_time {
                Some(time) if time <= network => self.supervise(TimerName::NoReply, time),
                _ => self.supervise(TimerName::NoAnswer, network),
            }
        }
    }

    /// An answer ends the ringing, and any chance of forwarding.
    pub fn stop_delivery(&mut self, id: LegId) {
        self.tell_vlr(Vlr::CompleteCallResult(Empty {}));
        if let Some(leg) = self.segment.leg_mut(id) {
            self.net.stop(&mut leg.timer);
            leg.inquiry = None;
        }
    }

    /// The called side has released before answer. If she is busy, the VLR may forward the call.
    pub fn on_refusal(&mut self, cause: Cause) {
        let busy = Vlr::CompleteCallError(Failure { error: MapError::BusySubscriber });
        if !(cause == Cause::USER_BUSY && self.tell_vlr(busy)) {
            self.fail(cause, None);
        }
    }

    pub fn on_delivery_timer(&mut self, timer: Timer) {
        self.release_circuit(CALLED, Cause::NO_ANSWER);
        let missed = match timer.name {
            Some(TimerName::Paging) => {
                Vlr::PageMsError(Failure { error: MapError::AbsentSubscriber })
            }
            Some(TimerName::NoReply) => {
                Vlr::CompleteCallError(Failure { error: MapError::NoSubscriberReply })
            }
            _ => return self.on_event(CALLED, LegEvent::Released(Cause::NO_ANSWER)),
        };
        self.tell_vlr(missed);
    }
}
