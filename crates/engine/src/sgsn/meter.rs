//! Charging by volume and by time (TS 23.078 6.6.1.2 and annex A).

use caravan_model::{
    Duration, PdpId, Volume,
    bcsm::Dp,
    message::{
        report::CapError,
        transaction::{ApplyChargingGprs, ChargingReportGprs, QualityOfService, TransactionReport},
    },
    record::{PendingReport, Subject, TimerName},
};

use super::{control::Control, entity::Entity};
use crate::{
    calendar::{DAY, SECOND},
    cap::{Outcome, refuse, within},
    net::{Net, Site, Timer},
};

/// Counts octets or milliseconds, on the scale of [`Meter::usage`].
#[derive(Clone, Debug, Hash)]
pub struct Meter {
    context: Option<PdpId>,
    counts_volume: bool,
    site: Site,
    /// Where the next report is due. Without it, the meter waits for a grant.
    threshold: Option<u64>,
    /// Where the tariff in force began, and where the last report was made.
    tariff_start: u64,
    reported: u64,
    has_switched: bool,
    /// What was used in a tariff that has ended since the last report.
    ended_tariff: Option<u64>,
    tcp: Option<Timer>,
    tsw: Option<Timer>,
    tccd: Option<Timer>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Reading {
    IfUsedUp,
    NewQuality,
    Last,
}

impl Meter {
    fn new(net: &Net, entity: &Entity, counts_volume: bool) -> Self {
        let (threshold, tariff_start, reported, has_switched, ended_tariff, tcp, tsw, tccd) =
            Default::default();
        let (context, site) = (entity.id(), entity.model.site);
        let meter = Self {
            context,
            counts_volume,
            site,
            threshold,
            tariff_start,
            reported,
            has_switched,
            ended_tariff,
            tcp,
            tsw,
            tccd,
        };
        let now = meter.usage(net, entity);
        Self { tariff_start: now, reported: now, ..meter }
    }

    fn usage(&self, net: &Net, entity: &Entity) -> u64 {
        match self.counts_volume {
            true => entity.carried,
            false => (net.now - entity.since.unwrap_or(net.now)).millis(),
        }
    }

    /// A transfer takes no time here, so it pauses between a report and the next grant.
    pub fn allowance(&self, entity: &Entity) -> Option<u64> {
        let left = self.threshold.map_or(0, |it| it.saturating_sub(entity.carried));
        (self.counts_volume && self.context == entity.id()).then_some(left)
    }

    fn note(&self, net: &mut Net, pending: bool, reason: &'static str) {
        net.site = Some(self.site);
        let subject = Subject::Report {
            report: PendingReport::ApplyChargingReportGprs,
            leg: None,
            segment: None,
            pending,
        };
        net.decide(subject, reason, "TS 23.078 6.6.1.2");
    }

    fn stop_timers(&mut self, net: &mut Net) {
        [&mut self.tcp, &mut self.tsw, &mut self.tccd]
            .into_iter()
            .for_each(|timer| net.stop(timer));
    }

    fn read(&mut self, usage: u64) -> ChargingReportGprs {
        let since = Some(usage - self.tariff_start);
        let counts = [
            since.filter(|_| !self.has_switched),
            since.filter(|_| self.has_switched),
            self.ended_tariff.take(),
        ];
        let (size, round) = if self.counts_volume { (1, 1 << 32) } else { (1000, DAY.secs()) };
        let [whole, since, interval] = counts.map(|it| it.map(|count| count / size % round));
        // The element ends at 255.
        let rounds = |count: u64| u8::try_from(count / size / round).unwrap_or(u8::MAX);
        let rollovers = counts.map(|it| it.map(rounds).filter(|it| *it > 0));
        let mut report = ChargingReportGprs::default();
        if self.counts_volume {
            [
                report.volume_if_no_tariff_switch,
                report.volume_since_last_tariff_switch,
                report.volume_tariff_switch_interval,
            ] = [whole, since, interval].map(|it| it.map(Volume));
            [
                report.rollover_volume,
                report.rollover_volume_since,
                report.rollover_volume_interval,
            ] = rollovers;
        } else {
            [
                report.time_if_no_tariff_switch,
                report.time_since_last_tariff_switch,
                report.time_tariff_switch_interval,
            ] = [whole, since, interval].map(|it| it.map(Duration::from_secs));
            [report.rollover_time, report.rollover_time_since, report.rollover_time_interval] =
                rollovers;
        }
        (self.threshold, self.reported) = (None, usage);
        report
    }
}

impl Control {
    pub fn apply_charging(
        &mut self,
        net: &mut Net,
        entity: &Entity,
        grant: &ApplyChargingGprs,
    ) -> Outcome {
        within(
            "maxTransferredVolume",
            grant.max_transferred_volume,
            Volume(1)..=Volume(u32::MAX.into()),
        )?;
        within("maxElapsedTime", grant.max_elapsed_time, SECOND..=DAY)?;
        within("tariffSwitchInterval", grant.tariff_switch_interval, SECOND..=DAY)?;
        let (counts_volume, amount) = match (grant.max_transferred_volume, grant.max_elapsed_time) {
            (Some(_), None) if entity.context.is_none() => {
                return refuse(
                    CapError::UnexpectedParameter,
                    "a session has no volume. Name a PDP context",
                );
            }
            (Some(volume), None) => (true, volume.0),
            (None, Some(time)) => (false, time.secs() * 1000),
            (None, None) => {
                return refuse(
                    CapError::MissingParameter,
                    "it needs maxTransferredVolume or maxElapsedTime",
                );
            }
            _ => {
                return refuse(
                    CapError::UnexpectedParameter,
                    "send one for maxTransferredVolume and another for maxElapsedTime",
                );
            }
        };
        if matches!(entity.model.dp(), Some(Dp::Detach | Dp::PdpDisconnection)) {
            return refuse(CapError::TaskRefused, "what it would count has ended");
        }
        let place = self
            .meters
            .iter()
            .position(|it| (it.context, it.counts_volume) == (entity.id(), counts_volume));
        if place.is_some_and(|it| self.meters[it].threshold.is_some()) {
            return refuse(
                CapError::TaskRefused,
                "the last one has not been reported yet. Wait for its applyChargingReportGPRS",
            );
        }
        let mut meter = place
            .map_or_else(|| Meter::new(net, entity, counts_volume), |it| self.meters.remove(it));
        // What has been used since the last report counts against the new grant.
        meter.threshold = Some(meter.reported + amount);
        net.stop(&mut meter.tccd);
        if let Some(interval) = grant.tariff_switch_interval {
            self.meters
                .iter_mut()
                .filter(|it| it.context == entity.id())
                .for_each(|it| net.stop(&mut it.tsw));
            net.restart(&mut meter.tsw, TimerName::Tsw, interval);
        }
        meter.note(net, true, "The use is reported when the grant is used up, or at the end");
        self.meters.push(meter);
        Ok(())
    }

