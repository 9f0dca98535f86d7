//! The speech path. It is physical, so it is followed through the switches and not signalled.

use caravan_model::step::PartyState;

use crate::{
    directory::NodeId,
    net::{Circuit, Net},
    simulation::Node,
};

/// Keeps the trace up to date with who hears whom and what.
#[derive(Clone, Debug, Default)]
pub struct Listener {
    /// Parties whose company may have changed since the network last settled.
    unsure: Vec<NodeId>,
}

impl Listener {
    /// Records at once a change that a telephone has just gone through. Whoever answers is taken
    /// to be with the caller, so that the answer's way back leaves no record of silence.
    pub fn notice(&mut self, net: &mut Net, nodes: &mut [Node], party: NodeId) {
        if matches!(&nodes[party.index()], Node::Telephone(telephone) if telephone.has_news()) {
            self.unsure.push(party);
            self.publish(net, nodes, party, |_| true);
        }
    }

    /// Records who can really talk to whom, now that no message is on its way.
    pub fn settle(&mut self, net: &mut Net, nodes: &mut [Node]) {
        while let Some(party) = self.unsure.pop() {
            self.publish(net, nodes, party, |state| state == PartyState::Talking);
        }
    }

    pub fn play_tones(&mut self, net: &mut Net, nodes: &mut [Node]) {
        let switch = net.here;
        while let Some(circuit) = net.tones.pop() {
            for party in reached(nodes, switch, circuit) {
                if let Node::Telephone(telephone) = &mut nodes[party.index()] {
                    net.act_as(party, net.call, net.because);
                    telephone.hear_tone(net);
                }
                self.notice(net, nodes, party);
            }
        }
    }

    fn publish(
        &mut self,
        net: &mut Net,
        nodes: &mut [Node],
        party: NodeId,
        counts: fn(PartyState) -> bool,
    ) {
        let telephone = |party: NodeId| match &nodes[party.index()] {
            Node::Telephone(telephone) => Some(telephone),
            _ => None,
        };
        let talking = telephone(party).filter(|it| it.state == PartyState::Talking);
        let circuit = talking.and_then(|it| it.circuit);
        let mut with = circuit.map_or_else(Vec::new, |circuit| reached(nodes, party, circuit));
        with.retain(|other| telephone(*other).is_some_and(|it| counts(it.state)));
        if let Node::Telephone(telephone) = &mut nodes[party.index()] {
            if telephone.with != with {
                self.unsure.extend(telephone.with.iter().chain(&with));
            }
            net.act_as(party, telephone.call.or(net.call), net.because);
            telephone.notice(net, with);
        }
    }
}

/// The telephones that hear what `from` puts into `circuit`.
fn reached(nodes: &[Node], from: NodeId, circuit: Circuit) -> Vec<NodeId> {
    let mut parties = Vec::new();
    let mut ahead = vec![(from, circuit)];
    while let Some((from, circuit)) = ahead.pop() {
        let (here, arrival) = (circuit.peer, circuit.far_end(from));
        match &nodes[here.index()] {
            Node::Telephone(telephone) if telephone.circuit == Some(arrival) => parties.push(here),
            Node::Switch(switch) => {
                ahead.extend(switch.joined_to(arrival).map(|next| (here, next)))
            }
            Node::Pstn(pstn) => ahead.extend(pstn.joined_to(arrival).map(|next| (here, next))),
            _ => {}
        }
    }
    parties
}
