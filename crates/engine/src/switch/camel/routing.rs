//! Connect and Continue With Argument. What they leave out is unchanged (TS 23.078 4.5.2.1.3,
//! 4.5.2.1.4, 4.5.3.1.4 and 4.5.3.1.5).

use caravan_model::{
    CallSegmentId, LegId, Octets,
    bcsm::{Bcsm, CallCase, Dp},
    csi::CsiKind,
    message::{
        cap::{Connect, ContinueWithArgument, SetupChanges},
        indicators::CallingPartyRestriction,
        isup::{Cug, ProgressEvent},
        report::CapError,
    },
};

use crate::{
    association::{Next, Progress, Times},
    cap::{Outcome, refuse, within},
    switch::call::Ccf,
};

pub const BY_SCF: &str = "the gsmSCF has suppressed it";
const OWN_CHOICE: &str = "the dialled service chose this number itself";

fn check(changes: &SetupChanges) -> Outcome {
    let octets = |name, value: &Option<Octets>, count| {
        within(
            &format!("the number of octets in {name}"),
            value.as_ref().map(|it| it.count()),
            count..=count,
        )
    };
    octets("alertingPattern", &changes.alerting_pattern, 3)?;
    octets("cug-Interlock", &changes.cug.interlock, 4)?;
    octets("carrier", &changes.north_american.carrier, 4)?;
    octets("naOliInfo", &changes.north_american.na_oli_info, 1)?;
    let non_cug = changes.service_interaction_indicators_two.is_some_and(|it| it.non_cug_call);
    match non_cug && changes.cug != Cug::default() {
        true => refuse(
            CapError::UnexpectedParameter,
            "nonCUGCall rules out cug-Interlock and cug-OutgoingAccess",
        ),
        false => Ok(()),
    }
}

