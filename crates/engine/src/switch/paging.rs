//! Reaching the called mobile from her visited MSC (TS 23.018 7.3.1.2 to 7.3.1.5).

use caravan_model::{
    Cause, Cell, Duration, LegId,
    bcsm::CallCase,
    message::{
        Empty,
        access::{Radio, Setup},
        map::{Failure, MapError},
        vlr::{PagingFailure, Presence, Vlr},
    },
    record::TimerName,
};

use super::{call::Ccf, events::LegEvent};
use crate::{
    association::Progress,
    net::{Circuit, Medium, Timer},
};

const CALLED: LegId = LegId::CALLED;
pub const PAGING_TIME: Duration = Duration::from_secs(5);
/// T303 of TS 24.008: how long a mobile may take to react to a Setup.
const SETUP_TIME: Duration = Duration::from_secs(30);

pub fn paging_failure(error: MapError, more_calls_allowed: bool) -> Vlr {
    Vlr::PageMsError(PagingFailure { error, more_calls_allowed })
}

impl Ccf<'_> {
    /// Says something in the open transaction with the VLR, if there is one.
    pub fn tell_vlr(&mut self, message: Vlr) -> bool {
        let inquiry = self.call.parts.leg(CALLED).and_then(|leg| leg.inquiry);
        inquiry
            .filter(|_| self.case() == CallCase::Vt)
            .map(|vlr| self.net.send(vlr, message))
            .is_some()
    }

    fn supervise(&mut self, name: TimerName, time: Duration) {
        if let Some(leg) = self.call.parts.leg_mut(CALLED) {
            self.net.restart(&mut leg.timer, name, time);
        }
    }

    /// Tells the VLR if the mobile is in another call.
    fn finds_busy(&mut self) -> bool {
        let Some(calls) = self.call.ms.and_then(|ms| self.exchange.radio.get(&ms)) else {
            return false;
        };
        let may_wait = calls.len() == 1 && calls.values().all(|allows| *allows);
        self.tell_vlr(paging_failure(MapError::BusySubscriber, may_wait));
        true
    }

    pub fn page(&mut self) {
        if let Some(ms) = self.call.ms.filter(|_| !self.finds_busy()) {
            let radio = self.net.page(ms);
            self.connect_leg(CALLED, radio, Progress::Paging);
            self.supervise(TimerName::Paging, PAGING_TIME);
        }
    }

    pub fn on_paging_response(&mut self, position: Cell) {
        let Some(leg) = self.call.parts.leg_mut(CALLED) else { return };
        self.net.stop(&mut leg.timer);
        let Some(radio) = leg.circuit else { return };
        self.exchange.radio.entry(radio.peer).or_default().insert(radio, false);
        self.exchange.positions.insert(radio.peer, position);
        let imsi = self.call.served.imsi.clone();
        self.tell_vlr(Vlr::ProcessAccessRequest(Presence { imsi, position }));
    }

    pub fn offer(&mut self, waiting: bool) {
        let Some(ms) = self.call.ms else { return };
        let radio = match self.circuit(CALLED) {
            Some(paged) => paged,
            None if !waiting && self.finds_busy() => return,
            None => self.net.seize(ms, Medium::Radio),
        };
        self.call.position.0 = self.exchange.positions.get(&ms).copied().unwrap_or_default();
        let mut setup = Setup {
            alerting_pattern: self.attempt().options.alerting_pattern.clone(),
            call_waiting: waiting,
            ..Setup::offering(&self.attempt().iam)
        };
        if !self.call.served.services.clip {
            (setup.calling, setup.presentation_restricted) = (None, None);
        }
        self.net.send(radio, Radio::Setup(setup.into()));
        self.connect_leg(CALLED, radio, Progress::Setup);
        if let Some(leg) = self.call.parts.leg_mut(CALLED) {
            leg.timer = Some(self.net.delay(SETUP_TIME));
        }
    }

    /// The switch that makes a telephone ring also limits the ringing.
    pub fn start_ringing_timer(&mut self, circuit: Circuit) {
        if circuit.medium == Medium::Radio {
            let network = self.net.plmn().no_answer;
            match self.call.served.no_reply_condition_time {
                Some(time) if time <= network => self.supervise(TimerName::NoReply, time),
                _ => self.supervise(TimerName::NoAnswer, network),
            }
        }
    }

    /// An answer ends the ringing, and any chance of forwarding.
    pub fn stop_delivery(&mut self) {
        self.tell_vlr(Vlr::CompleteCallResult(Empty {}));
        if let Some(leg) = self.call.parts.leg_mut(self.called()) {
            self.net.stop(&mut leg.timer);
            leg.inquiry = None;
        }
    }

    /// The called side has released before answer. If she is busy, the VLR may forward the call.
    pub fn on_refusal(&mut self, cause: Cause) {
        let busy = Vlr::CompleteCallError(Failure { error: MapError::BusySubscriber });
        if cause == Cause::NO_ROUTE && self.is_optimal() && self.attempt().roaming_number.is_none()
        {
            self.refuse_optimal_route();
        } else if !(cause == Cause::USER_BUSY && self.tell_vlr(busy)) {
            self.fail(cause, None);
        }
    }

    pub fn on_delivery_timer(&mut self, timer: Timer) {
        self.release_circuit(CALLED, Cause::NO_ANSWER);
        let unanswered = |error| Vlr::CompleteCallError(Failure { error });
        let missed = match timer.name {
            Some(TimerName::Paging) => paging_failure(MapError::AbsentSubscriber, false),
            Some(TimerName::NoReply) => unanswered(MapError::NoSubscriberReply),
            Some(_) => return self.on_event(CALLED, LegEvent::Released(Cause::NO_ANSWER)),
            None => unanswered(MapError::AbsentSubscriber),
        };
        self.tell_vlr(missed);
    }
}
