//! Call records, with Furnish Charging Information (TS 23.078 4.6.2.14), and the trace's picture
//! of the call segments.

use caravan_model::{
    LegId, Octets,
    bcsm::CallCase,
    message::{cap::FurnishChargingInformation, map::CallReference},
    record::{Body, Cdr, LegState, LegView, Legs, SegmentView},
};

use super::call::Ccf;
use crate::{
    association::{Leg, Progress},
    cap::{Outcome, furnished},
};

impl Ccf<'_> {
    pub fn own_reference(&self) -> CallReference {
        let number = Octets::new(&self.call.first.id.0.to_be_bytes());
        CallReference { number, gmsc_address: self.net.me().address.clone() }
    }

    pub fn reference(&self) -> CallReference {
        self.call.served.reference.clone().unwrap_or_else(|| self.own_reference())
    }

    pub fn furnish(&mut self, it: &FurnishChargingInformation) -> Outcome {
        let earlier = self.call.parts.named(it.party_to_charge)?.free_format_data.as_ref();
        let data = furnished(earlier, &it.free_format_data, it.append_free_format_data)?;
        self.call
            .parts
            .leg_mut(it.party_to_charge)
            .into_iter()
            .for_each(|leg| leg.free_format_data = Some(data.clone()));
        Ok(())
    }

    /// The record of leg 1 is the served subscriber's. Another leg has one of its own if it has
    /// free format data, or is a new call.
    pub fn write_record(&mut self, leg: &Leg) {
        let attempt = self.call.attempt(leg.bcsm);
        let is_due = leg.free_format_data.is_some()
            || match leg.case {
                CallCase::Nc => true,
                _ if !leg.is_caller() => false,
                CallCase::Mo | CallCase::Mf => true,
                CallCase::Vt => !attempt.forwarded || self.call.had_dialogue,
                _ => self.call.had_dialogue,
            };
        let Some((end, cause)) = leg.times.released.filter(|_| is_due) else { return };
        let reference = self.reference();
        let cdr = Cdr {
            node: self.net.me().name.clone(),
            party: self.call.ms.map(|ms| self.net.directory.entry(ms).name.clone()),
            case: leg.case,
            leg: leg.id,
            calling_party_number: attempt.iam.calling_party_number.clone(),
            called_party_number: Some(attempt.iam.called_party_number.clone()),
            call_reference_number: reference.number,
            call_reference_address: reference.gmsc_address,
            duration: end - leg.times.answered.unwrap_or(end),
            cause: Some(cause),
            delivered: None,
            access_point_name: None,
            volume: None,
            free_format_data: leg.free_format_data.clone(),
        };
        self.net.record(Body::Cdr(cdr.into()));
    }

    pub fn record_segments(&mut self) {
        let parts = &self.call.parts;
        if !self.call.is_reconfigured
            && parts.attachments.is_empty()
            && self.call.picture.is_empty()
        {
            return;
        }
        let view = |leader: &Leg| SegmentView {
            segment: leader.segment,
            legs: parts.legs_in(leader.segment).map(|leg| self.view(leg)).collect(),
            resource: parts.attachment(leader.segment).is_some(),
        };
        let mut segments: Vec<_> = parts.leaders().map(view).collect();
        // A picture of many legs costs as much as several records.
        self.net.work += parts.legs.len() as u64 / 8;
        segments.sort_by_key(|it| it.segment);
        if segments != self.call.picture {
            self.call.picture = segments.clone();
            let (node, bcsm) = (self.net.me().name.clone(), self.call.first.id);
            self.net.record(Body::Legs(Legs { node, bcsm, segments }));
        }
    }

    fn view(&self, leg: &Leg) -> LegView {
        let iam = &self.call.attempt(leg.bcsm).iam;
        let number = if leg.id == LegId::CALLING {
            &iam.calling_party_number
        } else {
            &iam.called_party_number
        };
        let state = match leg.progress {
            _ if leg.circuit.is_none() => LegState::Unconnected,
            Progress::Paging | Progress::Setup => LegState::Calling,
            Progress::Alerting => LegState::Alerting,
            Progress::Answered => LegState::Active,
        };
        LegView { leg: leg.id, bcsm: leg.bcsm, number: number.clone(), state }
    }
}
