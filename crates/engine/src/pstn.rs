//! The fixed network, as one exchange with no CAMEL.

use std::collections::BTreeMap;

use caravan_model::{
    Cause, Octets,
    message::{
        Message,
        access::{Line, Setup},
        isup::{Iam, Isup, ProgressEvent},
    },
    network::Role,
    record::TimerName,
};

use crate::{
    directory::NodeId,
    net::{Circuit, InBand, Medium, Net, Signal, Timer, Told},
};

#[derive(Clone, Debug, Default, Hash)]
pub struct Pstn {
    /// Each circuit of a call, by the other one.
    joined: BTreeMap<Circuit, Joined>,
}

#[derive(Clone, Debug, Hash)]
struct Joined {
    to: Circuit,
    told: Told,
    /// Runs while one of our own lines rings.
    ringing: Option<Timer>,
}

/// ISUP's charge indicator for a call that is charged.
pub fn charged() -> Octets {
    Octets::new(&[2])
}

impl Pstn {
    pub fn joined_to(&self, circuit: Circuit) -> Option<Circuit> {
        self.joined.get(&circuit).map(|it| it.to)
    }

    pub fn hear_key(&self, net: &mut Net, circuit: Circuit, key: char) {
        net.in_band.extend(self.joined_to(circuit).map(|next| (next, InBand::Key(key))));
    }

    pub fn receive(&mut self, net: &mut Net, circuit: Circuit, message: Message) {
        net.acknowledge(circuit, &message);
        match message {
            Message::Isup(Isup::Iam(iam)) => self.route(net, circuit, *iam),
            Message::Line(Line::Setup(setup)) => {
                let line = net.directory.entry(circuit.peer);
                let called = net.plmn().plan().routable(&setup.called.clone().unwrap_or_default());
                let mut iam = setup.to_iam(line.address.clone());
                iam.called_party_number = called;
                match line.trunk {
                    true => {
                        let outgoing = net.route(NodeId::GMSC, iam);
                        self.join(circuit, outgoing)
                    }
                    false => self.route(net, circuit, iam),
                }
            }
            Message::Line(Line::Information(digits)) => self
                .joined_to(circuit)
                .into_iter()
                .for_each(|to| net.send(to, Isup::Sam(digits.clone()))),
            _ => Signal::of(&message).into_iter().for_each(|it| self.relay(net, circuit, it)),
        }
    }

    fn route(&mut self, net: &mut Net, incoming: Circuit, iam: Iam) {
        let number = &iam.called_party_number;
        let Some(owner) = net.directory.owner(number) else {
            net.explain(format!("Nobody has the number {number}"), "ITU-T Q.850");
            return net.signal(incoming, Signal::release(Cause::UNALLOCATED_NUMBER));
        };
        let outgoing = match net.directory.entry(owner).role {
            Role::Line if iam.cug.interlock.is_some() && !iam.cug.outgoing_access => {
                net.explain(format!("{number} is not in the closed user group"), "TS 23.085");
                return net.signal(incoming, Signal::release(Cause::NOT_IN_CUG));
            }
            Role::Line => {
                let line = net.seize(owner, Medium::Line);
                net.send(line, Line::Setup(Setup::offering(&iam).into()));
                line
            }
            _ => net.route(NodeId::GMSC, iam),
        };
        self.join(incoming, outgoing);
    }

    fn join(&mut self, a: Circuit, b: Circuit) {
        let joined = |to| Joined { to, told: Told::default(), ringing: None };
        self.joined.extend([(a, joined(b)), (b, joined(a))]);
    }

    fn relay(&mut self, net: &mut Net, from: Circuit, mut signal: Signal) {
        let Some(Joined { to, told, ringing }) = self.joined.get_mut(&from) else { return };
        let (to, own_line) = (*to, from.medium == Medium::Line);
        match &mut signal {
            Signal::Progress(event @ (None | Some(ProgressEvent::InbandInformation))) => {
                if own_line {
                    net.circuit = Some(from);
                    net.restart(ringing, TimerName::NoAnswer, net.plmn().no_answer);
                }
                return net.progress(to, told, *event);
            }
            Signal::Answer(answer) if own_line => {
                net.stop(ringing);
                answer.connected_number = Some(net.directory.entry(from.peer).address.clone());
                answer.charge_indicator = Some(charged());
            }
            Signal::Release(release) => {
                release.ccbs_possible |= own_line && release.cause == Cause::USER_BUSY;
                for mut half in [from, to].iter().filter_map(|it| self.joined.remove(it)) {
                    net.stop(&mut half.ringing);
                }
            }
            _ => {}
        }
        net.signal(to, signal);
    }

    pub fn expire(&mut self, net: &mut Net) {
        if let Some(line) = net.circuit {
            net.signal(line, Signal::release(Cause::NO_ANSWER));
            self.relay(net, line, Signal::release(Cause::NO_ANSWER));
        }
    }
}