impl Ccf<'_> {
    pub fn set_next(&mut self, leg: LegId, next: Next) {
        if let Some(suspension) = self.call.parts.leg_mut(leg).and_then(|leg| leg.waits_at.as_mut())
        {
            suspension.next = next;
        }
    }

    /// It needs a called leg with no connection (TS 23.078 4.4.6.2).
    pub(super) fn connect(&mut self, ssf: usize, connect: &Connect, id: LegId) -> Outcome {
        let wrong_moment = CapError::UnexpectedComponentSequence;
        let leg = self.call.parts.named(id)?;
        if self
            .call
            .parts
            .partner(id)
            .is_some_and(|it| it.is_caller() && it.times.released.is_some())
        {
            return refuse(wrong_moment, "the caller has gone. Send continue or releaseCall");
        }
        let Some(dp) = leg.dp().filter(|dp| dp.is_set_up() || dp.ends_connection()) else {
            let why = format!(
                "leg {id} is still connected. Send continue or releaseCall, or disconnect it first"
            );
            return refuse(wrong_moment, why);
        };
        check(&connect.changes)?;
        let segment = leg.segment;
        if dp.ends_connection() {
            self.renew(id);
        } else if self.case() == CallCase::Mo {
            self.tell_caller(segment, Some(ProgressEvent::InbandInformation));
        }
        let it = &mut self.call.ssfs[ssf];
        match connect.leg_to_be_connected {
            Some(_) => it.withdraw_requests(id),
            None => it.withdraw_requests_in(segment, &self.call.parts),
        }
        let csi = it.terms.csi;
        let destination = self.net.plmn().plan().routable(&connect.destination_routing_address);
        // A Connect to the called subscriber's own number redirects nothing.
        let redirects = self.bcsm() == Bcsm::Originating || destination != self.call.served.msisdn;
        let attempt = self.attempt_mut();
        let suppress = &mut attempt.suppress;
        for (kind, why) in [(CsiKind::D, &mut suppress.d_csi), (CsiKind::N, &mut suppress.n_csi)] {
            *why = why.filter(|why| *why == BY_SCF).or((csi == Some(kind)).then_some(OWN_CHOICE));
        }
        suppress.o_csi_after_connect = !connect.o_csi_applicable;
        attempt.iam.called_party_number = connect.destination_routing_address.clone();
        let (old, new) = (
            &mut attempt.iam.redirection,
            if redirects { connect.redirection.clone() } else { Default::default() },
        );
        old.original_called_party_id =
            new.original_called_party_id.or(old.original_called_party_id.take());
        old.redirecting_party_id = new.redirecting_party_id.or(old.redirecting_party_id.take());
        old.information = new.information.or(old.information);
        self.change_setup(connect.changes.clone());
        self.set_next(id, Next::Connect);
        Ok(())
    }

    /// Closes the books on a leg's last connection, and readies it for another.
    fn renew(&mut self, id: LegId) {
        let Some(leg) = self.call.parts.leg_mut(id) else { return };
        let old = leg.clone();
        (leg.progress, leg.times) = (Progress::Setup, Times::default());
        (leg.free_format_data, leg.end_is_reported) = (None, false);
        (leg.holds, leg.is_held) = (false, false);
        self.call.deferred.retain(|(leg, _)| *leg != id);
        self.write_record(&old);
        self.attempt_mut().announces_absence = false;
    }

    pub(super) fn continue_with_argument(
        &mut self,
        ssf: usize,
        it: &ContinueWithArgument,
    ) -> Outcome {
        check(&it.changes)?;
        let plain = ContinueWithArgument {
            leg_id: it.leg_id,
            call_segment_id: it.call_segment_id,
            ..Default::default()
        };
        let at_set_up =
            self.call.parts.leg(self.called()).and_then(|leg| leg.dp()).is_some_and(Dp::is_set_up);
        if *it != plain && (!at_set_up || it.call_segment_id.is_some()) {
            let why = "only a leg that has yet to be routed can be changed. Send a legID or a callSegmentID alone";
            return refuse(CapError::UnexpectedParameter, why);
        }
        let is_implied = it.leg_id.is_none() && it.call_segment_id.is_none() && !self.is_plain(ssf);
        let segment = it.call_segment_id.or(is_implied.then_some(CallSegmentId::INITIAL));
        if let Err(mut refusal) = self.call.ssfs[ssf].resume((it.leg_id, segment), &self.call.parts)
        {
            refusal.error = is_implied.then_some(CapError::MissingParameter).or(refusal.error);
            return Err(refusal);
        }
        let suppress = &mut self.attempt_mut().suppress;
        suppress.o_csi |= it.suppress_o_csi;
        suppress.barring |= it.suppress_outgoing_call_barring;
        suppress.d_csi = it.suppress_d_csi.then_some(BY_SCF).or(suppress.d_csi);
        self.change_setup(it.changes.clone());
        Ok(())
    }

    fn change_setup(&mut self, changes: SetupChanges) {
        let attempt = self.attempt_mut();
        let (iam, options) = (&mut attempt.iam, &mut attempt.options);
        iam.calling_partys_category =
            changes.calling_partys_category.unwrap_or(iam.calling_partys_category);
        iam.generic_numbers = changes.generic_numbers.or(iam.generic_numbers.take());
        iam.cug.interlock = changes.cug.interlock.or(iam.cug.interlock.take());
        iam.cug.outgoing_access |= changes.cug.outgoing_access;
        let (old, new) = (&mut iam.north_american, changes.north_american);
        attempt.scf_chose_carrier |= new.carrier.is_some();
        old.carrier = new.carrier.or(old.carrier.take());
        old.na_oli_info = new.na_oli_info.or(old.na_oli_info.take());
        old.charge_number = new.charge_number.or(old.charge_number.take());
        options.alerting_pattern = changes.alerting_pattern.or(options.alerting_pattern.take());
        options.suppression_of_announcement |= changes.suppression_of_announcement;
        options.or_interrogation |= changes.bor_interrogation_requested;
        attempt.suppress.n_csi =
            changes.suppress_n_csi.then_some(BY_SCF).or(attempt.suppress.n_csi);
        let Some(indicators) = changes.service_interaction_indicators_two else { return };
        attempt.indicators.forward = Some(iam.indicators);
        attempt.indicators = indicators.over(attempt.indicators);
        iam.indicators = attempt.indicators.forward.take().unwrap_or_default();
        iam.presentation_restricted |= iam.indicators.calling_party.take()
            == Some(CallingPartyRestriction::PresentationRestricted);
        if indicators.non_cug_call {
            iam.cug = Cug::default();
        }
    }
}