    /// Sends the reports that are due for one entity, and runs Tcp towards the next.
    pub fn read_meters(&mut self, net: &mut Net, entity: &Entity, reading: Reading) {
        let context = self.naming(entity.id());
        for meter in self.meters.iter_mut().filter(|it| it.context == entity.id()) {
            let (Some(threshold), usage) = (meter.threshold, meter.usage(net, entity)) else {
                continue;
            };
            entity.model.focus(net);
            if reading == Reading::IfUsedUp && usage < threshold {
                if !meter.counts_volume && meter.tcp.is_none() && entity.since.is_some() {
                    meter.tcp =
                        Some(net.start(TimerName::Tcp, Duration::from_millis(threshold - usage)));
                }
                continue;
            }
            meter.note(
                net,
                false,
                match reading {
                    Reading::IfUsedUp => "The grant is used up, so the use is reported",
                    Reading::NewQuality => {
                        "The quality of service has changed, so the use so far is reported"
                    }
                    Reading::Last => "It has ended, so the use is reported",
                },
            );
            let changed = entity.context.as_ref().filter(|_| reading == Reading::NewQuality);
            let quality_of_service = changed
                .map(|it| QualityOfService { requested: None, negotiated: Some(it.qos.qos()) });
            let report = ChargingReportGprs {
                active: reading != Reading::Last,
                context,
                quality_of_service,
                ..meter.read(usage)
            };
            net.stop(&mut meter.tcp);
            meter.tccd = report.active.then(|| net.start(TimerName::Tccd, net.plmn().tccd));
            self.ssf.send(net, TransactionReport::ChargingReportGprs(report.into()));
        }
        if reading == Reading::Last {
            self.meters
                .extract_if(.., |it| it.context == entity.id())
                .for_each(|mut it| it.stop_timers(net));
        }
    }

    /// Drops the meters of one PDP context, or without one, all.
    pub fn cancel_meters(&mut self, net: &mut Net, context: Option<PdpId>) {
        for mut meter in self.meters.extract_if(.., |it| context.is_none() || it.context == context)
        {
            meter.stop_timers(net);
            if meter.threshold.is_some() {
                meter.note(net, false, "The request for a charging report is dropped");
            }
        }
    }

    /// What has gone wrong, if this is a Tccd.
    pub fn expire_meters(
        &mut self,
        net: &Net,
        timer: Timer,
        entities: &[Entity],
    ) -> Option<String> {
        let meter =
            self.meters.iter_mut().find(|it| [it.tcp, it.tsw, it.tccd].contains(&Some(timer)))?;
        timer.claim(&mut meter.tcp);
        if timer.claim(&mut meter.tccd) {
            return Some(format!(
                "Tccd expired: no applyChargingGPRS followed the report within {}.",
                net.plmn().tccd
            ));
        }
        let entity = entities
            .iter()
            .find(|it| it.id() == meter.context)
            .filter(|_| timer.claim(&mut meter.tsw))?;
        // Volume and time change their tariff together.
        for meter in self.meters.iter_mut().filter(|it| it.context == entity.id()) {
            let usage = meter.usage(net, entity);
            meter.ended_tariff = Some(usage - std::mem::replace(&mut meter.tariff_start, usage));
            meter.has_switched = true;
        }
        None
    }
}
