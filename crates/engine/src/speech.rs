//! The speech path. It is physical, so it is followed through the switches and not signalled.

use std::collections::BTreeSet;

use caravan_model::{record::Sound, step::PartyState};

use crate::{
    directory::NodeId,
    net::{Circuit, InBand, Net},
    node::Node,
    srf::Heard,
    telephone::Telephone,
};

/// Keeps the trace up to date with who hears whom and what.
#[derive(Clone, Debug, Default)]
pub struct Listener {
    /// Parties whose company may have changed since the network last settled.
    unsure: BTreeSet<NodeId>,
}

fn telephone(nodes: &[Node], party: NodeId) -> Option<&Telephone> {
    match &nodes[party.index()] {
        Node::Telephone(telephone) => Some(telephone),
        _ => None,
    }
}

fn is_talking(state: PartyState) -> bool {
    state == PartyState::Talking
}

impl Listener {
    /// Records what the node that has just acted has changed for anyone to notice.
    pub fn follow(&mut self, net: &mut Net, nodes: &mut [Node]) {
        let (actor, call, because) = (net.here, net.call, net.because);
        let mut ahead: Vec<_> = net.in_band.drain(..).map(|it| (actor, it)).collect();
        // Whoever answers is taken to be with the caller, so that the answer's way back leaves
        // no record of silence.
        if telephone(nodes, actor).is_some_and(Telephone::has_news) {
            self.unsure.insert(actor);
            self.publish(net, nodes, actor, |_| true);
        }
        let mut keyed = BTreeSet::new();
        let mut changed = BTreeSet::new();
        while let Some((from, (circuit, in_band))) = ahead.pop() {
            match in_band {
                InBand::Key(key) if keyed.insert(circuit) => {
                    net.act_as(circuit.peer, call, because);
                    nodes[circuit.peer.index()].hear_key(net, circuit.far_end(from), key);
                    ahead.extend(net.in_band.drain(..).map(|it| (circuit.peer, it)));
                }
                InBand::Key(_) => {}
                InBand::Change => changed.extend(explore(nodes, from, [circuit]).parties),
                InBand::Beeps(bursts) => {
                    for party in explore(nodes, from, [circuit]).parties {
                        if let Node::Telephone(telephone) = &mut nodes[party.index()] {
                            net.act_as(party, call, because);
                            telephone.hear_beeps(net, bursts);
                        }
                        changed.insert(party);
                    }
                }
            }
        }
        for party in changed {
            self.publish(net, nodes, party, is_talking);
        }
    }

    /// Records who can really talk to whom, now that no message is on its way.
    pub fn settle(&mut self, net: &mut Net, nodes: &mut [Node]) {
        while let Some(party) = self.unsure.pop_first() {
            self.publish(net, nodes, party, is_talking);
        }
    }

    fn publish(
        &mut self,
        net: &mut Net,
        nodes: &mut [Node],
        party: NodeId,
        counts: fn(PartyState) -> bool,
    ) {
        let Some(own) = telephone(nodes, party) else { return };
        let Reach { parties: mut with, heard, rings } = explore(nodes, party, own.open_circuits());
        let is_company = |other: &NodeId| {
            *other != party && telephone(nodes, *other).is_some_and(|it| counts(it.state()))
        };
        with.retain(|other| is_talking(own.state()) && is_company(other));
        // Once answered, a caller is sent no Alerting for a follow-on call. She only hears it ring.
        let ringback = (rings && is_talking(own.state()) && with.is_empty()).then_some(Heard {
            sound: Sound::Ringback,
            words: None,
            tone: None,
        });
        let heard = heard.cloned().or(ringback);
        if let Node::Telephone(telephone) = &mut nodes[party.index()] {
            if telephone.with != with {
                self.unsure.extend(telephone.with.iter().chain(&with));
            }
            net.act_as(party, telephone.call().or(net.call), net.because);
            telephone.notice(net, with, heard);
        }
    }
}

#[derive(Default)]
struct Reach<'a> {
    parties: Vec<NodeId>,
    heard: Option<&'a Heard>,
    rings: bool,
}

/// The telephones that hear what `from` puts into `circuits`, and what sounds there.
fn explore(nodes: &[Node], from: NodeId, circuits: impl IntoIterator<Item = Circuit>) -> Reach<'_> {
    let Reach { mut parties, mut heard, mut rings } = Reach::default();
    let mut ahead: Vec<_> = circuits.into_iter().map(|circuit| (from, circuit)).collect();
    // Transfers and multiparty calls can close a ring.
    let mut passed = BTreeSet::new();
    while let Some((from, circuit)) = ahead.pop() {
        let (here, arrival) = (circuit.peer, circuit.far_end(from));
        let onward = |next| (here, next);
        match &nodes[here.index()] {
            _ if !passed.insert(arrival.end) => {}
            Node::Telephone(telephone) if telephone.open_circuits().any(|it| it == arrival) => {
                parties.push(here);
                ahead.extend(telephone.open_circuits().filter(|it| *it != arrival).map(onward));
            }
            Node::Telephone(telephone) => rings |= telephone.rings_on(arrival),
            Node::Switch(switch) => {
                heard = heard.or(switch.heard(arrival));
                ahead.extend(switch.joined_to(arrival).map(onward));
            }
            Node::Pstn(pstn) => ahead.extend(pstn.joined_to(arrival).map(onward)),
            Node::Assist(assist) => heard = heard.or(assist.heard(arrival)),
            _ => {}
        }
    }
    parties.sort();
    parties.dedup();
    Reach { parties, heard, rings }
}
