//! The elements of Initial DP by call case (TS 23.078 4.6.1.8.2).

use caravan_model::{
    BasicService, BcsmId, Duration, Octets, Phase, ServiceKey,
    bcsm::{CallCase::*, Dp},
    message::report::{Camel4Functionality, InitialDp},
};

use super::call::Ccf;
use crate::ssf::Encounter;

const OFFERED: &[Camel4Functionality] = {
    use Camel4Functionality::*;
    &[
        DtmfMidCall,
        AlertingDp,
        LocationAtAlerting,
        ChangeOfPositionDp,
        CfEnhancements,
        SubscribedEnhancedDialledServices,
        ServiceChangeDp,
    ]
};

impl Ccf<'_> {
    pub fn initial_dp(
        &self,
        service_key: ServiceKey,
        phase: Phase,
        encounter: &Encounter,
    ) -> InitialDp {
        let (case, dp) = (self.call.case, encounter.dp);
        let (iam, served) = (&self.call.iam, &self.call.served);
        let since = |first| phase >= Phase(first);
        let dialled = case == Mo && dp != Dp::RouteSelectFailure;
        let forwarding = encounter.forwarding.as_ref();
        let reference = served.reference.as_ref();
        let info = &served.subscriber_info;
        InitialDp {
            service_key,
            event_type_bcsm: dp,
            calling_party_number: iam.calling_party_number.clone(),
            called_party_bcd_number: dialled.then(|| iam.called_party_number.clone()),
            called_party_number: (!dialled).then(|| iam.called_party_number.clone()),
            calling_partys_category: iam.calling_partys_category,
            redirection: iam.redirection.clone(),
            cause: encounter.cause.filter(|_| matches!(dp, Dp::RouteSelectFailure | Dp::TBusy)),
            call_forwarding_ss_pending: forwarding.is_some() && since(2),
            forwarding_destination_number: forwarding
                .filter(|_| since(4))
                .map(|it| it.forwarded_to_number.clone()),
            imsi: served.imsi.clone(),
            subscriber_state: info.subscriber_state.filter(|_| matches!(case, Mt | Vt)),
            location_information: info.location_information.clone().filter(|_| case != Mf),
            location_number: iam.location_number.clone(),
            ext_basic_service_code: iam.basic_service,
            bearer_capability: bearer_capability(iam.basic_service),
            call_reference_number: reference
                .map_or_else(|| call_reference_number(self.call.id), |it| it.number.clone()),
            msc_address: self.net.me().address.clone(),
            gmsc_address: reference
                .filter(|_| matches!(case, Mf | Vt) && since(2))
                .map(|it| it.gmsc_address.clone()),
            time_and_timezone: since(2).then(|| time_and_timezone(self.net.now)),
            supported_camel_phases: since(4).then(|| supported_phases(self.net.plmn().phase)),
            offered_camel4_functionalities: since(4).then_some(OFFERED),
            enhanced_dialled_services_allowed: false,
        }
    }
}

pub fn call_reference_number(call: BcsmId) -> Octets {
    Octets::new(&call.0.to_be_bytes())
}

pub fn supported_phases(latest: Phase) -> Vec<Phase> {
    (1..=latest.0).map(Phase).collect()
}

/// ISUP's User Service Information: transfer capability, 64 kbit/s, and A-law where it is audio.
fn bearer_capability(service: BasicService) -> Octets {
    Octets::new(match service {
        BasicService::Speech => &[0x80, 0x90, 0xa3],
        BasicService::Fax => &[0x90, 0x90, 0xa3],
        BasicService::Video | BasicService::Data => &[0x88, 0x90],
    })
}

fn time_and_timezone(now: Duration) -> Octets {
    let seconds = now.secs();
    let (year, month, day) = date(seconds / 86_400);
    let (hour, minute) = (seconds / 3600 % 24, seconds / 60 % 60);
    let fields = [20, year, month, day, hour, minute, seconds % 60, 0];
    Octets::new(&fields.map(|two_digits| (two_digits % 10 * 16 + two_digits / 10) as u8))
}

/// The year of the century, month and day. Every fourth year from 2000 to 2099 is a leap year.
fn date(days_since_2000: u64) -> (u64, u64, u64) {
    const FOUR_YEARS: u64 = 1461;
    let mut year = days_since_2000 / FOUR_YEARS * 4;
    let mut day = days_since_2000 % FOUR_YEARS;
    loop {
        let february = if year.is_multiple_of(4) { 29 } else { 28 };
        for (month, length) in (1..).zip([31, february, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]) {
            if day < length {
                return (year % 100, month, day + 1);
            }
            day -= length;
        }
        year += 1;
    }
}
