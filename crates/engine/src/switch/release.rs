//! How legs cease to exist (TS 23.078 4.4.6.3).

use caravan_model::{
    CallSegmentId, Cause, Duration, LegId,
    bcsm::Dp,
    message::report::{Camel4Functionality, EntityReleased, Report},
    record::{Code, Severity},
};

use super::call::Ccf;
use crate::association::{Encounter, Leg};

const LONGEST_SOLITUDE: Duration = Duration::from_secs(86_400);

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Manner {
    Normal,
    Exception,
}

impl Ccf<'_> {
    /// A DP that ended a connection has been continued.
    pub fn end_leg(&mut self, encounter: Encounter, cause: Cause, reason: &'static str) {
        let id = encounter.leg;
        if !encounter.dp.is_failure() {
            return self.release_with_partner(id, cause, Manner::Normal, reason);
        }
        if !self.announce_absence(encounter) {
            self.exception(id, cause, "No new destination was given");
        }
    }

    pub fn exception(&mut self, id: LegId, cause: Cause, reason: &'static str) {
        self.release_with_partner(id, cause, Manner::Exception, reason);
    }

    /// A leg that would be left alone in its segment goes too, unless it still waits at its own end.
    pub fn release_with_partner(
        &mut self,
        id: LegId,
        cause: Cause,
        manner: Manner,
        reason: &'static str,
    ) {
        let is_being_decided = |leg: &&Leg| {
            leg.dp().is_some_and(Dp::ends_connection)
                && self.call.ssfs.iter().any(|ssf| ssf.waits_for_leg(leg.id))
        };
        let partner =
            self.call.parts.partner(id).filter(|leg| !is_being_decided(leg)).map(|leg| leg.id);
        self.release(|leg| leg.id == id || Some(leg.id) == partner, cause, manner, reason);
    }

    /// Sends the pending reports of the chosen legs, then clears their connections.
    pub fn release(
        &mut self,
        chosen: impl Fn(&Leg) -> bool,
        cause: Cause,
        manner: Manner,
        reason: &'static str,
    ) {
        let ids: Vec<_> =
            self.call.parts.legs.iter().filter(|leg| chosen(leg)).map(|leg| leg.id).collect();
        let is_last_of_bcsm = |parts: &[Leg], leg: &Leg| {
            let mut own = parts.iter().filter(|it| it.bcsm == leg.bcsm);
            own.clone().all(&chosen) && own.next_back().is_some_and(|last| last.id == leg.id)
        };
        for id in &ids {
            self.focus(*id);
            let parts = &self.call.parts;
            let Some(leg) = parts.leg(*id) else { continue };
            let (segment, ends_bcsm) = (leg.segment, is_last_of_bcsm(&parts.legs, leg));
            if parts.legs_in(segment).all(&chosen) {
                self.detach(segment);
            }
            if ends_bcsm && manner == Manner::Exception {
                self.enter(self.bcsm().exception(), reason);
            }
            self.report_end(*id, cause);
        }
        let why = if ids.len() == self.call.parts.legs.len() {
            "the call is released"
        } else {
            "its leg is released"
        };
        for ssf in &mut self.call.ssfs {
            ids.iter().for_each(|id| ssf.forget(self.net, *id, why));
        }
        let gone: Vec<_> =
            self.call.parts.legs.extract_if(.., |leg| ids.contains(&leg.id)).collect();
        self.call.deferred.retain(|(leg, _)| !ids.contains(leg));
        self.review_ssfs();
        if manner == Manner::Exception {
            self.report_loss(&gone, cause);
        }
        let reason =
            if manner == Manner::Exception { "The call's resources are freed" } else { reason };
        let mut gone = gone.into_iter();
        while let Some(mut leg) = gone.next() {
            self.focus_on_ended(&leg);
            self.net.stop(&mut leg.solitude);
            self.clear(&mut leg, cause);
            self.write_record(&leg);
            if !gone.as_slice().iter().chain(&self.call.parts.legs).any(|it| it.bcsm == leg.bcsm) {
                self.enter(self.bcsm().null(), reason);
            }
        }
    }

    /// A leg that a service has left alone may lead to no one who would ever hang up.
    pub fn review_solitude(&mut self) {
        for place in 0..self.call.parts.legs.len() {
            let is_alone = self.call.parts.beside(self.call.parts.legs[place].id).next().is_none();
            let leg = &mut self.call.parts.legs[place];
            if !is_alone {
                self.net.stop(&mut leg.solitude);
            } else if leg.solitude.is_none() {
                leg.solitude = Some(self.net.delay(LONGEST_SOLITUDE));
            }
        }
    }

    pub fn end_solitude(&mut self, id: LegId) {
        let problem = format!(
            "Leg {id} has been alone in its call segment for {LONGEST_SOLITUDE}, so the switch releases it. \
             A service should disconnect the legs that it no longer needs."
        );
        self.net.coded(Code::ForgottenLeg, Severity::Warning, problem, None);
        self.exception(id, Cause::NORMAL_UNSPECIFIED, "The leg has been forgotten");
    }

    /// Notes when and why a leg's connection ended, and sends the reports that waited for that.
    pub fn report_end(&mut self, id: LegId, cause: Cause) {
        let Some(leg) = self.call.parts.leg_mut(id) else { return };
        leg.times.released.get_or_insert((self.net.now, cause));
        leg.times.connected = None;
        for ssf in &mut self.call.ssfs {
            leg.end_is_reported |= ssf.report_end(self.net, leg);
        }
    }

    /// Entity Released, for what an exception has ended unseen (TS 23.078 4.6.1.5).
    fn report_loss(&mut self, gone: &[Leg], cause: Cause) {
        let mut lost: Vec<(Option<CallSegmentId>, Option<LegId>)> = Vec::new();
        for leg in gone.iter().filter(|leg| !leg.end_is_reported) {
            let entity = match self.call.parts.has_segment(leg.segment) {
                true => (None, Some(leg.id)),
                false => (Some(leg.segment), None),
            };
            lost.extend(Some(entity).filter(|it| !lost.contains(it)));
        }
        for ssf in &mut self.call.ssfs {
            if ssf.terms.confined_to.is_none()
                && ssf.offers(self.net, Camel4Functionality::EntityReleased)
            {
                for &(call_segment_id, leg_id) in &lost {
                    ssf.cap.send(
                        self.net,
                        Report::EntityReleased(EntityReleased { call_segment_id, leg_id, cause }),
                    );
                }
            }
        }
    }
}
