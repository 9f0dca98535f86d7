//! The connections of a call's legs, and what the caller is told.

use caravan_model::{
    CallSegmentId, Cause, LegId,
    bcsm::{Bcsm, CallCase},
    message::{
        Empty, Message,
        indicators::{CallCompletionTreatment, ConnectedNumberTreatment},
        isup::{ProgressEvent, Release},
        vlr::Vlr,
    },
    network::Role,
};

use super::{Exchange, call::Ccf};
use crate::{
    association::{Leg, Progress},
    directory::NodeId,
    net::{Circuit, InBand, Medium, Net, Signal},
};

/// Forgets a leg's circuit without a word to the other end.
fn unplug(net: &mut Net, exchange: &mut Exchange, leg: &mut Leg) -> Option<Circuit> {
    net.stop(&mut leg.timer);
    let circuit = leg.circuit.take()?;
    if let Some(held) = exchange.radio.get_mut(&circuit.peer)
        && held.remove(&circuit).is_some()
        && held.is_empty()
    {
        exchange.radio.remove(&circuit.peer);
    }
    Some(circuit)
}

fn hang_up(net: &mut Net, exchange: &mut Exchange, leg: &mut Leg, release: Release) {
    if let Some(circuit) = unplug(net, exchange, leg).filter(|_| leg.progress != Progress::Paging) {
        net.signal(circuit, Signal::Release(release));
    }
}

fn abort(net: &mut Net, leg: &mut Leg) {
    if let Some(inquiry) =
        leg.inquiry.take().filter(|it| net.directory.entry(it.peer).role == Role::Vlr)
    {
        net.send(inquiry, Vlr::Abort(Empty {}));
    }
}

impl Ccf<'_> {
    pub fn connect_leg(&mut self, id: LegId, circuit: Circuit, progress: Progress) {
        self.listen(circuit);
        // A mobile that has yet to answer paging may not be there at all.
        if circuit.medium == Medium::Radio && progress != Progress::Paging {
            self.exchange.radio.entry(circuit.peer).or_default().insert(circuit, false);
        }
        if let Some(leg) = self.call.parts.leg_mut(id) {
            (leg.circuit, leg.progress) = (Some(circuit), progress);
        }
    }

    pub fn lose_circuit(&mut self, id: LegId) {
        if let Some(leg) = self.call.parts.leg_mut(id) {
            unplug(self.net, self.exchange, leg);
        }
    }

    pub fn release_circuit(&mut self, id: LegId, cause: Cause) {
        if let Some(leg) = self.call.parts.leg_mut(id) {
            hang_up(self.net, self.exchange, leg, Release { cause, ccbs_possible: false });
        }
    }

    /// Clears all that a leg which has ceased still holds.
    pub fn clear(&mut self, leg: &mut Leg, cause: Cause) {
        let attempt = self.attempt();
        let treatment = attempt.indicators.backward.and_then(|it| it.call_completion);
        let allowed =
            treatment != Some(CallCompletionTreatment::RejectCallCompletionServiceRequest);
        let ccbs_possible =
            leg.is_caller() && cause == Cause::USER_BUSY && attempt.ccbs_possible && allowed;
        hang_up(self.net, self.exchange, leg, Release { cause, ccbs_possible });
        abort(self.net, leg);
    }

    /// Asks about the called leg, in the transaction that is still open if there is one.
    pub fn ask(&mut self, node: NodeId, question: impl Into<Message>) {
        let Some(leg) = self.call.parts.leg_mut(self.called()) else { return };
        if let Some(open) = leg.inquiry.filter(|it| it.peer == node) {
            return self.net.send(open, question);
        }
        let inquiry = self.net.begin(node, question);
        leg.inquiry = Some(inquiry);
        self.listen(inquiry);
    }

    /// The last word about the called leg has been said.
    pub fn close_inquiry(&mut self) {
        if let Some(leg) = self.call.parts.leg_mut(self.called()) {
            leg.inquiry = None;
        }
    }

    pub fn abort_inquiry(&mut self, id: LegId) {
        self.call.parts.leg_mut(id).into_iter().for_each(|leg| abort(self.net, leg));
    }

    pub fn circuit(&self, id: LegId) -> Option<Circuit> {
        self.call.parts.leg(id)?.circuit
    }

    pub fn progress(&self, id: LegId) -> Option<Progress> {
        self.call.parts.leg(id).map(|leg| leg.progress)
    }

    pub fn set_progress(&mut self, id: LegId, progress: Progress) {
        if let Some(leg) = self.call.parts.leg_mut(id) {
            leg.progress = progress;
        }
    }

    /// Has everyone in a call segment listen afresh.
    pub fn stir(&mut self, segment: CallSegmentId) {
        self.net
            .in_band
            .extend(self.call.parts.circuits_in(segment).map(|it| (it, InBand::Change)));
    }

    /// The caller, if she is in this segment and has not had an answer.
    fn waiting_caller(&mut self, segment: CallSegmentId) -> Option<(&mut Leg, &mut Net, Circuit)> {
        let caller = self.call.parts.leg_mut(LegId::CALLING)?;
        let circuit = caller
            .circuit
            .filter(|_| caller.segment == segment && caller.progress != Progress::Answered)?;
        Some((caller, self.net, circuit))
    }

    /// Tells the caller how far a called leg in her segment has got.
    pub fn tell_caller_of(&mut self, id: LegId) {
        match self.call.parts.leg(id).map(|leg| (leg.segment, leg.progress)) {
            Some((segment, Progress::Answered)) => self.answer_caller(segment),
            Some((segment, Progress::Alerting)) => self.tell_caller(segment, None),
            _ => {}
        }
    }

    pub fn tell_caller(&mut self, segment: CallSegmentId, event: Option<ProgressEvent>) {
        if let Some((caller, net, circuit)) = self.waiting_caller(segment) {
            net.progress(circuit, &mut caller.told, event);
        }
    }

    pub fn answer_caller(&mut self, segment: CallSegmentId) {
        let (first, mut answer) = (&self.call.first, self.attempt().answer.clone());
        answer.indicators = first.indicators.backward.unwrap_or_default().over(answer.indicators);
        if first.case != CallCase::Mf && first.case.bcsm() == Bcsm::Originating {
            answer.destination_address = None;
        }
        use ConnectedNumberTreatment::*;
        let treatment = first.indicators.connected_number;
        if matches!(treatment, Some(PresentCalledNumber | PresentCalledNumberRestricted)) {
            (answer.connected_number, answer.presentation_restricted) =
                (Some(first.dialled.clone()), false);
        }
        answer.presentation_restricted |=
            matches!(treatment, Some(PresentationRestricted | PresentCalledNumberRestricted));
        if let Some((caller, net, circuit)) = self.waiting_caller(segment) {
            caller.progress = Progress::Answered;
            caller.times.answered.get_or_insert(net.now);
            net.signal(circuit, Signal::Answer(answer.into()));
        }
    }
}
