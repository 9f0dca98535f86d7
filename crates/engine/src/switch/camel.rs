//! Call control's side of its interface with the gsmSSF.

use caravan_model::{
    Cause, LegId,
    bcsm::{Bcsm, CallCase, Way},
    csi::CsiKind,
    message::{Message, cap::Connect},
};

use super::{
    call::{Ccf, Progress},
    legs::LegEvent,
};
use crate::{
    net::{Dialogue, Timer},
    ssf::{Order, Situation},
};

impl Ccf<'_> {
    pub fn situation(&self) -> Situation {
        let segment = &self.segment;
        let answer_saved = segment.deferred.iter().any(|(_, event)| *event == LegEvent::Answer);
        let called = segment.leg(LegId::CALLED).filter(|leg| leg.circuit.is_some());
        Situation {
            case: self.call.case,
            suspended_at: segment.suspended.as_ref().map(|it| (it.dp, it.leg)),
            caller_present: self.circuit(LegId::CALLING).is_some(),
            ringing: called.is_some_and(|leg| leg.progress == Progress::Alerting) && !answer_saved,
            answered_at: segment.answered_at,
        }
    }

    pub fn review_ssfs(&mut self) {
        if self.segment.ssfs.is_empty() {
            return;
        }
        let situation = self.situation();
        self.segment.ssfs.retain_mut(|ssf| {
            ssf.review(self.net, situation);
            !ssf.is_idle()
        });
    }

    pub fn on_cap(&mut self, dialogue: Dialogue, message: Message, closes: bool) {
        let situation = self.situation();
        let Some(ssf) = self.segment.ssfs.iter_mut().find(|ssf| ssf.dialogue() == dialogue) else {
            return;
        };
        ssf.hear(closes);
        let order = match message {
            Message::Instruction(instruction) => ssf.instruct(self.net, instruction, situation),
            Message::Tcap(how) => ssf.closed_by_scf(self.net, &how),
            _ => None,
        };
        self.obey(order);
    }

    pub fn on_ssf_timer(&mut self, timer: Timer) {
        let situation = self.situation();
        let mut ssfs = self.segment.ssfs.iter_mut();
        let order = ssfs.find_map(|ssf| ssf.expire(self.net, timer, situation));
        self.obey(order);
    }

    fn obey(&mut self, order: Option<Order>) {
        match order {
            None => {}
            Some(Order::Continue) => {
                self.review_ssfs();
                self.resume("The call may continue");
            }
            Some(Order::Connect(connect, csi)) => {
                self.review_ssfs();
                self.connect(*connect, csi);
            }
            Some(Order::Release(cause, reason)) => self.release(cause, reason),
            Some(Order::Exception) => {
                self.exception(Cause::NORMAL_UNSPECIFIED, "The default call handling is release")
            }
            Some(Order::NoAnswer) => {
                self.release_circuit(LegId::CALLED, Cause::NO_ANSWER);
                self.abort_inquiry(LegId::CALLED);
                self.on_event(LegId::CALLED, LegEvent::Released(Cause::NO_ANSWER));
            }
            Some(Order::MidCall(detail)) => {
                self.on_event(self.served_leg(), LegEvent::Digits(detail.into()))
            }
            // The forwarding subscriber is not in the call, so there is nobody to warn.
            Some(Order::WarningTone) if self.call.case == CallCase::Mf => {}
            Some(Order::WarningTone) => self.net.tones.extend(self.circuit(self.served_leg())),
        }
    }

    /// Parameters that Connect leaves out are unchanged (TS 23.078 4.5.2.1.4 and 4.5.3.1.5).
    fn connect(&mut self, connect: Connect, csi: CsiKind) {
        let Some(suspended) = self.segment.suspended.take() else { return };
        self.set_progress(LegId::CALLED, Progress::Setup);
        if let Some(category) = connect.calling_partys_category {
            self.call.iam.calling_partys_category = category;
        }
        let way = if suspended.dp.ends_connection() { Way::FollowOn } else { Way::Basic };
        self.leave(suspended.dp, way, "Connect has given the number");
        match self.bcsm() {
            Bcsm::Originating => self.connect_originating(connect, csi),
            Bcsm::Terminating => self.connect_terminating(connect),
        }
    }

    /// Takes the new destination from a Connect, with what it says about the way there.
    pub fn redirect(&mut self, connect: Connect) {
        self.call.iam.called_party_number = connect.destination_routing_address;
        let redirection = &mut self.call.iam.redirection;
        redirection.original_called_party_id =
            connect.original_called_party_id.or(redirection.original_called_party_id.take());
        redirection.redirecting_party_id =
            connect.redirecting_party_id.or(redirection.redirecting_party_id.take());
    }
}
