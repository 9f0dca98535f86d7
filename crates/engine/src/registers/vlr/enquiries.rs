//! The VLR's answers outside calls: Provide Subscriber Info, short messages, USSD and call-backs.

use caravan_model::{
    Imsi,
    message::{
        Empty,
        map::{Failure, Identity, InfoRequest, Map, MapError, SubscriberInfo, SubscriberState},
        supplementary::MapSs,
        vlr::{SmsInfo, Vlr as B},
    },
};

use super::Vlr;
use crate::{
    directory::NodeId,
    net::{Dialogue, Net},
};

/// A question of the HLR that waits for the MSC.
#[derive(Clone, Debug, Hash)]
pub struct Enquiry {
    hlr: Dialogue,
    request: InfoRequest,
    is_paged: bool,
}

impl Vlr {
    pub(super) fn provide_subscriber_info(
        &mut self,
        net: &mut Net,
        hlr: Dialogue,
        request: InfoRequest,
    ) {
        let enquiry = Enquiry { hlr, request: request.clone(), is_paged: false };
        if !self.visitors.get(&request.imsi).is_some_and(|it| it.attached) {
            return net.send(
                hlr,
                Map::ProvideSubscriberInfoResult(self.known_of(net, &request.imsi).into()),
            );
        }
        let question = match request.requested.current_location {
            true => B::SearchForMs(Identity { imsi: request.imsi }),
            false => B::ObtainSubscriberInfo(request),
        };
        self.enquiries.insert(net.begin(net.me().partner, question).id, enquiry);
    }

    fn known_of(&self, net: &Net, imsi: &Imsi) -> SubscriberInfo {
        let unknown = || SubscriberInfo {
            subscriber_state: Some(SubscriberState::NotProvidedFromVlr),
            ..SubscriberInfo::default()
        };
        self.visitors.get(imsi).map_or_else(unknown, |it| it.subscriber_info(net))
    }

    pub(super) fn resume_enquiry(&mut self, net: &mut Net, mut enquiry: Enquiry, answer: B) {
        let B::ObtainSubscriberInfoResult(obtained) = answer else {
            if let B::ProcessAccessRequest(presence) = &answer {
                self.meet(net, presence);
                enquiry.is_paged = true;
            }
            let msc = net.begin(net.me().partner, B::ObtainSubscriberInfo(enquiry.request.clone()));
            self.enquiries.insert(msc.id, enquiry);
            return;
        };
        let mut info = self.known_of(net, &enquiry.request.imsi);
        info.subscriber_state = obtained.subscriber_state;
        if let Some(known) = &mut info.location_information {
            known.current_location_retrieved = enquiry.is_paged;
            if let Some(mut in_call) = obtained.location_information {
                in_call.vlr_number = known.vlr_number.take();
                *known = in_call;
            }
        }
        net.send(enquiry.hlr, Map::ProvideSubscriberInfoResult(info.into()));
    }

    pub(super) fn tell_sms_info(&self, net: &mut Net, msc: Dialogue, imsi: &Imsi) {
        let info = self
            .visitors
            .get(imsi)
            .map(|it| SmsInfo { data: it.data.clone(), subscriber_info: it.subscriber_info(net) });
        net.send(msc, info.map_or(B::Abort(Empty {}), |info| B::SmsInfo(info.into())));
    }

    /// The first message of a USSD or call-back dialogue.
    pub(super) fn on_supplementary(&mut self, net: &mut Net, from: Dialogue, message: MapSs) {
        let Some(ms) = message.subscriber().and_then(|it| net.directory.owner(it)) else { return };
        let is_detached =
            self.visitors.get(&net.directory.entry(ms).imsi).is_some_and(|it| !it.attached);
        match message.failed(Failure { error: MapError::AbsentSubscriber }) {
            _ if from.peer != NodeId::HLR => self.relay.open(net, from, NodeId::HLR, message),
            Some(absent) if is_detached => net.send(from, absent),
            _ => self.relay.open(net, from, net.me().partner, message),
        }
    }
}
