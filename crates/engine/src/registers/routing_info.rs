//! The HLR's side of a terminating call (TS 23.018 7.2.2, TS 23.078 4.6.9 and 4.6.16).

use std::sync::Arc;

use caravan_model::{
    csi::CsiKind,
    message::{
        indicators::DiversionTreatment,
        location::SubscriberData,
        map::{
            DeliveryOptions, Failure, ForwardingData, ForwardingReason, InfoRequest, Map, MapError,
            ProvideRoamingNumber, RequestedInfo, RoutingInfo, SendRoutingInfo,
        },
    },
};

use super::{
    Hlr,
    hlr::Home,
    profile::{forwarded, originating_csis, terminating_csi},
    provisioning::subscriber_data,
    restrictions,
};
use crate::net::{Dialogue, Net};

const LONGEST_E164: usize = 15;

#[derive(Clone, Debug, Hash)]
pub struct Interrogation {
    asker: Dialogue,
    data: Arc<SubscriberData>,
    diversion: Option<DiversionTreatment>,
    takes_long_numbers: bool,
    answer: Box<RoutingInfo>,
}

impl Interrogation {
    /// Puts her forwarding into the answer, and says whether she has any.
    fn forward(&mut self, net: &mut Net, reason: ForwardingReason) -> Result<bool, MapError> {
        self.answer.forwarding = forwarded(net, &self.data, reason, self.diversion)?;
        let is_too_long =
            |it: &mut ForwardingData| it.forwarded_to_number.digits().len() > LONGEST_E164;
        if !self.takes_long_numbers && self.answer.forwarding.take_if(is_too_long).is_some() {
            net.explain(
                "Her forwarding is not used: the number is too long for the asker",
                "TS 23.078 4.6.15.1",
            );
        }
        let is_forwarded = self.answer.forwarding.is_some();
        if is_forwarded {
            self.answer.csis = originating_csis(net, &self.data);
        }
        Ok(is_forwarded)
    }

    fn finish(self, net: &mut Net) {
        net.send(self.asker, Map::SendRoutingInfoResult(self.answer));
    }
}

impl Hlr {
    pub(super) fn send_routing_info(
        &mut self,
        net: &mut Net,
        asker: Dialogue,
        request: SendRoutingInfo,
    ) {
        if let Err(error) = self.interrogate(net, asker, request) {
            net.send(asker, Map::SendRoutingInfoError(Failure { error }));
        }
    }

    fn interrogate(
        &mut self,
        net: &mut Net,
        asker: Dialogue,
        request: SendRoutingInfo,
    ) -> Result<(), MapError> {
        let home = net.directory.owner(&request.msisdn).and_then(|ms| self.homes.get(&ms));
        let home = home.ok_or(MapError::UnknownSubscriber)?;
        let data = match request.support == self.support {
            true => home.for_gmsc.clone(),
            false => {
                let whose = (home.ms, &*home.subscriber);
                subscriber_data(&net.directory, whose, &request.support, CsiKind::T).into()
            }
        };
        admit(net, home, &data, &request)?;
        let answer = Box::new(RoutingInfo {
            imsi: data.imsi.clone(),
            basic_service: request.basic_service_group,
            carrier: data.carrier.clone(),
            vmsc_address: net
                .directory
                .entry(net.directory.entry(home.vlr).partner)
                .address
                .clone(),
            phases_in_vmsc: home.vlr_support.supported_camel_phases.clone(),
            csis_in_vmsc: home.vlr_support.offered_csis.clone(),
            ..RoutingInfo::default()
        });
        let t_csi = match request.suppress_t_csi {
            true => None,
            false => terminating_csi(net, &data, CsiKind::T, request.basic_service_group),
        };
        let diversion = request.call_diversion_treatment_indicator;
        let mut it = Interrogation {
            asker,
            data,
            diversion,
            takes_long_numbers: request.long_ftn_supported,
            answer,
        };
        let is_forwarded = it.forward(net, ForwardingReason::Unconditional)?;
        let question = match t_csi {
            Some(t_csi) => {
                // The service may forward the call, so O- and D-CSI travel with the T-CSI.
                if !is_forwarded {
                    it.answer.csis = originating_csis(net, &it.data);
                }
                it.answer.csis.t = Some(t_csi);
                it.answer.cug_subscription_flag = it.data.cug.is_some();
                Map::ProvideSubscriberInfo(InfoRequest {
                    imsi: it.data.imsi.clone(),
                    requested: RequestedInfo::LOCATION_AND_STATE,
                })
            }
            None if is_forwarded => {
                it.finish(net);
                return Ok(());
            }
            None => Map::ProvideRoamingNumber(Box::new(ProvideRoamingNumber {
                imsi: it.data.imsi.clone(),
                msisdn: request.msisdn,
                reference: request.reference,
                options: DeliveryOptions {
                    or_not_supported: request.scf_initiated || !net.plmn().optimal_routeing,
                    ..request.options
                },
                phases: request.support.supported_camel_phases,
                csis: request.support.offered_csis,
            })),
        };
        let vlr = net.begin(home.vlr, question);
        self.waiting.insert(vlr.id, it);
        Ok(())
    }

    pub(super) fn on_vlr(&mut self, net: &mut Net, vlr: Dialogue, message: Map) {
        let Some(mut waiting) = self.waiting.remove(&vlr.id) else { return };
        match message {
            Map::ProvideSubscriberInfoResult(info) => waiting.answer.subscriber_info = *info,
            Map::ProvideRoamingNumberResult(msrn) => {
                waiting.answer.roaming_number = Some(msrn.roaming_number)
            }
            Map::ProvideRoamingNumberError(failure)
                if waiting.forward(net, ForwardingReason::NotReachable) != Ok(true) =>
            {
                return net.send(waiting.asker, Map::SendRoutingInfoError(failure));
            }
            _ => {}
        }
        waiting.finish(net);
    }
}

/// What is checked before any CSI is looked at (TS 23.078 4.4.3.1.1.1).
fn admit(
    net: &mut Net,
    home: &Home,
    data: &SubscriberData,
    request: &SendRoutingInfo,
) -> Result<(), MapError> {
    if request.options.or_interrogation && !net.plmn().optimal_routeing {
        return Err(MapError::OrNotAllowed);
    }
    restrictions::provisioned(net, data, request.basic_service_group)?;
    if !request.suppress_incoming_call_barring {
        restrictions::incoming(net, data, home.vlr)?;
        // The fallback of a VT-CSI bars by what the VLR can run.
        restrictions::incoming(net, &home.for_vlr, home.vlr)?;
    }
    match request.suppress_services.as_ref().is_some_and(|it| !it.is_empty()) {
        true => Ok(()),
        false => restrictions::incoming_cug(net, data, &request.cug),
    }
}
