//! Send Charging Information, and the Advice of Charge that it leads to (TS 23.078 4.5.7.2 and
//! 4.6.2.21).

use caravan_model::{
    Clause, DialogueId,
    bcsm::CallCase,
    message::{
        access::Radio,
        cap::{AocSubsequent, ChargeAdvice, SendChargingInformation},
        report::CapError,
    },
    record::TimerName,
};

use crate::{
    calendar::{DAY, SECOND},
    cap::{Outcome, refuse, within},
    net::{Medium, Timer},
    switch::call::Ccf,
};

const HANDLE_SCI: Clause = "TS 23.078 4.5.7.2.1";

#[derive(Clone, Debug, Default, Hash)]
pub struct Advice {
    /// Applicable, but not yet sent to the mobile.
    waiting: Option<ChargeAdvice>,
    /// What applies after the tariff switch, and the dialogue that gave it.
    stored: Option<(ChargeAdvice, DialogueId)>,
    tsw: Option<Timer>,
}

impl Ccf<'_> {
    pub(super) fn send_charging_information(
        &mut self,
        ssf: usize,
        it: &SendChargingInformation,
    ) -> Outcome {
        let (case, served) = (self.call.first.case, self.call.served_leg());
        if !matches!(case, CallCase::Mo | CallCase::Vt) {
            let why = format!("an {case} call has no mobile to advise. It is for MO and VT calls");
            return refuse(CapError::TaskRefused, why);
        }
        if it.party_to_charge != served {
            return refuse(
                CapError::UnknownLegId,
                format!("partyToCharge must be the subscriber's own leg, {served}"),
            );
        }
        let ssf = &self.call.ssfs[ssf];
        let parts = &self.call.parts;
        let is_primary = ssf.terms.confined_to.is_none();
        let is_active = is_primary
            && (!parts.attachments.is_empty() || parts.legs.iter().any(|leg| leg.is_active()));
        let (now, later) = match (it.before_answer, it.after_answer) {
            (Some(before), None) => (Some(before.initial), before.subsequent),
            (None, Some(AocSubsequent { advice, tariff_switch_interval: None })) => {
                (Some(advice), None)
            }
            (None, Some(after)) => (None, Some(after)),
            (None, None) => {
                return refuse(
                    CapError::MissingParameter,
                    "give aOCBeforeAnswer or aOCAfterAnswer",
                );
            }
            (Some(_), Some(_)) => {
                return refuse(
                    CapError::UnexpectedParameter,
                    "give aOCBeforeAnswer or aOCAfterAnswer, not both",
                );
            }
        };
        let interval = later.and_then(|it| it.tariff_switch_interval);
        within("tariffSwitchInterval", interval, SECOND..=DAY)?;
        match (now, later, interval) {
            (_, Some(_), None) => {
                return refuse(
                    CapError::MissingParameter,
                    "aOCSubsequent needs a tariffSwitchInterval",
                );
            }
            (Some(_), Some(_), _) if is_active => {
                return refuse(
                    CapError::UnexpectedDataValue,
                    "two tariffs can only be given before answer. Use aOCAfterAnswer",
                );
            }
            (None, ..) if !is_active => {
                return refuse(
                    CapError::UnexpectedDataValue,
                    "a later tariff alone can only be given after answer. Use aOCBeforeAnswer",
                );
            }
            _ => {}
        }
        let advice = &mut self.call.advice;
        self.net.stop(&mut advice.tsw);
        advice.waiting = now.or(advice.waiting);
        advice.stored = later.map(|it| (it.advice, ssf.cap.dialogue.id));
        advice.tsw = interval.map(|time| self.net.start(TimerName::TswSci, time));
        Ok(())
    }

    pub(super) fn expire_advice(&mut self, timer: Timer) -> bool {
        let advice = &mut self.call.advice;
        let is_own = timer.claim(&mut advice.tsw);
        if let Some((tariff, _)) = advice.stored.take_if(|_| is_own) {
            advice.waiting = Some(tariff);
        }
        is_own
    }

    /// Sends a tariff once the call is answered. A stored one goes when its dialogue does.
    pub fn review_advice(&mut self) {
        let served = self.call.parts.leg(self.call.served_leg());
        let advice = &mut self.call.advice;
        let is_open =
            |id| self.call.ssfs.iter().any(|ssf| ssf.cap.dialogue.id == id && !ssf.has_ended());
        if advice.stored.take_if(|(_, dialogue)| served.is_none() || !is_open(*dialogue)).is_some()
        {
            self.net.stop(&mut advice.tsw);
            self.net.explain(
                "The stored tariff is discarded: its relationship or its leg has ended",
                HANDLE_SCI,
            );
        }
        let radio = served.filter(|leg| leg.is_active()).and_then(|leg| leg.circuit);
        if let Some(radio) = radio.filter(|it| it.medium == Medium::Radio)
            && let Some(tariff) = advice.waiting.take()
        {
            match self.call.served.services.aoci {
                true => self.net.send(radio, Radio::ChargeAdvice(tariff)),
                false => self
                    .net
                    .explain("The tariff is not sent: she has no Advice of Charge", HANDLE_SCI),
            }
        }
    }
}
