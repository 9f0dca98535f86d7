//! The VLR: its visitors, and how it gets and loses their data.

mod incoming;
mod outgoing;

use std::{collections::BTreeMap, sync::Arc};

use caravan_model::{
    Cell, DialogueId, Duration, Imsi, Number,
    csi::CsiKind,
    message::{
        Empty, Message,
        location::{DeleteSubscriberData, Omission, RestoreData, SubscriberData, UpdateLocation},
        map::{LocationInformation, Map, SubscriberInfo, SubscriberState},
        vlr::{CallInfo, Presence, Vlr as B},
    },
};

use self::incoming::Arrival;
use super::camel_support;
use crate::{
    directory::NodeId,
    net::{Dialogue, Net},
};

#[derive(Clone, Debug, Default)]
pub struct Vlr {
    visitors: BTreeMap<Imsi, Visitor>,
    /// Requests that wait for a subscriber's data, by the dialogue with the HLR.
    fetching: BTreeMap<DialogueId, (Dialogue, Message)>,
    roaming_numbers: BTreeMap<Number, Arrival>,
    roaming_serial: u32,
    /// Terminating calls that may yet be forwarded.
    incoming: BTreeMap<DialogueId, Arrival>,
    /// The HLR's requests for a roaming number that wait for paging, by the dialogue with the MSC.
    pre_paging: BTreeMap<DialogueId, (Dialogue, Arrival)>,
    /// The HLR's questions that wait for the MSC, by the dialogue with the MSC.
    enquiries: BTreeMap<DialogueId, (Dialogue, SubscriberInfo)>,
    /// The MSC's requests that wait for the HLR, by the dialogue with the HLR.
    relayed: BTreeMap<DialogueId, Dialogue>,
}

#[derive(Clone, Debug)]
struct Visitor {
    data: Arc<SubscriberData>,
    attached: bool,
    position: Cell,
    last_contact: Duration,
}

impl Visitor {
    fn call_info(&self) -> Box<CallInfo> {
        Box::new(CallInfo {
            imsi: self.data.imsi.clone(),
            msisdn: self.data.msisdn.clone(),
            services: self.data.services,
            cug_subscription_flag: self.data.cug.is_some(),
            carrier: self.data.carrier.clone(),
            ..CallInfo::default()
        })
    }

    fn location(&self, net: &Net) -> LocationInformation {
        let minutes = (net.now - self.last_contact).secs() / 60;
        LocationInformation {
            age_of_location_information: minutes.min(32767) as u16,
            vlr_number: Some(net.me().address.clone()),
            cell_global_id: self.position.global_id(),
            sai_present: self.position.umts,
        }
    }

    fn subscriber_info(&self, net: &Net) -> SubscriberInfo {
        SubscriberInfo {
            subscriber_state: Some(match self.attached {
                true => SubscriberState::AssumedIdle,
                false => SubscriberState::NetDetNotReachable,
            }),
            location_information: Some(self.location(net)),
        }
    }
}

impl Vlr {
    pub fn admit(&mut self, data: Arc<SubscriberData>) {
        let fresh = || Visitor {
            data: data.clone(),
            attached: true,
            position: Cell::default(),
            last_contact: Duration::ZERO,
        };
        self.visitors.entry(data.imsi.clone()).or_insert_with(fresh).data = data.clone();
    }

    /// It loses the subscribers' data. Calls in progress go on.
    pub fn restart(&mut self) {
        self.visitors.clear();
    }

    pub fn receive(&mut self, net: &mut Net, dialogue: Dialogue, message: Message) {
        match self.missing_data(net, &message) {
            Some(request) => {
                let hlr = net.begin(NodeId::HLR, request);
                self.fetching.insert(hlr.id, (dialogue, message));
            }
            None => self.serve(net, dialogue, message),
        }
    }

    /// What to ask the HLR first, if a message is about someone who is not known here.
    fn missing_data(&self, net: &Net, message: &Message) -> Option<Map> {
        let (imsi, is_present) = match message {
            Message::Vlr(B::UpdateLocationArea(it)) => (&it.imsi, true),
            Message::Vlr(B::SendInfoForOutgoingCall(it)) => (&it.caller.imsi, true),
            Message::Vlr(
                B::SendInfoForIca(it)
                | B::SendInfoForReconnectedCall(it)
                | B::SendInfoForMtReconnectedCall(it),
            ) => (&it.caller.imsi, false),
            Message::Map(Map::ProvideRoamingNumber(it)) => (&it.imsi, false),
            _ => return None,
        };
        if self.visitors.contains_key(imsi) {
            return None;
        }
        let (imsi, support) = (imsi.clone(), camel_support(net.plmn(), CsiKind::Vt));
        if !is_present {
            return Some(Map::RestoreData(RestoreData { imsi, support }.into()));
        }
        let msc_number = net.directory.entry(net.me().partner).address.clone();
        let vlr_number = net.me().address.clone();
        Some(Map::UpdateLocation(UpdateLocation { imsi, msc_number, vlr_number, support }.into()))
    }

