//! The VLR (TS 23.018 7.1.2, 7.2.3 and 7.3.2).

use std::{collections::BTreeMap, sync::Arc};

use caravan_model::{
    Cell, DialogueId, Duration, Imsi, Number,
    message::{
        map::{
            CallReference, Failure, ForwardingReason, LocationInformation, Map, MapError,
            ProvideRoamingNumber, RoamingNumber, SubscriberInfo, SubscriberState,
        },
        vlr::{CallInfo, IncomingCall, OutgoingCall, Presence, Vlr as B},
    },
};

use super::Profile;
use crate::net::{Dialogue, Net};

const DEFAULT_NO_REPLY_TIME: Duration = Duration::from_secs(20);

#[derive(Clone, Debug, Default)]
pub struct Vlr {
    visitors: BTreeMap<Imsi, Visitor>,
    roaming_numbers: BTreeMap<Number, (Imsi, CallReference)>,
    roaming_serial: u32,
    /// Terminating calls that may yet be forwarded.
    incoming: BTreeMap<DialogueId, Imsi>,
    /// The HLR's questions that wait for the MSC, by the dialogue with the MSC.
    enquiries: BTreeMap<DialogueId, (Dialogue, SubscriberInfo)>,
}

#[derive(Clone, Debug)]
struct Visitor {
    profile: Arc<Profile>,
    attached: bool,
    position: Cell,
    last_contact: Duration,
}

impl Visitor {
    fn call_info(&self) -> Box<CallInfo> {
        Box::new(CallInfo {
            imsi: self.profile.imsi.clone(),
            msisdn: self.profile.msisdn.clone(),
            ..CallInfo::default()
        })
    }

