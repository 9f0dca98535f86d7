//! Call duration control, for each leg and gsmSRF connection (TS 23.078 4.5.7.1, 4.6.2.2 and
//! 4.6.1.2).

use caravan_model::{
    CallSegmentId, Duration, Phase,
    message::{
        cap::{ApplyCharging, Burst, BurstList, ChargingAddress},
        report::{ApplyChargingReport, CapError, Report},
    },
    record::{PendingReport, Subject, TimerName},
};

use super::{Expiry, Ssf};
use crate::{
    association::Association,
    calendar::{DAY, SECOND},
    cap::{Cap, Outcome, refuse, within},
    net::{Net, Site, Timer},
};

const TENTH: Duration = Duration::from_millis(100);

#[derive(Clone, Debug, Hash)]
pub struct Charging {
    address: ChargingAddress,
    site: Option<Site>,
    /// The Apply Charging whose report is outstanding.
    grant: Option<ApplyCharging>,
    answer: Option<Duration>,
    /// When the last period ended. What passes until the next grant (DELTA) counts against it.
    period_end: Option<Duration>,
    last_switch: Option<Duration>,
    switch_before: Option<Duration>,
    tcp: Option<Timer>,
    tsw: Option<Timer>,
    tw: Option<Timer>,
    tccd: Option<Timer>,
}

pub fn check_bursts(bursts: &Burst) -> Outcome {
    within("numberOfBursts", bursts.number_of_bursts, 1..=3)?;
    within("numberOfTonesInBurst", bursts.number_of_tones_in_burst, 1..=3)?;
    within("burstInterval", bursts.burst_interval, TENTH..=Duration::from_secs(120))?;
    within("toneDuration", bursts.tone_duration, TENTH..=Duration::from_secs(2))?;
    within("toneInterval", bursts.tone_interval, TENTH..=Duration::from_secs(2))
}

fn check(grant: &ApplyCharging) -> Outcome {
    within("maxCallPeriodDuration", grant.max_call_period_duration, TENTH..=DAY)?;
    within("tariffSwitchInterval", grant.tariff_switch_interval, SECOND..=DAY)?;
    let Some(list) = &grant.burst_list else { return Ok(()) };
    if grant.tone {
        return refuse(CapError::UnexpectedParameter, "give either tone or burstList");
    }
    within("warningPeriod", list.warning_period, SECOND..=Duration::from_secs(1200))?;
    check_bursts(&list.bursts)
}

fn warning(grant: &ApplyCharging) -> Option<BurstList> {
    let fixed =
        BurstList { warning_period: BurstList::usual_warning_period(), bursts: Burst::default() };
    grant.burst_list.or(grant.tone.then_some(fixed))
}

impl Ssf {
    pub fn apply_charging(
        &mut self,
        net: &mut Net,
        grant: &ApplyCharging,
        address: ChargingAddress,
    ) -> Outcome {
        if self.charging.iter().any(|it| it.address == address && it.grant.is_some()) {
            let why = "the last one has not been reported yet. Wait for its applyChargingReport";
            return refuse(CapError::TaskRefused, why);
        }
        check(grant)?;
        let named = (self.terms.phase == Phase::LATEST).then_some(address);
        let mut it = self.take_charging(address).unwrap_or_else(|| Charging::new(address));
        (it.grant, it.site) = (Some(ApplyCharging { address: named, ..grant.clone() }), net.site);
        it.tsw = grant.tariff_switch_interval.map(|time| net.start(TimerName::Tsw, time));
        net.stop(&mut it.tccd);
        it.note(net, true, "The time is reported when it is used up, or the connection ends");
        self.charging.push(it);
        Ok(())
    }

    fn take_charging(&mut self, address: ChargingAddress) -> Option<Charging> {
        let place = self.charging.iter().position(|it| it.address == address)?;
        Some(self.charging.remove(place))
    }

    /// Starts each period once there is both a grant and an answer.
    pub(super) fn review_charging(&mut self, net: &mut Net, call: &Association) {
        for it in self.charging.iter_mut().filter(|it| it.tcp.is_none()) {
            it.answer = it.answer.or(match it.address {
                ChargingAddress::Leg(leg) => call.leg(leg).and_then(|leg| leg.times.connected),
                ChargingAddress::SrfConnection(segment) => {
                    call.attachment(segment).and_then(|it| it.answered)
                }
            });
            if let Some(grant) = it.grant.as_ref().filter(|_| it.answer.is_some()) {
                let period =
                    grant.max_call_period_duration - (net.now - it.period_end.unwrap_or(net.now));
                net.site = it.site;
                it.tw =
                    warning(grant).map(|it| net.start(TimerName::Tw, period - it.warning_period));
                it.tcp = Some(net.start(TimerName::Tcp, period));
            }
        }
    }

