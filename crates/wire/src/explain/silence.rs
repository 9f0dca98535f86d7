//! Answers that are due, and when their absence means something. A capture does not show how an
//! operator has set Tssf, and one that simply stops proves nothing.

use caravan_model::{
    Duration,
    record::{Severity, TimerEvent, TimerName},
};

use super::{recorder::Recorder, switch::PROCESS};
use crate::part::{Part, Role};

/// The longest Tssf and Tccd that TS 23.078 4.5.7.4 allows, outside user interaction.
pub const SURELY_LOST: Duration = Duration::from_secs(20);
/// A switch that aborts sooner, and gives no reason, has more likely lost its caller.
const USUAL_TSSF: Duration = Duration::from_secs(10);

/// The operations that always have a result.
const CONFIRMED: [&str; 5] =
    ["activityTest", "disconnectLeg", "initiateCallAttempt", "moveLeg", "splitLeg"];

#[derive(Default)]
pub struct Expected {
    /// The operation that asked for instructions, and when Tssf last started.
    request: Option<(&'static str, Duration)>,
    /// What Reset Timer has set Tssf to.
    tssf: Option<Duration>,
    /// The newest invocation of each of [`CONFIRMED`] that has no answer, and its time.
    results: [Option<Duration>; CONFIRMED.len()],
}

impl Expected {
    pub fn is_waiting(&self) -> bool {
        self.request.is_some()
    }

    pub fn ask(&mut self, out: &mut Recorder, operation: &'static str) {
        (self.request, self.tssf) = (Some((operation, out.now)), None);
        out.timer(TimerName::Tssf, TimerEvent::Started, None);
    }

    pub fn answered(&mut self, out: &mut Recorder) {
        if self.request.take().is_some() {
            out.timer(TimerName::Tssf, TimerEvent::Stopped, None);
        }
    }

    /// Each operation from the gsmSCF restarts Tssf.
    pub fn note(&mut self, operation: &Part, now: Duration) {
        self.request = self.request.map(|(name, _)| (name, now));
        self.tssf = operation.time("timervalue").or(self.tssf);
        if let Some(place) = CONFIRMED.iter().position(|name| *name == operation.name) {
            self.results[place] = Some(now);
        }
    }

    pub fn hear(&mut self, part: &Part) {
        for (name, result) in CONFIRMED.iter().zip(&mut self.results) {
            if part.name == "reject" || (part.role != Role::Invoke && part.name == *name) {
                *result = None;
            }
        }
    }

    /// The switch closes the dialogue. It has waited `without_grant` for an Apply Charging.
    pub fn give_up(
        &mut self,
        out: &mut Recorder,
        part: &Part,
        interacting: bool,
        without_grant: Option<Duration>,
    ) {
        let reason = part.text("reason").filter(|reason| *reason != "no-reason-given");
        let ran_out = |wait: Duration, limit: Duration| match reason {
            Some(reason) => reason == "application-timer-expired",
            None => {
                part.name == "abort" && !part.args.contains_key("p-abortCause") && wait >= limit
            }
        };
        let limit = self.tssf.unwrap_or(if interacting {
            Duration::from_millis(u64::MAX)
        } else {
            USUAL_TSSF
        });
        let (timer, operation, wait) = match (self.request, without_grant) {
            (Some((operation, since)), _) if ran_out(out.now - since, limit) => {
                self.request = None;
                (TimerName::Tssf, operation, out.now - since)
            }
            (None, Some(wait)) if ran_out(wait, USUAL_TSSF) => {
                (TimerName::Tccd, "applyChargingReport", wait)
            }
            _ => return,
        };
        out.timer(timer, TimerEvent::Expired, None);
        let problem = format!(
            "{operation} has no answer: after {wait} the switch gives up, as it does when {timer} expires."
        );
        out.finding(Severity::Error, problem, PROCESS);
    }

    pub fn watch_until(&self, out: &mut Recorder, end: Duration, interacting: bool) {
        let patience = self.tssf.unwrap_or_default().max(SURELY_LOST);
        let request = self.request.filter(|(_, since)| !interacting && end - *since > patience);
        let results = CONFIRMED
            .into_iter()
            .zip(self.results)
            .filter_map(|(name, since)| Some((name, since?)));
        for (operation, since) in
            results.filter(|(_, since)| end - *since > SURELY_LOST).chain(request)
        {
            let problem = format!(
                "{operation} has no answer in the {} that the capture goes on.",
                end - since
            );
            out.finding(Severity::Warning, problem, PROCESS);
        }
    }
}