    fn serve(&mut self, net: &mut Net, dialogue: Dialogue, message: Message) {
        match message {
            Message::Map(message) => self.on_hlr(net, dialogue, message),
            Message::Vlr(message) => self.on_msc(net, dialogue, message),
            _ => {}
        }
    }

    fn on_hlr(&mut self, net: &mut Net, hlr: Dialogue, message: Map) {
        match message {
            Map::ProvideRoamingNumber(request) => self.provide_roaming_number(net, hlr, *request),
            Map::ProvideSubscriberInfo(identity) => {
                let visitor = self.visitors.get(&identity.imsi);
                let info = visitor.map_or(NOT_PROVIDED, |it| it.subscriber_info(net));
                if visitor.is_some_and(|it| it.attached) {
                    let msc = net.begin(net.me().partner, B::ObtainSubscriberInfo(identity));
                    self.enquiries.insert(msc.id, (hlr, info));
                } else {
                    net.send(hlr, Map::ProvideSubscriberInfoResult(info.into()));
                }
            }
            Map::InsertSubscriberData(data) => {
                if self.fetching.contains_key(&hlr.id) || self.visitors.contains_key(&data.imsi) {
                    self.admit(data);
                }
                net.send(
                    hlr,
                    Map::InsertSubscriberDataResult(camel_support(net.plmn(), CsiKind::Vt)),
                );
            }
            Map::UpdateLocationResult(_) | Map::RestoreDataResult(_) => {
                if let Some((asker, message)) = self.fetching.remove(&hlr.id) {
                    self.serve(net, asker, message);
                }
            }
            Map::DeleteSubscriberData(withdrawal) => {
                self.withdraw(&withdrawal);
                net.send(hlr, Map::DeleteSubscriberDataResult(Empty {}));
            }
            Map::CancelLocation(identity) => {
                self.visitors.remove(&identity.imsi);
                net.send(hlr, Map::CancelLocationResult(Empty {}));
            }
            Map::RegisterSsResult(it) => self.relay(net, hlr, B::RegisterForwardingResult(it)),
            Map::RegisterSsError(it) => self.relay(net, hlr, B::RegisterForwardingError(it)),
            _ => {}
        }
    }

    fn relay(&mut self, net: &mut Net, hlr: Dialogue, answer: B) {
        if let Some(msc) = self.relayed.remove(&hlr.id) {
            net.send(msc, answer);
        }
    }

    fn withdraw(&mut self, withdrawal: &DeleteSubscriberData) {
        let Some(visitor) = self.visitors.get_mut(&withdrawal.imsi) else { return };
        let SubscriberData { csis, tif_csi, omissions, .. } = Arc::make_mut(&mut visitor.data);
        let is_named = |kind| withdrawal.specific.as_ref().is_none_or(|it| it.contains(&kind));
        *tif_csi &= !is_named(CsiKind::Tif);
        for (kind, csi) in
            [(CsiKind::O, &mut csis.o), (CsiKind::D, &mut csis.d), (CsiKind::Vt, &mut csis.vt)]
        {
            if csi.take_if(|_| is_named(kind)).is_some() {
                let reason = format!("{kind} has been withdrawn by the HLR");
                omissions.push(Omission { kind, dp: Some(kind.first_tdp()), reason });
            }
        }
    }

    fn on_msc(&mut self, net: &mut Net, msc: Dialogue, message: B) {
        match message {
            B::UpdateLocationArea(presence) => self.meet(net, &presence),
            B::DetachImsi(identity) => {
                self.visitors.entry(identity.imsi).and_modify(|it| it.attached = false);
            }
            B::ObtainSubscriberInfoResult(obtained) => {
                if let Some((hlr, mut info)) = self.enquiries.remove(&msc.id) {
                    info.subscriber_state = obtained.subscriber_state;
                    net.send(hlr, Map::ProvideSubscriberInfoResult(info.into()));
                }
            }
            B::RegisterForwarding(request) => {
                self.relayed.insert(net.begin(NodeId::HLR, Map::RegisterSs(request)).id, msc);
            }
            B::SendInfoForOutgoingCall(_)
            | B::SendInfoForIca(_)
            | B::SendInfoForReconnectedCall(_)
            | B::SendInfoForMtReconnectedCall(_) => self.on_outgoing(net, msc, &message),
            message => self.on_incoming(net, msc, message),
        }
    }

    /// Any radio contact shows that she is attached, and where.
    fn meet(&mut self, net: &Net, presence: &Presence) {
        if let Some(visitor) = self.visitors.get_mut(&presence.imsi) {
            (visitor.attached, visitor.position) = (true, presence.position);
            visitor.last_contact = net.now;
        }
    }
}

const NOT_PROVIDED: SubscriberInfo = SubscriberInfo {
    subscriber_state: Some(SubscriberState::NotProvidedFromVlr),
    location_information: None,
};