    fn location(&self, net: &Net) -> LocationInformation {
        let minutes = (net.now - self.last_contact).secs() / 60;
        LocationInformation {
            age_of_location_information: minutes.min(32767) as u16,
            vlr_number: Some(net.me().address.clone()),
            cell_global_id: self.position.global_id(),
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

    /// Forwards a call that she did not take, or fails it.
    fn miss(
        &self,
        net: &mut Net,
        msc: Dialogue,
        error: MapError,
        reference: Option<CallReference>,
    ) {
        let reason = match error {
            MapError::BusySubscriber => ForwardingReason::Busy,
            MapError::NoSubscriberReply => ForwardingReason::NoReply,
            _ => ForwardingReason::NotReachable,
        };
        let Some(forwarding) = self.profile.forwarded(reason) else {
            return net.send(msc, B::SendInfoForIncomingCallError(Failure { error }));
        };
        let mut info = self.call_info();
        info.forwarding = Some(forwarding);
        info.csis = self.profile.originating_csis(net);
        info.reference = reference;
        net.send(msc, B::SendInfoForIncomingCallResult(info));
    }
}

impl Vlr {
    pub fn insert(&mut self, profile: Profile) {
        let visitor = Visitor {
            profile: Arc::new(profile),
            attached: true,
            position: Cell::default(),
            last_contact: Duration::ZERO,
        };
        self.visitors.insert(visitor.profile.imsi.clone(), visitor);
    }

    pub fn receive_from_hlr(&mut self, net: &mut Net, hlr: Dialogue, message: Map) {
        match message {
            Map::ProvideRoamingNumber(request) => self.provide_roaming_number(net, hlr, *request),
            Map::ProvideSubscriberInfo(identity) => {
                let visitor = self.visitors.get(&identity.imsi);
                let info = visitor.map(|it| it.subscriber_info(net)).unwrap_or_default();
                if visitor.is_some_and(|it| it.attached) {
                    let msc = net.begin(net.me().partner, B::ObtainSubscriberInfo(identity));
                    self.enquiries.insert(msc.id, (hlr, info));
                } else {
                    net.send(hlr, Map::ProvideSubscriberInfoResult(info.into()));
                }
            }
            _ => {}
        }
    }

    pub fn receive_from_msc(&mut self, net: &mut Net, msc: Dialogue, message: B) {
        match message {
            B::SendInfoForOutgoingCall(call) => self.outgoing_call(net, msc, &call),
            B::SendInfoForIncomingCall(call) => self.incoming_call(net, msc, *call),
            B::ProcessAccessRequest(presence) => {
                if let Some(visitor) = self.meet(net, &presence) {
                    let mut info = visitor.call_info();
                    let no_reply = visitor.profile.forwarding.no_reply.as_ref();
                    info.no_reply_condition_time =
                        no_reply.map(|it| it.after.unwrap_or(DEFAULT_NO_REPLY_TIME));
                    info.subscriber_info.location_information = Some(visitor.location(net));
                    net.send(msc, B::CompleteCall(info));
                }
            }
            B::PageMsError(failure) | B::CompleteCallError(failure) => {
                let imsi = self.incoming.remove(&msc.id);
                if let Some(visitor) = imsi.and_then(|imsi| self.visitors.get(&imsi)) {
                    visitor.miss(net, msc, failure.error, None);
                }
            }
            B::CompleteCallResult(_) | B::Abort(_) => {
                self.incoming.remove(&msc.id);
            }
            B::ObtainSubscriberInfoResult(obtained) => {
                if let Some((hlr, mut info)) = self.enquiries.remove(&msc.id) {
                    info.subscriber_state = obtained.subscriber_state;
                    net.send(hlr, Map::ProvideSubscriberInfoResult(info.into()));
                }
            }
            B::UpdateLocationArea(presence) => {
                self.meet(net, &presence);
            }
            B::DetachImsi(identity) => {
                if let Some(visitor) = self.visitors.get_mut(&identity.imsi) {
                    visitor.attached = false;
                }
            }
            _ => {}
        }
    }

    /// Any radio contact shows that she is attached, and where.
    fn meet(&mut self, net: &Net, presence: &Presence) -> Option<&Visitor> {
        let visitor = self.visitors.get_mut(&presence.imsi)?;
        visitor.attached = true;
        visitor.position = presence.position;
        visitor.last_contact = net.now;
        Some(visitor)
    }

    fn outgoing_call(&mut self, net: &mut Net, msc: Dialogue, call: &OutgoingCall) {
        let visitor = match call.suppress_o_csi {
            true => self.visitors.get(&call.caller.imsi),
            false => self.meet(net, &call.caller),
        };
        let Some(visitor) = visitor else { return };
        let mut info = visitor.call_info();
        if !call.suppress_o_csi {
            info.csis = visitor.profile.originating_csis(net);
            info.subscriber_info.location_information = Some(visitor.location(net));
        }
        net.send(msc, B::CompleteCall(info));
    }

    fn provide_roaming_number(
        &mut self,
        net: &mut Net,
        hlr: Dialogue,
        request: ProvideRoamingNumber,
    ) {
        if !self.visitors.get(&request.imsi).is_some_and(|it| it.attached) {
            let error = MapError::AbsentSubscriber;
            return net.send(hlr, Map::ProvideRoamingNumberError(Failure { error }));
        }
        self.roaming_serial += 1;
        let roaming_number = net.directory.roaming_number(net.here, self.roaming_serial);
        self.roaming_numbers.insert(roaming_number.clone(), (request.imsi, request.reference));
        net.send(hlr, Map::ProvideRoamingNumberResult(RoamingNumber { roaming_number }));
    }

    fn incoming_call(&mut self, net: &mut Net, msc: Dialogue, call: IncomingCall) {
        let lent = call.msrn.and_then(|msrn| self.roaming_numbers.remove(&msrn));
        let (imsi, reference) = lent.unzip();
        let Some(visitor) = imsi.or(call.imsi).and_then(|imsi| self.visitors.get(&imsi)) else {
            let error = MapError::UnallocatedRoamingNumber;
            return net.send(msc, B::SendInfoForIncomingCallError(Failure { error }));
        };
        let mut info = visitor.call_info();
        info.reference = reference;
        if !call.suppress_vt_csi
            && let Some(vt_csi) = visitor.profile.terminating_csi(net, call.basic_service)
        {
            info.csis = visitor.profile.originating_csis(net);
            info.csis.vt = Some(vt_csi);
            info.subscriber_info = visitor.subscriber_info(net);
            net.send(msc, B::ContinueCamelHandling(info));
        } else if visitor.attached {
            self.incoming.insert(msc.id, info.imsi.clone());
            net.send(msc, B::PageMs(info));
        } else {
            visitor.miss(net, msc, MapError::AbsentSubscriber, info.reference);
        }
    }
}