    pub(super) fn expire_charging(&mut self, net: &mut Net, timer: Timer) -> Option<Expiry> {
        let runs = |it: &&mut Charging| [it.tw, it.tsw, it.tcp, it.tccd].contains(&Some(timer));
        let it = self.charging.iter_mut().find(runs)?;
        if timer.claim(&mut it.tw) {
            // Bursts that would begin after the period are not played.
            let (mut bursts, left) = (warning(it.grant.as_ref()?)?.bursts, it.tcp?.due - net.now);
            let fitting =
                left.millis().div_ceil((bursts.length() + bursts.burst_interval).millis().max(1));
            bursts.number_of_bursts = bursts.number_of_bursts.min(fitting.clamp(1, 3) as u8);
            return Some(Expiry::Warning(bursts));
        } else if timer.claim(&mut it.tsw) {
            it.switch_before = it.last_switch.replace(net.now);
        } else if timer.claim(&mut it.tccd) {
            return Some(Expiry::Tccd(format!(
                "Tccd expired: no applyCharging followed the report within {}, so the call is no longer metered.",
                net.plmn().tccd
            )));
        } else if it.grant.as_ref()?.release_if_duration_exceeded {
            let address = it.address;
            let mut it = self.take_charging(address)?;
            it.report(net, &mut self.cap, |report| report.call_leg_released_at_tcp_expiry = true);
            return Some(Expiry::TimeUsedUp(address));
        } else {
            it.report(net, &mut self.cap, |report| report.leg_active = true);
            it.period_end = Some(net.now);
            it.tccd = Some(net.start(TimerName::Tccd, net.plmn().tccd));
        }
        Some(Expiry::Handled)
    }

    /// The connection has ended: sends the outstanding report, if there is one.
    pub fn stop_charging(&mut self, net: &mut Net, address: ChargingAddress) {
        if let Some(mut it) = self.take_charging(address) {
            it.report(net, &mut self.cap, |_| {});
        }
    }

    pub(super) fn cancel_charging(&mut self, net: &mut Net) {
        for mut it in self.charging.drain(..) {
            it.stop_timers(net);
            if it.grant.is_some() {
                it.note(net, false, "The request for a charging report is dropped");
            }
        }
    }
}

impl Charging {
    fn new(address: ChargingAddress) -> Self {
        let (site, grant, answer, period_end, last_switch, switch_before) = Default::default();
        let (tcp, tsw, tw, tccd) = Default::default();
        Self {
            address,
            site,
            grant,
            answer,
            period_end,
            last_switch,
            switch_before,
            tcp,
            tsw,
            tw,
            tccd,
        }
    }

    pub fn segment(&self, call: &Association) -> Option<CallSegmentId> {
        match self.address {
            ChargingAddress::Leg(leg) => call.segment_of(leg),
            ChargingAddress::SrfConnection(segment) => Some(segment),
        }
    }

    fn note(&self, net: &mut Net, pending: bool, reason: &'static str) {
        let (leg, segment) = match self.address {
            ChargingAddress::Leg(leg) => (Some(leg), None),
            ChargingAddress::SrfConnection(segment) => (None, Some(segment)),
        };
        let subject =
            Subject::Report { report: PendingReport::ApplyChargingReport, leg, segment, pending };
        net.decide_at(self.site, subject, reason, "TS 23.078 4.6.2.2");
    }

    fn stop_timers(&mut self, net: &mut Net) {
        for timer in [&mut self.tcp, &mut self.tsw, &mut self.tw, &mut self.tccd] {
            net.stop(timer);
        }
    }

    /// Ends the period. Times count from answer, and are zero without one.
    fn report(&mut self, net: &mut Net, cap: &mut Cap, amend: fn(&mut ApplyChargingReport)) {
        if let Some(grant) = self.grant.take() {
            let answer = self.answer.unwrap_or(net.now);
            let between = |from: Duration, to: Duration| in_tenths(to - from.max(answer));
            let switch_in_call = self.last_switch.filter(|switch| *switch > answer);
            let mut report = ApplyChargingReport {
                party_to_charge: grant.party_to_charge,
                address: grant.address,
                time_if_no_tariff_switch: self
                    .last_switch
                    .is_none()
                    .then(|| between(answer, net.now)),
                time_since_tariff_switch: self.last_switch.map(|switch| between(switch, net.now)),
                tariff_switch_interval: switch_in_call
                    .map(|switch| between(self.switch_before.unwrap_or(answer), switch)),
                leg_active: false,
                call_leg_released_at_tcp_expiry: false,
            };
            amend(&mut report);
            self.note(net, false, "The period is over, so its time is reported");
            cap.send(net, Report::ApplyChargingReport(report));
        }
        self.stop_timers(net);
    }
}

/// CAP reports time in tenths of a second.
pub fn in_tenths(time: Duration) -> Duration {
    Duration::from_millis(time.millis() / 100 * 100)
}
