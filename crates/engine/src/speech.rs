//! The speech path. It is physical, so it is followed through the switches and not signalled.

use std::{
    collections::BTreeSet,
    hash::{Hash, Hasher},
};

use caravan_model::{record::Sound, step::PartyState};

use crate::{
    directory::NodeId,
    limits::MOST_WORK,
    net::{Circuit, CircuitEnd, InBand, Net},
    node::{Node, Nodes},
    srf::Heard,
    telephone::Telephone,
};

/// Following this many circuits is as much work as making a record.
const HOPS_AS_A_RECORD: u64 = 32;

/// Keeps the trace up to date with who hears whom and what.
#[derive(Clone, Debug, Default)]
pub struct Listener {
    /// Parties whose company may have changed since the network last settled.
    unsure: BTreeSet<NodeId>,
    walk: Walk,
}

impl Hash for Listener {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.unsure.hash(state);
    }
}

fn telephone(nodes: &Nodes, party: NodeId) -> Option<&Telephone> {
    match &nodes[party] {
        Node::Telephone(telephone) => Some(telephone),
        _ => None,
    }
}

fn is_talking(state: PartyState) -> bool {
    state == PartyState::Talking
}

impl Listener {
    /// Records what the node that has just acted has changed for anyone to notice.
    pub fn follow(&mut self, net: &mut Net, nodes: &mut Nodes) {
        let (actor, call, because) = (net.here, net.call, net.because);
        // Whoever answers is taken to be with the caller, so that the answer's way back leaves
        // no record of silence.
        if telephone(nodes, actor).is_some_and(Telephone::has_news) {
            self.unsure.insert(actor);
            self.publish(net, nodes, actor, |_| true);
        }
        if net.in_band.is_empty() {
            return;
        }
        let mut ahead: Vec<_> = net.in_band.drain(..).map(|it| (actor, it)).collect();
        let mut keyed = BTreeSet::new();
        let mut changed = BTreeSet::new();
        while let Some((from, (circuit, in_band))) = ahead.pop() {
            match in_band {
                InBand::Key(key) if keyed.insert(circuit) => {
                    net.act_as(circuit.peer, call, because);
                    nodes[circuit.peer].hear_key(net, circuit.far_end(from), key);
                    ahead.extend(net.in_band.drain(..).map(|it| (circuit.peer, it)));
                }
                InBand::Key(_) => {}
                InBand::Change => {
                    changed.extend(self.walk.explore(net, nodes, from, [circuit]).parties)
                }
                InBand::Beeps(bursts) => {
                    for party in self.walk.explore(net, nodes, from, [circuit]).parties {
                        if let Node::Telephone(telephone) = &mut nodes[party] {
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
    pub fn settle(&mut self, net: &mut Net, nodes: &mut Nodes) {
        while let Some(party) = self.unsure.pop_first() {
            self.publish(net, nodes, party, is_talking);
        }
    }

    fn publish(
        &mut self,
        net: &mut Net,
        nodes: &mut Nodes,
        party: NodeId,
        counts: fn(PartyState) -> bool,
    ) {
        let Some(own) = telephone(nodes, party).filter(|_| net.work <= MOST_WORK) else { return };
        let Reach { parties: mut with, heard, rings } =
            self.walk.explore(net, nodes, party, own.open_circuits());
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
        if let Node::Telephone(telephone) = &mut nodes[party] {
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

/// Empty between walks. It is kept only for its memory.
#[derive(Clone, Debug, Default)]
struct Walk {
    ahead: Vec<(NodeId, Circuit)>,
    /// Sorted. Transfers and multiparty calls can close a ring.
    passed: Vec<CircuitEnd>,
}

impl Walk {
    /// The telephones that hear what `from` puts into `circuits`, and what sounds there.
    fn explore<'a>(
        &mut self,
        net: &mut Net,
        nodes: &'a Nodes,
        from: NodeId,
        circuits: impl IntoIterator<Item = Circuit>,
    ) -> Reach<'a> {
        let Self { ahead, passed } = self;
        let (mut reach, mut hops) = (Reach::default(), 0);
        circuits.into_iter().for_each(|circuit| ahead.push((from, circuit)));
        while let Some((from, circuit)) = ahead.pop() {
            hops += 1;
            let (here, arrival) = (circuit.peer, circuit.far_end(from));
            let Err(place) = passed.binary_search(&arrival.end) else { continue };
            passed.insert(place, arrival.end);
            let onward = |next| ahead.push((here, next));
            match &nodes[here] {
                Node::Telephone(telephone) if telephone.open_circuits().any(|it| it == arrival) => {
                    reach.parties.push(here);
                    telephone.open_circuits().filter(|it| *it != arrival).for_each(onward);
                }
                Node::Telephone(telephone) => reach.rings |= telephone.rings_on(arrival),
                Node::Switch(switch) => reach.heard = reach.heard.or(switch.carry(arrival, onward)),
                Node::Pstn(pstn) => pstn.joined_to(arrival).into_iter().for_each(onward),
                Node::Assist(assist) => reach.heard = reach.heard.or(assist.heard(arrival)),
                _ => {}
            }
        }
        passed.clear();
        net.work += hops / HOPS_AS_A_RECORD;
        reach.parties.sort();
        reach.parties.dedup();
        reach
    }
}
