//! Talk time that is granted, and talk time that is reported (TS 23.078 4.5.7.1).

use caravan_model::{
    Clause, Duration, LegId,
    bcsm::Dp,
    message::cap::{ApplyCharging, ChargingAddress},
    record::{PendingReport, Severity, TimerEvent, TimerName},
};

use super::{recorder::Recorder, silence::SURELY_LOST};
use crate::part::Part;

const CLAUSE: Clause = "TS 23.078 4.5.7.1";
/// For rounding, and for timers that are not exact.
const TOLERANCE: Duration = Duration::from_secs(1);

#[derive(Default)]
pub struct Charging {
    /// When the call was answered, if that was reported.
    answered: Option<Duration>,
    /// The period that is granted and not yet reported.
    grant: Option<Duration>,
    /// When Tcp runs out, while it is known to run.
    expiry: Option<Duration>,
    /// The most that the next report may say, since times count from answer.
    allowed: Duration,
    /// When the last period was reported, if the call went on.
    reported: Option<Duration>,
    /// Grants for other legs and for a gsmSRF, which are counted but not judged.
    others: usize,
    /// Tccd runs.
    awaits_grant: bool,
}

impl Charging {
    pub fn is_pending(&self) -> bool {
        self.grant.is_some() || self.awaits_grant || self.others > 0
    }

    pub fn apply(&mut self, out: &mut Recorder, grant: &ApplyCharging, several: bool) {
        let for_resource = matches!(grant.address, Some(ChargingAddress::SrfConnection(_)));
        if several || for_resource || (self.grant.is_some() && grant.address.is_some()) {
            self.others += 1;
            return;
        }
        self.stop_awaiting_grant(out);
        // The time without a grant may count as well, and the grant takes as long again to arrive.
        // If no answer is reported, the call may have been answered as soon as the dialogue began.
        let ungranted = out.now - self.reported.or(self.answered).unwrap_or_default();
        let period = grant.max_call_period_duration;
        self.allowed = self.allowed + period + ungranted + ungranted.min(SURELY_LOST);
        self.grant = Some(period);
        out.pending(PendingReport::ApplyChargingReport, grant.party_to_charge, true);
        if self.answered.is_some() || self.reported.is_some() {
            self.start(out);
        }
    }

    fn start(&mut self, out: &mut Recorder) {
        if let Some(period) = self.grant {
            self.expiry = Some(out.now + period);
            out.timer(TimerName::Tcp, TimerEvent::Started, Some(period));
        }
    }

    fn stop(&mut self, out: &mut Recorder, event: TimerEvent) {
        if self.expiry.take().is_some() {
            out.timer(TimerName::Tcp, event, None);
        }
    }

    fn stop_awaiting_grant(&mut self, out: &mut Recorder) {
        if std::mem::take(&mut self.awaits_grant) {
            out.timer(TimerName::Tccd, TimerEvent::Stopped, None);
        }
    }

    pub fn encounter(&mut self, out: &mut Recorder, dp: Dp, leg: LegId) {
        if dp.is_answer() && leg == LegId::CALLED {
            self.answered = Some(out.now);
            self.start(out);
        } else if dp.ends_connection() && leg <= LegId::CALLED {
            self.answered = None;
            self.stop(out, TimerEvent::Stopped);
        }
    }

    pub fn before_report(&mut self, out: &mut Recorder, report: &Part) {
        let expired = report.flag("legActive") || report.flag("callLegReleasedAtTcpExpiry");
        if self.others == 0 {
            self.stop(out, if expired { TimerEvent::Expired } else { TimerEvent::Stopped });
        }
    }

    pub fn report(&mut self, out: &mut Recorder, report: &Part, whole: bool, several: bool) {
        let active = report.flag("legActive");
        if self.others > 0 || several {
            // There is no telling the periods apart any more, but each has one report.
            self.others = (self.others + usize::from(self.grant.take().is_some()))
                .saturating_sub(usize::from(!active));
            return self.stop_watching();
        }
        let time = |key| report.time(key).unwrap_or_default();
        let exact = report.time("timeIfNoTariffSwitch");
        let used = exact.unwrap_or(time("timeSinceTariffSwitch") + time("tariffSwitchInterval"));
        let party = report.count("partyToCharge").map_or(LegId::CALLING, |leg| LegId(leg as u8));
        out.pending(PendingReport::ApplyChargingReport, party, false);
        match self.grant.take() {
            Some(period) if whole && used > self.allowed + TOLERANCE => {
                let problem = format!(
                    "The call has used {used}, which is {} beyond the grant. The last applyCharging allowed {period}.",
                    used - self.allowed
                );
                out.finding(Severity::Error, problem, CLAUSE);
            }
            None if whole && self.allowed == Duration::ZERO && self.reported.is_none() => {
                let problem = "applyChargingReport comes, but no applyCharging asked for it.";
                out.finding(Severity::Error, problem.into(), CLAUSE);
            }
            _ => {}
        }
        // Some switches count each period from zero, so a report never lowers what is allowed.
        self.allowed = if active { self.allowed.max(used) } else { Duration::ZERO };
        (self.reported, self.awaits_grant) = (active.then_some(out.now), active);
        if active {
            out.timer(TimerName::Tccd, TimerEvent::Started, None);
        }
    }

    /// From here on no report is overdue.
    pub fn stop_watching(&mut self) {
        self.expiry = self.expiry.map(|_| Duration::from_millis(u64::MAX));
    }

    /// What is allowed stays, in case a report crosses this.
    pub fn cancel(&mut self, out: &mut Recorder) {
        self.stop(out, TimerEvent::Stopped);
        self.stop_awaiting_grant(out);
        if self.grant.take().is_some() {
            out.pending(PendingReport::ApplyChargingReport, LegId::CALLING, false);
        }
        self.others = 0;
    }

    /// How long the switch has waited for the next grant.
    pub fn without_grant(&self, now: Duration) -> Option<Duration> {
        self.reported.filter(|_| self.awaits_grant).map(|reported| now - reported)
    }

    pub fn watch_until(&self, out: &mut Recorder, end: Duration) {
        if let Some(late) =
            self.expiry.map(|expiry| end - expiry).filter(|late| *late > SURELY_LOST)
        {
            let problem = format!(
                "No applyChargingReport comes, although the capture goes on for {late} beyond the grant."
            );
            out.finding(Severity::Warning, problem, CLAUSE);
        }
        if let Some(wait) = self.without_grant(end).filter(|wait| *wait > SURELY_LOST) {
            let problem = format!(
                "applyChargingReport has no answer in the {wait} that the capture goes on."
            );
            out.finding(Severity::Warning, problem, CLAUSE);
        }
    }
}
