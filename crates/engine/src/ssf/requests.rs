//! Counting the requests for instructions that are outstanding (TS 23.078 4.6.2.9.1).

use caravan_model::{CallSegmentId, LegId, bcsm::Dp, message::report::CapError};

use super::Ssf;
use crate::{
    association::Association,
    cap::{Outcome, refuse},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Request {
    /// A TDP-R or an EDP-R.
    Event(LegId, Dp),
    /// Initiate Call Attempt has created this leg.
    Attempt(LegId),
    /// Call party handling has changed this call segment. However often, one answer does.
    Change(CallSegmentId),
}

impl Request {
    fn leg(self) -> Option<LegId> {
        match self {
            Self::Event(leg, _) | Self::Attempt(leg) => Some(leg),
            Self::Change(_) => None,
        }
    }

    pub(super) fn segment(self, call: &Association) -> Option<CallSegmentId> {
        match self {
            Self::Change(segment) => Some(segment),
            _ => call.segment_of(self.leg()?),
        }
    }

    fn answer(self) -> String {
        match self {
            Self::Event(leg, dp) => format!("{dp} needs an instruction for leg {leg}"),
            Self::Attempt(leg) => {
                format!("the new leg needs continueWithArgument with legID {leg}")
            }
            Self::Change(segment) => {
                format!(
                    "call party handling needs continueWithArgument with callSegmentID {segment}"
                )
            }
        }
    }
}

impl Ssf {
    pub fn request(&mut self, request: Request, call: &Association) {
        if !(matches!(request, Request::Change(_)) && self.requests.contains(&request)) {
            self.requests.push(request);
        }
        request.segment(call).into_iter().for_each(|segment| self.refresh_tssf(segment));
    }

    pub fn waits_for_leg(&self, leg: LegId) -> bool {
        self.requests.iter().any(|it| it.leg() == Some(leg))
    }

    pub fn waits_in(&self, segment: CallSegmentId, call: &Association) -> bool {
        self.requests.iter().any(|it| it.segment(call) == Some(segment))
    }

    pub fn withdraw_requests(&mut self, leg: LegId) {
        self.requests.retain(|it| it.leg() != Some(leg));
    }

    pub fn withdraw_requests_in(&mut self, segment: CallSegmentId, call: &Association) {
        self.requests.retain(|it| it.segment(call) != Some(segment));
    }

    /// Counts off the oldest request that fits.
    pub fn resume(
        &mut self,
        (leg, segment): (Option<LegId>, Option<CallSegmentId>),
        call: &Association,
    ) -> Outcome {
        let fits = |request: &Request| match (*request, leg, segment) {
            (_, None, None) => true,
            (Request::Change(changed), _, segment) => Some(changed) == segment,
            // Before routeing, the request is as much the caller's as the called leg's.
            (Request::Event(LegId::CALLED, dp), Some(LegId::CALLING), _) => dp.is_set_up(),
            (request, leg, _) => request.leg() == leg,
        };
        match self.requests.iter().position(fits) {
            Some(place) => {
                self.requests.remove(place);
                Ok(())
            }
            None => refuse(
                CapError::UnexpectedComponentSequence,
                format!("it answers no outstanding request: {}", self.outstanding(None, call)),
            ),
        }
    }

    /// What one call segment, or each, waits for.
    pub(super) fn outstanding(&self, segment: Option<CallSegmentId>, call: &Association) -> String {
        let requests =
            self.requests.iter().filter(|it| segment.is_none() || it.segment(call) == segment);
        requests.map(|it| it.answer()).collect::<Vec<_>>().join(", and ")
    }

    /// Whether all that it waits for is the answer to one event.
    pub(super) fn waits_simply(&self) -> bool {
        matches!(self.requests.as_slice(), [Request::Event(..)])
    }
}
