//! What never changes in a run: which nodes exist, their addresses, and how numbers are routed.

use std::collections::BTreeMap;

use caravan_model::{
    Duration, Imsi, Name, Number, ServiceKey,
    network::{Announcement, Network, Plmn, Role, ServiceAddress},
};

/// A node's place in the [`Directory`]. Only the directory makes one, so it is always valid.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct NodeId(usize);

impl NodeId {
    // The order in which `Network::nodes` starts.
    pub const GMSC: Self = Self(0);
    pub const HLR: Self = Self(1);
    pub const PSTN: Self = Self(2);

    pub fn index(self) -> usize {
        self.0
    }
}

#[derive(Debug)]
pub struct Entry {
    pub name: Name,
    pub role: Role,
    /// A party's number, or a node's E.164 address.
    pub address: Number,
    /// A telephone's switch, an MSC's VLR, or a VLR's MSC.
    pub partner: NodeId,
    pub imsi: Imsi,
    /// A line whose calls have a TO-CSI.
    pub trunk: bool,
    plmn: usize,
}

#[derive(Debug)]
pub struct Directory {
    entries: Vec<Entry>,
    plmns: Vec<Plmn>,
    has_latency: bool,
    by_name: BTreeMap<Name, NodeId>,
    by_imsi: BTreeMap<Imsi, NodeId>,
    parties: BTreeMap<Number, NodeId>,
    by_address: BTreeMap<Number, NodeId>,
    by_service: BTreeMap<Name, usize>,
    pub services: Vec<ServiceAddress>,
    pub announcements: BTreeMap<u32, Announcement>,
}

/// A roaming number is its VLR's address and this many more digits.
const MSRN_SUFFIX: usize = 4;

impl Directory {
    pub fn new(network: &Network) -> Self {
        let visited = network.visited.iter().map(|(_, plmn)| plmn);
        let mut directory = Self {
            entries: Vec::new(),
            plmns: [&network.home].into_iter().chain(visited).cloned().collect(),
            has_latency: false,
            by_name: BTreeMap::new(),
            by_imsi: BTreeMap::new(),
            parties: BTreeMap::new(),
            by_address: BTreeMap::new(),
            by_service: BTreeMap::new(),
            services: network.services.clone(),
            announcements: network.announcements.clone(),
        };
        directory.has_latency = directory.plmns.iter().any(|it| it.latency > Duration::ZERO);
        for (name, role) in network.nodes() {
            directory.add(name, role);
        }
        directory.by_service.extend(network.services.iter().map(|it| it.name.clone()).zip(0..));
        directory.place_subscribers(network);
        directory.assign_addresses(network);
        directory
    }

    fn add(&mut self, name: Name, role: Role) {
        self.by_name.entry(name.clone()).or_insert_with(|| {
            self.entries.push(Entry {
                name,
                role,
                address: Number::default(),
                partner: NodeId::PSTN,
                imsi: Imsi::default(),
                trunk: false,
                plmn: 0,
            });
            NodeId(self.entries.len() - 1)
        });
    }

    fn place_subscribers(&mut self, network: &Network) {
        let plmns: BTreeMap<_, _> = network.visited.iter().map(|(name, _)| name).zip(1..).collect();
        for (index, (name, subscriber)) in network.subscribers.iter().enumerate() {
            let switch = subscriber.switch(name);
            let nodes = [name, &switch.prefixed("msc"), &switch.prefixed("vlr")];
            let [Some(ms), Some(msc), Some(vlr)] = nodes.map(|name| self.find(name)) else {
                continue;
            };
            let plmn = subscriber.network.as_ref().and_then(|name| plmns.get(name));
            for (node, partner) in [(ms, msc), (msc, vlr), (vlr, msc)] {
                self.entries[node.0].partner = partner;
                self.entries[node.0].plmn = plmn.copied().unwrap_or(0);
            }
            self.entries[ms.0].imsi = Imsi::nth(index);
            self.by_imsi.insert(Imsi::nth(index), ms);
        }
        for (switch, plmn) in &network.switches {
            if let [Some(msc), Some(vlr)] = ["msc", "vlr"].map(|it| self.find(&switch.prefixed(it)))
            {
                for (node, partner) in [(msc, vlr), (vlr, msc)] {
                    self.entries[node.0].partner = partner;
                    self.entries[node.0].plmn = plmns.get(plmn).copied().unwrap_or(0);
                }
            }
        }
        for msc in self.nodes().filter(|it| self.entry(*it).role == Role::Msc).collect::<Vec<_>>() {
            if let Some(sgsn) = self.sgsn(msc) {
                self.entries[sgsn.0].plmn = self.entry(msc).plmn;
            }
        }
        for (line, _) in &network.trunks {
            if let Some(line) = self.find(line) {
                self.entries[line.0].trunk = true;
            }
        }
    }

