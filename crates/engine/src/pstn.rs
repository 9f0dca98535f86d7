//! The fixed network, as one exchange with no CAMEL.

use std::collections::BTreeMap;

use caravan_model::{
    Cause,
    message::{
        Message,
        access::{Line, Setup},
        isup::{Iam, Isup},
    },
    network::Role,
    record::TimerName,
};

use crate::{
    directory::NodeId,
    net::{Circuit, Medium, Net, Signal, Timer},
};

#[derive(Clone, Debug, Default)]
pub struct Pstn {
    /// Each circuit of a call, by the other one.
    joined: BTreeMap<Circuit, Circuit>,
    /// The outgoing circuits on which a telephone rings. One of our own lines has a timer.
    ringing: BTreeMap<Circuit, Option<Timer>>,
    timed: BTreeMap<u64, Circuit>,
}

impl Pstn {
    pub fn joined_to(&self, circuit: Circuit) -> Option<Circuit> {
        self.joined.get(&circuit).copied()
    }

    pub fn receive(&mut self, net: &mut Net, circuit: Circuit, message: Message) {
        net.acknowledge(circuit, &message);
        match message {
            Message::Isup(Isup::Iam(iam)) => self.route(net, circuit, *iam),
            Message::Line(Line::Setup(setup)) => {
                let caller = net.directory.entry(circuit.peer).address.clone();
                let called = net.plmn().plan().routable(&setup.called.unwrap_or_default());
                self.route(net, circuit, Iam::new(caller, called, setup.basic_service));
            }
            _ => {
                if let Some(signal) = Signal::of(&message) {
                    self.relay(net, circuit, signal);
                }
            }
        }
    }

    fn route(&mut self, net: &mut Net, incoming: Circuit, iam: Iam) {
        let Some(owner) = net.directory.owner(&iam.called_party_number) else {
            net.explain(
                format!("Nobody has the number {}", iam.called_party_number),
                "ITU-T Q.850",
            );
            return net.signal(incoming, Signal::Release(Cause::UNALLOCATED_NUMBER));
        };
        let (outgoing, message): (_, Message) = match net.directory.entry(owner).role {
            Role::Line => {
                let setup = Setup {
                    calling: Some(iam.calling_party_number),
                    basic_service: iam.basic_service,
                    ..Setup::default()
                };
                (net.seize(owner, Medium::Line), Line::Setup(setup.into()).into())
            }
            _ => (net.seize(NodeId::GMSC, Medium::Trunk), Isup::Iam(iam.into()).into()),
        };
        net.send(outgoing, message);
        self.joined.extend([(incoming, outgoing), (outgoing, incoming)]);
    }

    fn relay(&mut self, net: &mut Net, from: Circuit, mut signal: Signal) {
        let Some(to) = self.joined_to(from) else { return };
        match signal {
            Signal::Alerting if self.ringing.contains_key(&from) => signal = Signal::AlertingAgain,
            Signal::Alerting => {
                let own_line = from.medium == Medium::Line;
                let timer = own_line.then(|| net.start(TimerName::NoAnswer, net.plmn().no_answer));
                self.timed.extend(timer.map(|timer| (timer.serial, from)));
                self.ringing.insert(from, timer);
            }
            Signal::Answer => self.stop_ringing(net, from),
            Signal::Release(_) => {
                for circuit in [from, to] {
                    self.stop_ringing(net, circuit);
                    self.joined.remove(&circuit);
                }
            }
            Signal::AlertingAgain | Signal::Modify(_) => {}
        }
        net.signal(to, signal);
    }

    fn stop_ringing(&mut self, net: &mut Net, circuit: Circuit) {
        if let Some(Some(timer)) = self.ringing.remove(&circuit) {
            self.timed.remove(&timer.serial);
            net.stop(&mut Some(timer));
        }
    }

    pub fn expire(&mut self, net: &mut Net, timer: Timer) {
        if let Some(line) = self.timed.remove(&timer.serial) {
            net.signal(line, Signal::Release(Cause::NO_ANSWER));
            self.relay(net, line, Signal::Release(Cause::NO_ANSWER));
        }
    }
}
