//! The VLR: its visitors, and how it gets and loses their data.

mod enquiries;
mod incoming;
mod outgoing;

use std::{collections::BTreeMap, sync::Arc};

use caravan_model::{
    Cell, DialogueId, Duration, Imsi, Number,
    csi::{CsiKind, MmEvent},
    message::{
        Empty, Message,
        location::{RestoreData, SubscriberData, UpdateLocation},
        map::{Identity, LocationInformation, Map, SubscriberInfo, SubscriberState},
        short_message::MapSms,
        vlr::{CallInfo, Presence, Vlr as B},
    },
};

use self::{enquiries::Enquiry, incoming::Arrival};
use super::{camel_support, note_mm_event, withdraw};
use crate::{
    directory::NodeId,
    net::{Dialogue, Net},
    relay::Relay,
};

#[derive(Clone, Debug, Default, Hash)]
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
    enquiries: BTreeMap<DialogueId, Enquiry>,
    /// The MSC's requests that wait for the HLR, by the dialogue with the HLR.
    relayed: BTreeMap<DialogueId, Dialogue>,
    relay: Relay,
}

#[derive(Clone, Debug, Hash)]
struct Visitor {
    data: Arc<SubscriberData>,
    attached: bool,
    position: Cell,
    last_contact: Duration,
    has_missed_sms: bool,
}

/// What is known of a mobile in this cell, before a VLR adds its number and the age.
pub fn location_in(cell: Cell) -> LocationInformation {
    LocationInformation {
        age_of_location_information: 0,
        vlr_number: None,
        cell_global_id: cell.global_id(),
        sai_present: cell.umts,
        current_location_retrieved: false,
    }
}

impl Visitor {
    fn call_info(&self) -> Box<CallInfo> {
        Box::new(CallInfo {
            imsi: self.data.imsi.clone(),
            msisdn: self.data.msisdn.clone(),
            services: self.data.services,
            cug_subscription_flag: self.data.cug.is_some(),
            carrier: self.data.carrier.clone(),
            ss_csi: self.data.csis.ss.clone(),
            ..CallInfo::default()
        })
    }

    fn location(&self, net: &Net) -> LocationInformation {
        let minutes = (net.now - self.last_contact).secs() / 60;
        LocationInformation {
            age_of_location_information: minutes.min(32767) as u16,
            vlr_number: Some(net.me().address.clone()),
            ..location_in(self.position)
        }
    }

    fn subscriber_info(&self, net: &Net) -> SubscriberInfo {
        SubscriberInfo {
            subscriber_state: Some(match self.attached {
                true => SubscriberState::AssumedIdle,
                false => SubscriberState::NetDetNotReachable,
            }),
            location_information: Some(self.location(net)),
            ..SubscriberInfo::default()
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
            has_missed_sms: false,
        };
        self.visitors.entry(data.imsi.clone()).or_insert_with(fresh).data = data.clone();
    }

    /// It loses the subscribers' data. Calls in progress go on.
    pub fn restart(&mut self) {
        self.visitors.clear();
    }

    pub fn receive(&mut self, net: &mut Net, dialogue: Dialogue, message: Message) {
        let Some(message) = self.relay.pass(net, dialogue, message) else { return };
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
            Message::Vlr(B::UpdateLocationArea(it) | B::SendInfoForMoSms(it)) => (&it.imsi, true),
            Message::Vlr(B::SendInfoForMtSms(it)) => (&it.imsi, false),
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
            Message::Vlr(message) => match self.enquiries.remove(&dialogue.id) {
                Some(enquiry) => self.resume_enquiry(net, enquiry, message),
                None => self.on_msc(net, dialogue, message),
            },
            Message::MapSs(message) => self.on_supplementary(net, dialogue, message),
            _ => {}
        }
    }

    fn on_hlr(&mut self, net: &mut Net, hlr: Dialogue, message: Map) {
        match message {
            Map::ProvideRoamingNumber(request) => self.provide_roaming_number(net, hlr, *request),
            Map::ProvideSubscriberInfo(request) => self.provide_subscriber_info(net, hlr, request),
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
                match self.fetching.remove(&hlr.id) {
                    Some((_, Message::Vlr(B::UpdateLocationArea(presence)))) => {
                        self.meet(net, &presence);
                        self.note(net, &presence.imsi, MmEvent::OtherVlr);
                    }
                    Some((asker, message)) => self.serve(net, asker, message),
                    None => {}
                }
            }
            Map::DeleteSubscriberData(withdrawal) => {
                if let Some(visitor) = self.visitors.get_mut(&withdrawal.imsi) {
                    withdraw(Arc::make_mut(&mut visitor.data), &withdrawal);
                }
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

    fn on_msc(&mut self, net: &mut Net, msc: Dialogue, message: B) {
        match message {
            B::UpdateLocationArea(presence) => {
                let was_attached = self.visitors.get(&presence.imsi).is_some_and(|it| it.attached);
                self.meet(net, &presence);
                self.note(
                    net,
                    &presence.imsi,
                    if was_attached { MmEvent::SameVlr } else { MmEvent::ImsiAttach },
                );
            }
            B::DetachImsi(Identity { imsi }) => {
                self.visitors.entry(imsi.clone()).and_modify(|it| it.attached = false);
                self.note(net, &imsi, MmEvent::ImsiDetach);
            }
            B::SendInfoForMoSms(presence) => {
                self.meet(net, &presence);
                self.tell_sms_info(net, msc, &presence.imsi);
            }
            B::SendInfoForMtSms(Identity { imsi }) => self.tell_sms_info(net, msc, &imsi),
            B::SmsNotDelivered(Identity { imsi }) => {
                self.visitors.entry(imsi).and_modify(|it| it.has_missed_sms = true);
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

    fn note(&self, net: &mut Net, imsi: &Imsi, event: MmEvent) {
        if let Some(visitor) = self.visitors.get(imsi) {
            note_mm_event(net, &visitor.data, event, visitor.subscriber_info(net));
        }
    }

    /// Any radio contact shows that she is attached, and where.
    fn meet(&mut self, net: &mut Net, presence: &Presence) {
        if let Some(visitor) = self.visitors.get_mut(&presence.imsi) {
            (visitor.attached, visitor.position) = (true, presence.position);
            visitor.last_contact = net.now;
            if std::mem::take(&mut visitor.has_missed_sms) {
                net.begin(NodeId::HLR, MapSms::Ready(Identity { imsi: presence.imsi.clone() }));
            }
        }
    }
}
