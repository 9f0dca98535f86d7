//! An MSC or a GMSC: finds the call and call segment that each event belongs to.

mod bcsm;
mod call;
mod camel;
mod initial_dp;
mod legs;
mod originating;
mod paging;
mod terminating;
mod trigger;

use std::collections::{BTreeMap, BTreeSet};

use caravan_model::{
    BcsmId, Cell,
    bcsm::CallCase,
    message::{
        Message,
        access::Radio,
        isup::{Iam, Isup},
        map::{Identity, SubscriberInfo, SubscriberState},
        vlr::{Presence, Vlr},
    },
    network::Role,
};

use self::call::{Call, CallSegment, Ccf};
use crate::{
    directory::NodeId,
    net::{Channel, Circuit, Envelope, Net, Timer},
    scf::too_late,
};

#[derive(Clone, Debug, Default)]
pub struct Switch {
    /// Boxed, since a map's smallest node has room for eleven.
    calls: BTreeMap<BcsmId, Box<Call>>,
    index: Index,
}

#[derive(Clone, Debug, Default)]
struct Index {
    owners: BTreeMap<Channel, BcsmId>,
    /// The radio connections that calls hold, by mobile.
    radio: BTreeMap<NodeId, BTreeSet<Circuit>>,
}

impl Index {
    fn engage(&mut self, radio: Circuit) {
        self.radio.entry(radio.peer).or_default().insert(radio);
    }

    fn is_engaged(&self, ms: Option<NodeId>) -> bool {
        ms.is_some_and(|ms| self.radio.contains_key(&ms))
    }
}

fn presence(net: &Net, ms: NodeId, position: Cell) -> Presence {
    let imsi = net.directory.entry(ms).imsi.clone();
    Presence { imsi, position }
}

impl Switch {
    /// The circuits that share a call segment with this one.
    pub fn joined_to(&self, circuit: Circuit) -> impl Iterator<Item = Circuit> {
        let call = self.index.owners.get(&circuit.into()).and_then(|id| self.calls.get(id));
        let segment = call.and_then(|call| call.segments.iter().find(|it| it.uses(circuit.into())));
        let legs = segment.into_iter().flat_map(|segment| &segment.legs);
        legs.filter_map(|leg| leg.circuit).filter(move |other| *other != circuit)
    }

    pub fn receive(&mut self, net: &mut Net, envelope: Envelope) {
        let (channel, closes) = (envelope.channel, envelope.closes_dialogue());
        let mut forwarder = envelope.forwarder;
        for part in envelope.parts {
            net.because = part.record;
            if let Channel::Circuit(circuit) = channel {
                net.acknowledge(circuit, &part.message);
            }
            let mut unread = Some(part.message);
            if let Some(&call) = self.index.owners.get(&channel) {
                self.on_segments(
                    net,
                    call,
                    |segment| segment.uses(channel),
                    |ccf| {
                        if let Some(message) = unread.take() {
                            ccf.receive(channel, message, closes);
                        }
                    },
                );
            }
            match (unread, channel) {
                (Some(Message::Isup(Isup::Iam(iam))), Channel::Circuit(circuit)) => {
                    let case = match net.me().role {
                        _ if forwarder.is_some() => CallCase::Mf,
                        Role::Gmsc => CallCase::Mt,
                        _ => CallCase::Vt,
                    };
                    self.admit(net, case, *iam, |ccf| match forwarder.take() {
                        Some(forwarder) => ccf.start_forwarded(circuit, *forwarder),
                        None => ccf.start_terminating(circuit),
                    });
                }
                (Some(Message::Radio(message)), Channel::Circuit(circuit)) => {
                    self.on_access(net, circuit, message)
                }
                (Some(Message::Vlr(Vlr::ObtainSubscriberInfo(identity))), _) => {
                    let info = SubscriberInfo {
                        subscriber_state: Some(
                            match self.index.is_engaged(net.directory.mobile(&identity.imsi)) {
                                true => SubscriberState::CamelBusy,
                                false => SubscriberState::AssumedIdle,
                            },
                        ),
                        location_information: None,
                    };
                    net.send(channel, Vlr::ObtainSubscriberInfoResult(info.into()));
                }
                (Some(Message::Instruction(instruction)), _) => too_late(net, &instruction),
                _ => {}
            }
        }
    }

    /// A radio message that belongs to no call yet.
    fn on_access(&mut self, net: &mut Net, circuit: Circuit, message: Radio) {
        let (ms, vlr) = (circuit.peer, net.me().partner);
        let emergency = matches!(message, Radio::EmergencySetup(_));
        match message {
            Radio::Setup(setup) | Radio::EmergencySetup(setup) => {
                let caller = net.directory.entry(ms).address.clone();
                let iam = Iam::new(caller, setup.called.unwrap_or_default(), setup.basic_service);
                let position = setup.position.unwrap_or_default();
                self.admit(net, CallCase::Mo, iam, |ccf| {
                    ccf.start_originating(circuit, position, emergency)
                });
            }
            Radio::LocationUpdatingRequest(position) => {
                net.begin(vlr, Vlr::UpdateLocationArea(presence(net, ms, position)));
            }
            Radio::ImsiDetachIndication(_) => {
                let imsi = net.directory.entry(ms).imsi.clone();
                net.begin(vlr, Vlr::DetachImsi(Identity { imsi }));
            }
            _ => {}
        }
    }

    fn admit(&mut self, net: &mut Net, case: CallCase, iam: Iam, start: impl FnMut(&mut Ccf)) {
        let id = net.new_bcsm();
        self.calls.insert(id, Box::new(Call::new(id, case, iam)));
        self.on_segments(net, id, |_| true, start);
    }

    pub fn expire(&mut self, net: &mut Net, timer: Timer) {
        if let Some(site) = net.site {
            self.on_segments(
                net,
                site.bcsm,
                |segment| segment.id == site.segment,
                |ccf| ccf.expire(timer),
            );
        }
    }

    /// Runs call control for the chosen segments of a call, then clears away what has ended.
    fn on_segments(
        &mut self,
        net: &mut Net,
        id: BcsmId,
        chosen: impl Fn(&CallSegment) -> bool,
        mut act: impl FnMut(&mut Ccf),
    ) {
        let Some(call) = self.calls.get_mut(&id) else { return };
        for segment in call.segments.iter_mut().filter(|segment| chosen(segment)) {
            let mut ccf = Ccf::new(net, &mut self.index, &mut call.data, segment);
            act(&mut ccf);
            ccf.catch_up();
        }
        call.segments.retain(|segment| !segment.legs.is_empty());
        if call.segments.is_empty() {
            for channel in &call.data.channels {
                self.index.owners.remove(channel);
            }
            self.calls.remove(&id);
        }
    }
}
