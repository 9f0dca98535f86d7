//! Call Information Request and Report (TS 23.078 4.6.2.4 and 4.6.1.3).

use caravan_model::{
    Duration, LegId,
    message::{
        cap::{CallInformationRequest, RequestedInformation},
        report::{CallInformationReport, CapError, Report},
    },
    record::{PendingReport, Subject},
};

use super::{Ssf, charging::in_tenths};
use crate::{
    association::Leg,
    calendar::date_and_time,
    cap::{Outcome, refuse},
    net::Net,
};

fn note(net: &mut Net, leg: LegId, pending: bool, reason: &'static str) {
    let report = PendingReport::CallInformationReport;
    net.decide(
        Subject::Report { report, leg: Some(leg), segment: None, pending },
        reason,
        "TS 23.078 4.6.2.4",
    );
}

impl Ssf {
    pub fn request_information(
        &mut self,
        net: &mut Net,
        request: &CallInformationRequest,
    ) -> Outcome {
        if self.information.iter().any(|it| it.leg_id == request.leg_id) {
            let why = format!(
                "one is already outstanding for leg {}. Ask for everything at once",
                request.leg_id
            );
            return refuse(CapError::RequestedInfoError, why);
        }
        note(net, request.leg_id, true, "The leg's times and cause are reported when it ends");
        self.information.push(request.clone());
        Ok(())
    }

    pub(super) fn cancel_information(&mut self, net: &mut Net) {
        for request in self.information.drain(..) {
            note(net, request.leg_id, false, "The request for call information is dropped");
        }
    }

    /// Whether there was a report to send.
    pub(super) fn report_information(&mut self, net: &mut Net, leg: &Leg) -> bool {
        let Some(place) = self.information.iter().position(|it| it.leg_id == leg.id) else {
            return false;
        };
        let (end, cause) =
            leg.times.released.map_or((net.now, None), |(at, cause)| (at, Some(cause)));
        let (attempt, connected) = match leg.times.answered {
            _ if leg.is_caller() => (Duration::ZERO, end - self.opened),
            Some(answer) => (answer - leg.times.routed.unwrap_or(answer), end - answer),
            None => (end - leg.times.routed.unwrap_or(end), Duration::ZERO),
        };
        let mut report =
            CallInformationReport { leg_id: Some(leg.id), ..CallInformationReport::default() };
        for item in self.information.remove(place).requested_information_type_list {
            match item {
                // Its one octet counts whole seconds.
                RequestedInformation::CallAttemptElapsedTime => {
                    report.call_attempt_elapsed_time =
                        Some(Duration::from_secs(attempt.secs().min(255)))
                }
                RequestedInformation::CallStopTime => {
                    report.call_stop_time = Some(date_and_time(end))
                }
                RequestedInformation::CallConnectedElapsedTime => {
                    report.call_connected_elapsed_time = Some(in_tenths(connected))
                }
                RequestedInformation::ReleaseCause => report.release_cause = cause,
            }
        }
        note(net, leg.id, false, "The leg has ended, so its call information is reported");
        self.cap.send(net, Report::CallInformationReport(report));
        true
    }
}