    fn assign_addresses(&mut self, network: &Network) {
        for (index, entry) in self.entries.iter_mut().enumerate() {
            if !matches!(entry.role, Role::MobileStation | Role::Line) {
                let country = self.plmns[entry.plmn].country_code;
                entry.address = Number::international(&format!("{country}99{index:06}"));
                self.by_address.insert(entry.address.clone(), NodeId(index));
            }
        }
        for (name, number) in network.resources() {
            if let Some(node) = self.find(&name) {
                self.entries[node.0].address = number.clone();
                self.by_address.insert(number, node);
            }
        }
        for (name, number) in network.parties() {
            if let Some(party) = self.find(name) {
                let number = network.home.plan().routable(number);
                self.entries[party.0].address = number.clone();
                self.parties.insert(number, party);
            }
        }
    }

    pub fn nodes(&self) -> impl Iterator<Item = NodeId> {
        (0..self.entries.len()).map(NodeId)
    }

    pub fn entry(&self, node: NodeId) -> &Entry {
        &self.entries[node.0]
    }

    pub fn plmn(&self, node: NodeId) -> &Plmn {
        &self.plmns[self.entry(node).plmn]
    }

    pub fn home(&self) -> &Plmn {
        self.plmn(NodeId::HLR)
    }

    pub fn same_network(&self, a: NodeId, b: NodeId) -> bool {
        self.entry(a).plmn == self.entry(b).plmn
    }

    pub fn find(&self, name: &Name) -> Option<NodeId> {
        self.by_name.get(name).copied()
    }

    /// A service's index, and the gsmSCF that runs it.
    pub fn service(&self, name: &Name) -> Option<(usize, NodeId)> {
        let index = *self.by_service.get(name)?;
        Some((index, self.find(&self.services.get(index)?.scf)?))
    }

    pub fn key_and_scf(&self, service: &Name) -> Option<(ServiceKey, NodeId)> {
        let (index, scf) = self.service(service)?;
        Some((self.services.get(index)?.key, scf))
    }

    /// The SGSN that covers the same cells as an MSC.
    pub fn sgsn(&self, msc: NodeId) -> Option<NodeId> {
        self.find(&Name::from(self.entry(msc).name.strip_prefix("msc-")?).prefixed("sgsn"))
    }

    pub fn mobile(&self, imsi: &Imsi) -> Option<NodeId> {
        self.by_imsi.get(imsi).copied()
    }

    pub fn addressed(&self, address: &Number) -> Option<NodeId> {
        self.by_address.get(address).copied()
    }

    pub fn owner(&self, number: &Number) -> Option<NodeId> {
        self.parties.get(number).copied()
    }

    /// Where a call to `number` goes next: the GMSC for a subscriber, her MSC for a roaming
    /// number, and the PSTN for anything else.
    pub fn route(&self, number: &Number) -> NodeId {
        match self.owner(number).map(|owner| self.entry(owner).role) {
            Some(Role::MobileStation) => NodeId::GMSC,
            Some(_) => NodeId::PSTN,
            None => self.route_roaming_number(number),
        }
    }

    /// Where a connection to a resource goes. Any number that is nobody else's is the gsmSRF's.
    pub fn resource(&self, number: &Number) -> Option<NodeId> {
        match self.addressed(number).map(|node| (node, self.entry(node).role)) {
            Some((node, Role::Srf | Role::AssistingSsf)) => Some(node),
            None if self.owner(number).is_none() => self.find(&Network::SRF.into()),
            _ => None,
        }
    }

    pub fn roaming_number(&self, vlr: NodeId, serial: u32) -> Number {
        let address = self.entry(vlr).address.digits();
        let suffix = serial % 10u32.pow(MSRN_SUFFIX as u32);
        Number::international(&format!("{address}{suffix:0MSRN_SUFFIX$}"))
    }

    pub fn route_roaming_number(&self, msrn: &Number) -> NodeId {
        let digits = msrn.digits();
        let address = digits.get(..digits.len().saturating_sub(MSRN_SUFFIX));
        let vlr = address.and_then(|address| self.addressed(&Number::international(address)));
        let vlr = vlr.map(|vlr| self.entry(vlr)).filter(|it| it.role == Role::Vlr);
        vlr.map_or(NodeId::PSTN, |vlr| vlr.partner)
    }

    /// A link is as slow as the slower of the networks at its ends.
    pub fn latency(&self, from: NodeId, to: NodeId) -> Duration {
        if from == to || !self.has_latency {
            return Duration::ZERO;
        }
        // A mobile is in the network of whichever switch it talks to.
        let is_fixed = |node: &NodeId| self.entry(*node).role != Role::MobileStation;
        let ends = [from, to].into_iter().filter(is_fixed);
        ends.map(|node| self.plmn(node).latency).max().unwrap_or_default()
    }
}
