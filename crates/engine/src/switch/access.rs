//! What a mobile or the VLR asks of an MSC outside any call.

use caravan_model::{
    Cell,
    bcsm::CallCase,
    message::{
        access::{Radio, Setup},
        map::{Identity, LocationInformation, MapError, SubscriberInfo, SubscriberState},
        vlr::{Presence, Vlr},
    },
    record::TimerName,
};

use super::{
    Switch,
    paging::{PAGING_TIME, paging_failure},
};
use crate::{
    net::{Circuit, Dialogue, Net},
    registers::location_in,
};

impl Switch {
    pub(super) fn on_access(&mut self, net: &mut Net, radio: Circuit, message: Radio) {
        let (imsi, vlr) = (net.directory.entry(radio.peer).imsi.clone(), net.me().partner);
        match message {
            Radio::Setup(setup) => self.on_setup(net, radio, &setup, false),
            Radio::EmergencySetup(setup) => self.on_setup(net, radio, &setup, true),
            Radio::PagingResponse(position) => self.end_pre_paging(net, radio, Some(position)),
            Radio::LocationUpdatingRequest(position) => {
                net.begin(vlr, Vlr::UpdateLocationArea(Presence { imsi, position }));
            }
            Radio::ImsiDetachIndication(_) => {
                net.begin(vlr, Vlr::DetachImsi(Identity { imsi }));
            }
            Radio::Register(request) => {
                self.requests.insert(net.begin(vlr, Vlr::RegisterForwarding(request)).id, radio);
            }
            _ => {}
        }
    }

    fn on_setup(&mut self, net: &mut Net, radio: Circuit, setup: &Setup, emergency: bool) {
        let iam = setup.to_iam(net.directory.entry(radio.peer).address.clone());
        self.admit(net, CallCase::Mo, iam, |ccf| ccf.start_originating(radio, setup, emergency));
    }

    pub(super) fn on_vlr(&mut self, net: &mut Net, vlr: Dialogue, message: Vlr) {
        match (message, self.requests.remove(&vlr.id)) {
            (Vlr::ObtainSubscriberInfo(request), _) => {
                let ms = net
                    .directory
                    .mobile(&request.imsi)
                    .filter(|ms| self.exchange.is_engaged(Some(*ms)));
                let state = if ms.is_some() {
                    SubscriberState::CamelBusy
                } else {
                    SubscriberState::AssumedIdle
                };
                let cell = ms
                    .and_then(|ms| self.exchange.positions.get(&ms))
                    .filter(|_| request.requested.current_location);
                let location_information = cell.map(|cell| LocationInformation {
                    current_location_retrieved: true,
                    ..location_in(*cell)
                });
                let info = SubscriberInfo {
                    subscriber_state: Some(state),
                    location_information,
                    ..SubscriberInfo::default()
                };
                net.send(vlr, Vlr::ObtainSubscriberInfoResult(info.into()));
            }
            (Vlr::SearchForMs(identity), _) => match net.directory.mobile(&identity.imsi) {
                Some(ms) if !self.exchange.is_engaged(Some(ms)) => {
                    let radio = net.page(ms);
                    net.circuit = Some(radio);
                    self.pre_paging
                        .insert(radio, (vlr, Some(net.start(TimerName::Paging, PAGING_TIME))));
                }
                _ => net.send(vlr, paging_failure(MapError::BusySubscriber, false)),
            },
            (Vlr::RegisterForwardingResult(it), Some(radio)) => {
                net.send(radio, Radio::ServiceResult(it))
            }
            (Vlr::RegisterForwardingError(it), Some(radio)) => {
                net.send(radio, Radio::ServiceError(it))
            }
            _ => {}
        }
    }

    /// `response` is her cell, unless the paging has timed out.
    pub(super) fn end_pre_paging(&mut self, net: &mut Net, radio: Circuit, response: Option<Cell>) {
        let Some((vlr, mut timer)) = self.pre_paging.remove(&radio) else { return };
        net.stop(&mut timer);
        let Some(position) = response else {
            return net.send(vlr, paging_failure(MapError::AbsentSubscriber, false));
        };
        self.exchange.positions.insert(radio.peer, position);
        let imsi = net.directory.entry(radio.peer).imsi.clone();
        net.send(vlr, Vlr::ProcessAccessRequest(Presence { imsi, position }));
    }
}
