//! Call duration control (TS 23.078 4.5.7.1, 4.6.2.2 and 4.6.1.2).

use caravan_model::{
    Cause, Duration,
    message::{
        cap::ApplyCharging,
        report::{ApplyChargingReport, CapError, Report},
    },
    record::TimerName,
};

use super::{
    Cap, Order, Situation,
    instructions::{Refusal, refuse},
};
use crate::net::{Net, Timer};

const WARNING_PERIOD: Duration = Duration::from_secs(30);
const A_DAY: Duration = Duration::from_secs(86_400);

#[derive(Clone, Debug, Default)]
pub struct Charging {
    /// The Apply Charging whose report is outstanding.
    grant: Option<ApplyCharging>,
    /// When the last period ended. What passes until the next grant (DELTA) counts against it.
    period_end: Option<Duration>,
    last_switch: Option<Duration>,
    switch_before: Option<Duration>,
    tcp: Option<Timer>,
    tsw: Option<Timer>,
    tw: Option<Timer>,
    pub tccd: Option<Timer>,
}

impl Charging {
    pub fn is_pending(&self) -> bool {
        self.grant.is_some() || self.tccd.is_some()
    }

    pub fn apply(&mut self, net: &mut Net, grant: &ApplyCharging) -> Result<(), Refusal> {
        if self.grant.is_some() {
            return refuse(
                CapError::TaskRefused,
                "the last one has not been reported yet. Wait for its applyChargingReport",
            );
        }
        let period = grant.max_call_period_duration;
        if !(Duration::from_millis(100)..=A_DAY).contains(&period) {
            let why = format!("maxCallPeriodDuration is {period}, and must be from 100ms to 24h");
            return refuse(CapError::ParameterOutOfRange, why);
        }
        if let Some(interval) = grant.tariff_switch_interval {
            if !(Duration::from_secs(1)..=A_DAY).contains(&interval) {
                let why = format!("tariffSwitchInterval is {interval}, and must be from 1s to 24h");
                return refuse(CapError::ParameterOutOfRange, why);
            }
            self.tsw = Some(net.start(TimerName::Tsw, interval));
        }
        net.stop(&mut self.tccd);
        self.grant = Some(grant.clone());
        Ok(())
    }

    /// Starts the period once there is both a grant and an answer.
    pub fn review(&mut self, net: &mut Net, situation: Situation) {
        if let Some(grant) = &self.grant
            && situation.answered_at.is_some()
            && self.tcp.is_none()
        {
            let delta = net.now - self.period_end.unwrap_or(net.now);
            let period = grant.max_call_period_duration - delta;
            if grant.tone {
                self.tw = Some(net.start(TimerName::Tw, period - WARNING_PERIOD));
            }
            self.tcp = Some(net.start(TimerName::Tcp, period));
        }
    }

    pub(super) fn expire(
        &mut self,
        net: &mut Net,
        cap: &mut Cap,
        timer: Timer,
        situation: Situation,
    ) -> Option<Order> {
        if timer.claim(&mut self.tw) {
            return Some(Order::WarningTone);
        }
        if timer.claim(&mut self.tsw) {
            self.switch_before = self.last_switch.replace(net.now);
        } else if timer.claim(&mut self.tcp) {
            let grant = self.grant.as_ref()?;
            if grant.release_if_duration_exceeded {
                self.finish(net, cap, situation, true);
                return Some(Order::Release(
                    Cause::NORMAL_UNSPECIFIED,
                    "The granted time is used up",
                ));
            }
            let report =
                ApplyChargingReport { leg_active: true, ..self.report(net, grant, situation) };
            cap.send(net, Report::ApplyChargingReport(report));
            net.stop(&mut self.tsw);
            (self.grant, self.period_end) = (None, Some(net.now));
            self.tccd = Some(net.start(TimerName::Tccd, net.plmn().tccd));
        }
        None
    }

    /// The connection has ended: sends the outstanding report, if there is one.
    pub(super) fn finish(
        &mut self,
        net: &mut Net,
        cap: &mut Cap,
        situation: Situation,
        at_tcp_expiry: bool,
    ) {
        if let Some(grant) = &self.grant {
            let mut report = self.report(net, grant, situation);
            report.call_leg_released_at_tcp_expiry = at_tcp_expiry;
            cap.send(net, Report::ApplyChargingReport(report));
        }
        self.cancel(net);
    }

    pub fn cancel(&mut self, net: &mut Net) {
        for timer in [&mut self.tcp, &mut self.tsw, &mut self.tw, &mut self.tccd] {
            net.stop(timer);
        }
        *self = Self::default();
    }

    /// Times count from answer, and are zero without one.
    fn report(
        &self,
        net: &Net,
        grant: &ApplyCharging,
        situation: Situation,
    ) -> ApplyChargingReport {
        let answer = situation.answered_at.unwrap_or(net.now);
        let between = |from: Duration, to: Duration| in_tenths(to - from.max(answer));
        let switch_in_call = self.last_switch.filter(|switch| *switch > answer);
        ApplyChargingReport {
            party_to_charge: grant.party_to_charge,
            time_if_no_tariff_switch: self.last_switch.is_none().then(|| between(answer, net.now)),
            time_since_tariff_switch: self.last_switch.map(|switch| between(switch, net.now)),
            tariff_switch_interval: switch_in_call
                .map(|switch| between(self.switch_before.unwrap_or(answer), switch)),
            leg_active: false,
            call_leg_released_at_tcp_expiry: false,
        }
    }
}

/// CAP reports time in tenths of a second.
fn in_tenths(time: Duration) -> Duration {
    Duration::from_millis(time.millis() / 100 * 100)
}
