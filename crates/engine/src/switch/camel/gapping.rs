//! Call Gap: keeping calls away from a gsmSCF (TS 23.078 4.6.2.3).

use caravan_model::{
    Cause, Clause, Duration, LegId, Number,
    bcsm::Dp,
    csi::{CsiKind, DefaultCallHandling, TdpData},
    message::{
        cap::{CallGap, ControlType, GapInterval},
        report::{CapError, GapEncountered},
    },
    record::Subject,
};

use crate::{
    association::Next,
    calendar::DAY,
    cap::{Outcome, refuse, within},
    switch::call::Ccf,
};

const CLAUSE: Clause = "TS 23.078 4.6.2.3";
const NETWORK_DURATION: Duration = Duration::from_secs(60);

#[derive(Clone, Debug, Hash)]
pub struct Gap {
    order: CallGap,
    until: Duration,
    last_passed: Duration,
}

/// What gapping makes of a call that is about to trigger.
pub enum Gate {
    Open(Option<GapEncountered>),
    Shut,
}

impl Gap {
    fn is_manual(&self) -> bool {
        self.order.control_type == Some(ControlType::ManuallyInitiated)
    }

    /// A manual gap comes first, and then the one that says most about the call.
    fn priority(&self) -> (bool, usize, bool, bool) {
        let it = &self.order.criteria;
        let digits = it.called_address_value.as_ref().or(it.calling_address_value.as_ref());
        (
            self.is_manual(),
            digits.map_or(0, |it| it.digits().len()),
            it.service_key.is_some(),
            it.scf_id.is_some(),
        )
    }
}

impl Ccf<'_> {
    pub(super) fn call_gap(&mut self, order: &CallGap) -> Outcome {
        let it = &order.criteria;
        match (&it.called_address_value, &it.calling_address_value, it.service_key) {
            (Some(_), None, _) | (None, _, Some(_)) => {}
            _ => {
                let why = "its criteria must be a calledAddressValue, a serviceKey, or a serviceKey with one address";
                return refuse(CapError::UnexpectedParameter, why);
            }
        }
        if order.release_cause.is_some() && order.information_to_send.is_some() {
            return refuse(
                CapError::UnexpectedParameter,
                "give a releaseCause or informationToSend, not both",
            );
        }
        within("duration", order.duration, Duration::ZERO..=DAY)?;
        if let GapInterval::Every(interval) = order.gap_interval {
            within("gapInterval", interval, Duration::ZERO..=Duration::from_secs(60))?;
        }
        let (now, duration) = (self.net.now, order.duration.unwrap_or(NETWORK_DURATION));
        let gap = Gap { order: order.clone(), until: now + duration, last_passed: now };
        let is_replaced =
            |old: &Gap| old.order.criteria == *it && old.is_manual() <= gap.is_manual();
        self.exchange.gaps.retain(|old| old.until > now && !is_replaced(old));
        if duration == Duration::ZERO {
            self.net.explain("The gap with these criteria is removed", CLAUSE);
        } else {
            self.net
                .explain(format!("Calls that meet the criteria are gapped for {duration}"), CLAUSE);
            self.exchange.gaps.push(gap);
        }
        Ok(())
    }

    /// A call that is gapped gets its default call handling, and the gap's treatment with a release.
    pub(super) fn pass_gaps(
        &mut self,
        leg: LegId,
        (dp, csi): (Dp, CsiKind),
        tdp: &TdpData,
    ) -> Gate {
        let (now, plan) = (self.net.now, self.net.plmn().plan());
        let iam = &self.call.attempt(self.attempt().id).iam;
        let starts = |number: &Number, prefix: &Option<Number>| {
            prefix.as_ref().is_none_or(|it| {
                number.starts_with(it) || plan.routable(number).starts_with(&plan.routable(it))
            })
        };
        let applies = |gap: &&mut Gap| {
            let it = &gap.order.criteria;
            gap.until > now
                && starts(&iam.called_party_number, &it.called_address_value)
                && starts(&iam.calling_party_number, &it.calling_address_value)
                && it.service_key.is_none_or(|key| key == tdp.service_key)
                && it.scf_id.as_ref().is_none_or(|scf| *scf == tdp.gsm_scf_address)
        };
        let Some(gap) =
            self.exchange.gaps.iter_mut().filter(applies).max_by_key(|gap| gap.priority())
        else {
            return Gate::Open(None);
        };
        if matches!(gap.order.gap_interval, GapInterval::Every(interval) if now >= gap.last_passed + interval)
        {
            gap.last_passed = now;
            return Gate::Open(Some(if gap.is_manual() {
                GapEncountered::Manual
            } else {
                GapEncountered::ScpOverload
            }));
        }
        let (cause, information) = (gap.order.release_cause, gap.order.information_to_send.clone());
        let subject = Subject::Trigger { dp, csi: Some(csi), triggered: false };
        self.net.decide(
            subject,
            format!("{csi} does not trigger at {dp}: a Call Gap holds the call back"),
            CLAUSE,
        );
        if tdp.default_call_handling == DefaultCallHandling::Release {
            let usual =
                if information.is_some() { Cause::NORMAL_UNSPECIFIED } else { Cause::CONGESTION };
            self.set_next(leg, Next::Refuse(cause.unwrap_or(usual)));
            if let Some((segment, information)) = self.call.parts.segment_of(leg).zip(information) {
                self.announce(segment, &information);
            }
        }
        Gate::Shut
    }
}
