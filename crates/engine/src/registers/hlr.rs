//! The HLR's side of a terminating call (TS 23.018 7.2.2).

use std::{collections::BTreeMap, sync::Arc};

use caravan_model::{
    DialogueId, Number,
    message::map::{
        Failure, ForwardingData, ForwardingReason, Identity, Map, MapError, ProvideRoamingNumber,
        RoutingInfo, SendRoutingInfo,
    },
};

use super::Profile;
use crate::net::{Dialogue, Net};

#[derive(Clone, Debug, Default)]
pub struct Hlr {
    profiles: BTreeMap<Number, Arc<Profile>>,
    /// Interrogations that wait for a VLR, by the dialogue with that VLR.
    waiting: BTreeMap<DialogueId, Interrogation>,
}

#[derive(Clone, Debug)]
struct Interrogation {
    gmsc: Dialogue,
    profile: Arc<Profile>,
    answer: Box<RoutingInfo>,
}

impl Interrogation {
    fn forward(&mut self, net: &mut Net, forwarding: ForwardingData) {
        self.answer.csis = self.profile.originating_csis(net);
        self.answer.forwarding = Some(forwarding);
    }

    fn finish(self, net: &mut Net) {
        net.send(self.gmsc, Map::SendRoutingInfoResult(self.answer));
    }
}

impl Hlr {
    pub fn insert(&mut self, profile: Profile) {
        self.profiles.insert(profile.msisdn.clone(), Arc::new(profile));
    }

    pub fn receive(&mut self, net: &mut Net, dialogue: Dialogue, message: Map) {
        if let Map::SendRoutingInfo(request) = message {
            return self.send_routing_info(net, dialogue, *request);
        }
        let Some(mut waiting) = self.waiting.remove(&dialogue.id) else {
            return;
        };
        match message {
            Map::ProvideSubscriberInfoResult(info) => waiting.answer.subscriber_info = *info,
            Map::ProvideRoamingNumberResult(msrn) => {
                waiting.answer.roaming_number = Some(msrn.roaming_number)
            }
            Map::ProvideRoamingNumberError(failure) => {
                match waiting.profile.forwarded(ForwardingReason::NotReachable) {
                    Some(forwarding) => waiting.forward(net, forwarding),
                    None => return net.send(waiting.gmsc, Map::SendRoutingInfoError(failure)),
                }
            }
            _ => {}
        }
        waiting.finish(net);
    }

    fn send_routing_info(&mut self, net: &mut Net, gmsc: Dialogue, request: SendRoutingInfo) {
        let Some(profile) = self.profiles.get(&request.msisdn) else {
            let error = MapError::UnknownSubscriber;
            return net.send(gmsc, Map::SendRoutingInfoError(Failure { error }));
        };
        let imsi = profile.imsi.clone();
        let answer = Box::new(RoutingInfo { imsi: imsi.clone(), ..RoutingInfo::default() });
        let mut interrogation = Interrogation { gmsc, profile: profile.clone(), answer };
        let t_csi = match request.suppress_t_csi {
            true => None,
            false => profile.terminating_csi(net, request.basic_service_group),
        };
        let unconditional = profile.forwarded(ForwardingReason::Unconditional);
        let question = match (t_csi, unconditional) {
            (Some(t_csi), forwarding) => {
                // The service may forward the call, so O- and D-CSI travel with the T-CSI.
                interrogation.answer.csis = profile.originating_csis(net);
                interrogation.answer.csis.t = Some(t_csi);
                interrogation.answer.forwarding = forwarding;
                Map::ProvideSubscriberInfo(Identity { imsi })
            }
            (None, Some(forwarding)) => {
                interrogation.forward(net, forwarding);
                return interrogation.finish(net);
            }
            (None, None) => Map::ProvideRoamingNumber(Box::new(ProvideRoamingNumber {
                imsi,
                msisdn: request.msisdn,
                reference: request.reference,
            })),
        };
        let vlr = net.begin(profile.vlr, question);
        self.waiting.insert(vlr.id, interrogation);
    }
}
