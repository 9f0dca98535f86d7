//! The nodes of a network, and how each is built.

use std::{
    ops::{Index, IndexMut},
    sync::Arc,
};

use caravan_model::{
    csi::CsiKind,
    message::Message,
    network::{Network, Role},
    step::PartyState,
};

use crate::{
    directory::{Directory, NodeId},
    fingerprint,
    net::{Channel, Circuit, Net},
    pstn::Pstn,
    registers::{Hlr, Vlr, camel_support, network_csi, trunk_csi},
    scf::Scf,
    sgsn::Sgsn,
    sms::Smsc,
    srf::Assist,
    switch::Switch,
    telephone::Telephone,
};

/// A clone shares each node, and its fingerprint, until that node acts.
#[derive(Clone, Debug)]
pub struct Nodes(Vec<(Arc<Node>, Option<u128>)>);

impl Nodes {
    pub fn new(directory: &Directory, network: &Network) -> Self {
        let nodes = Node::build_all(directory, network).into_iter();
        Self(nodes.map(|node| (node.into(), None)).collect())
    }

    pub fn has_call(&self) -> bool {
        let is_in_call = |it: &Telephone| it.state() != PartyState::Idle;
        self.0.iter().any(|(node, _)| matches!(&**node, Node::Telephone(it) if is_in_call(it)))
    }

    pub fn fingerprints(&mut self) -> Vec<u128> {
        let nodes = self.0.iter_mut();
        nodes.map(|(node, known)| *known.get_or_insert_with(|| fingerprint(node))).collect()
    }
}

impl Index<NodeId> for Nodes {
    type Output = Node;

    fn index(&self, id: NodeId) -> &Node {
        &self.0[id.index()].0
    }
}

impl IndexMut<NodeId> for Nodes {
    fn index_mut(&mut self, id: NodeId) -> &mut Node {
        let (node, known) = &mut self.0[id.index()];
        *known = None;
        Arc::make_mut(node)
    }
}

#[derive(Clone, Debug, Hash)]
pub enum Node {
    Telephone(Box<Telephone>),
    Switch(Box<Switch>),
    Hlr(Box<Hlr>),
    Vlr(Box<Vlr>),
    Pstn(Pstn),
    Scf(Scf),
    Assist(Assist),
    Sgsn(Sgsn),
    Smsc(Smsc),
}

impl Node {
    /// For the nodes that take each message on its own.
    pub fn receive(&mut self, net: &mut Net, channel: Channel, message: Message) {
        use Channel::{Circuit, Dialogue};
        match (self, channel, message) {
            (Self::Telephone(telephone), Circuit(on), message) => {
                telephone.receive(net, on, &message)
            }
            (Self::Pstn(pstn), Circuit(on), message) => pstn.receive(net, on, message),
            (Self::Smsc(smsc), Dialogue(on), Message::MapSms(message)) => {
                smsc.receive(net, on, message)
            }
            (Self::Hlr(hlr), Dialogue(on), message) => hlr.receive(net, on, message),
            (Self::Vlr(vlr), Dialogue(on), message) => vlr.receive(net, on, message),
            _ => {}
        }
    }

    /// A key has arrived as a tone in the speech path.
    pub fn hear_key(&mut self, net: &mut Net, circuit: Circuit, key: char) {
        match self {
            Self::Switch(switch) => switch.hear_key(net, circuit, key),
            Self::Pstn(pstn) => pstn.hear_key(net, circuit, key),
            Self::Assist(assist) => assist.hear_key(net, circuit, key),
            _ => {}
        }
    }

    /// One node for each entry of the directory, with its subscribers and services.
    fn build_all(directory: &Directory, network: &Network) -> Vec<Self> {
        let build = |node| match directory.entry(node).role {
            role @ (Role::MobileStation | Role::Line) => {
                let mobile = role == Role::MobileStation;
                Self::Telephone(Telephone::new(mobile, directory.entry(node).partner).into())
            }
            Role::Msc | Role::Gmsc => {
                let plmn = directory.plmn(node);
                Self::Switch(
                    Switch::new(camel_support(plmn, CsiKind::T), network_csi(directory, plmn))
                        .into(),
                )
            }
            Role::Hlr => Self::Hlr(Hlr::new(directory).into()),
            Role::Vlr => Self::Vlr(Box::default()),
            Role::Pstn => Self::Pstn(Pstn::default()),
            Role::Sgsn => Self::Sgsn(Sgsn::default()),
            Role::Smsc => Self::Smsc(Smsc::default()),
            Role::Scf => Self::Scf(Scf::default()),
            Role::Srf | Role::AssistingSsf => Self::Assist(Assist::default()),
        };
        let mut nodes: Vec<Self> = directory.nodes().map(build).collect();
        for (name, subscriber) in &network.subscribers {
            if let Some(ms) = directory.find(name)
                && let Self::Hlr(hlr) = &mut nodes[NodeId::HLR.index()]
                && let (vlr, data) = hlr.subscribe(directory, ms, subscriber)
                && let Self::Vlr(vlr) = &mut nodes[vlr.index()]
            {
                vlr.admit(data);
                if let Self::Telephone(telephone) = &mut nodes[ms.index()] {
                    telephone.sms_over_gprs = subscriber.sms_over_gprs == Some(true);
                }
            }
        }
        for (name, trigger) in &network.trunks {
            if let Some(line) = directory.find(name)
                && let Self::Switch(gmsc) = &mut nodes[NodeId::GMSC.index()]
            {
                gmsc.add_trunk(
                    directory.entry(line).address.clone(),
                    trunk_csi(directory, trigger),
                );
            }
        }
        for (index, service) in network.services.iter().enumerate() {
            if let Some(node) = directory.find(&service.scf)
                && let Self::Scf(scf) = &mut nodes[node.index()]
            {
                scf.install(service.key, index);
            }
        }
        nodes
    }
}
