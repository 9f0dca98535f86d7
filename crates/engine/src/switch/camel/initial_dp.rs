//! The elements of Initial DP by call case and phase (TS 23.078 4.6.1.8.2).

use caravan_model::{
    BasicService, Octets, Phase, ServiceKey,
    bcsm::{CallCase::*, Dp},
    message::{
        indicators::{ForwardIndicators, ServiceInteractionIndicators},
        report::{Camel4Functionality, InitialDp},
    },
};

use crate::{
    association::Encounter, calendar::time_and_timezone, srf::capabilities, switch::call::Ccf,
};

/// A release 99 mobile with A5/1 and A5/3, short messages and phase 2 screening.
const CLASSMARK_2: [u8; 3] = [0x53, 0x18, 0x02];

impl Ccf<'_> {
    pub(super) fn initial_dp(
        &self,
        service_key: ServiceKey,
        phase: Phase,
        encounter: &Encounter,
    ) -> Box<InitialDp> {
        let (attempt, served) = (self.attempt(), &self.call.served);
        let (case, dp, iam) = (attempt.case, encounter.dp, &attempt.iam);
        let since = |first| phase >= Phase(first);
        let offers = |functionality| since(4) && self.net.plmn().offers(functionality);
        let dialled = case == Mo && dp != Dp::RouteSelectFailure;
        let forwarding = encounter.forwarding.as_ref();
        let info = &served.subscriber_info;
        let second = iam.basic_service2.filter(|_| since(4));
        let mobile = self.call.ms.filter(|_| case == Mo && since(4));
        let came_through_gmsc = matches!(self.call.first.case, Mf | Vt) && since(2);
        Box::new(InitialDp {
            service_key,
            event_type_bcsm: dp,
            calling_party_number: iam.calling_party_number.clone(),
            additional_calling_party_number: iam.generic_numbers.iter().flatten().next().cloned(),
            called_party_bcd_number: dialled.then(|| iam.called_party_number.clone()),
            called_party_number: (!dialled).then(|| iam.called_party_number.clone()),
            calling_partys_category: iam.calling_partys_category,
            redirection: iam.redirection.clone(),
            cause: encounter.cause.filter(|_| matches!(dp, Dp::RouteSelectFailure | Dp::TBusy)),
            call_forwarding_ss_pending: forwarding.is_some() && since(2),
            forwarding_destination_number: forwarding
                .filter(|_| since(4))
                .map(|it| it.forwarded_to_number.clone()),
            imsi: self.call.ms.map(|ms| self.net.directory.entry(ms).imsi.clone()),
            subscriber_state: info.subscriber_state.filter(|_| matches!(case, Mt | Vt)),
            location_information: info
                .location_information
                .clone()
                .filter(|_| matches!(case, Mo | Mt | Vt)),
            location_number: iam.location_number.clone(),
            ext_basic_service_code: iam.basic_service,
            ext_basic_service_code2: second,
            bearer_capability: bearer_capability(iam.basic_service),
            bearer_capability2: second.map(bearer_capability),
            high_layer_compatibility: high_layer(iam.basic_service),
            high_layer_compatibility2: second.and_then(high_layer),
            low_layer_compatibility: low_layer(iam.basic_service).filter(|_| since(4)),
            low_layer_compatibility2: second.and_then(low_layer),
            service_interaction_indicators_two: self.indicators().filter(|_| since(3)),
            cug_index: served.cug_index.filter(|_| case == Mo && since(3)),
            cug: if since(3) { iam.cug.clone() } else { Default::default() },
            carrier: match case {
                _ if !since(2) => None,
                Mt | Vt => self.subscribed_carrier(),
                _ => iam.north_american.carrier.clone(),
            },
            uui: iam.uui.clone().filter(|_| since(4)),
            gap_encountered: None,
            ip_ssp_capabilities: since(2).then(capabilities),
            imei: mobile.map(|ms| imei(ms.index())),
            ms_classmark2: mobile.map(|_| Octets::new(&CLASSMARK_2)),
            call_reference_number: self.reference().number,
            msc_address: self.net.me().address.clone(),
            gmsc_address: served
                .reference
                .as_ref()
                .filter(|_| came_through_gmsc)
                .map(|it| it.gmsc_address.clone()),
            time_and_timezone: since(2).then(|| time_and_timezone(self.net.now)),
            supported_camel_phases: since(4)
                .then(|| self.exchange.support.supported_camel_phases.clone()),
            offered_camel4_functionalities: since(4)
                .then(|| self.net.plmn().offered_functionalities.clone()),
            enhanced_dialled_services_allowed: false,
            collect_information_allowed: case == To
                && offers(Camel4Functionality::CollectInformation),
        })
    }

    /// What ISUP or an earlier service has said about supplementary services, if anything.
    fn indicators(&self) -> Option<ServiceInteractionIndicators> {
        let (own, forward) = (self.attempt().indicators, self.attempt().iam.indicators);
        let indicators = ServiceInteractionIndicators {
            forward: Some(forward).filter(|it| *it != ForwardIndicators::default()),
            hold: own.hold,
            call_waiting: own.call_waiting,
            transfer: own.transfer,
            ..ServiceInteractionIndicators::default()
        };
        Some(indicators).filter(|it| *it != ServiceInteractionIndicators::default())
    }
}

/// ISUP's User Service Information: transfer capability, 64 kbit/s, and A-law where it is audio.
fn bearer_capability(service: BasicService) -> Octets {
    Octets::new(match service {
        BasicService::Speech => &[0x80, 0x90, 0xa3],
        BasicService::Fax => &[0x90, 0x90, 0xa3],
        BasicService::Video | BasicService::Data => &[0x88, 0x90],
    })
}

/// Telephony, or facsimile group 2/3. A bearer service has none.
fn high_layer(service: BasicService) -> Option<Octets> {
    match service {
        BasicService::Speech => Some(Octets::new(&[0x91, 0x81])),
        BasicService::Fax => Some(Octets::new(&[0x91, 0x84])),
        BasicService::Video | BasicService::Data => None,
    }
}

/// Unrestricted digital at 64 kbit/s, with H.223 and H.245 for video.
fn low_layer(service: BasicService) -> Option<Octets> {
    match service {
        BasicService::Video => Some(Octets::new(&[0x88, 0x90, 0xa6])),
        BasicService::Data => Some(Octets::new(&[0x88, 0x90])),
        BasicService::Speech | BasicService::Fax => None,
    }
}

/// The test type allocation code 00100100, a serial number, and software version 01.
fn imei(serial: usize) -> Octets {
    let [a, b, c] =
        [serial / 10_000, serial / 100, serial].map(|it| (it % 10 * 16 + it / 10 % 10) as u8);
    Octets::new(&[0x00, 0x01, 0x10, 0x00, a, b, c, 0x10])
}
