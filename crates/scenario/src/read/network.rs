//! `networks`, `subscribers`, `lines`, and where each service lives.

use std::collections::BTreeMap;

use caravan_model::{
    Name, Nature, Number,
    csi::MmEvent,
    network::{Network, Plmn, Role, ServiceAddress},
    same_name,
    shape::Shape,
    subscription::{Subscriber, TrunkLine},
};

use super::{
    Names,
    keys::{entries, find, mapping, refuse_outdented, sections},
    names::{Scope, new_name},
    services::SERVICE_KEYS,
};
use crate::{
    diagnostic::{Fault, Result},
    yaml::{Entry, Kind, Node},
};

pub fn read(
    networks: Option<&Node>,
    subscribers: Option<&Node>,
    lines: Option<&Node>,
    services: Option<&Node>,
) -> Result<(Network, Names)> {
    let mut builder = Builder::default();
    let (subscribers, lines) = (entries(subscribers)?, entries(lines)?);
    refuse_outdented(entries(networks)?, keys_of(Shape::of::<Plmn>()))?;
    refuse_outdented(subscribers, keys_of(Shape::of::<Subscriber>()))?;
    refuse_outdented(entries(services)?, SERVICE_KEYS.into_iter())?;
    builder.services(entries(services)?)?;
    builder.networks(entries(networks)?)?;
    // Numbers come first, as any subscriber may name any party.
    for entry in subscribers {
        let Some(msisdn) = entry.value.entry("msisdn") else {
            return Err(without_msisdn(entry));
        };
        let (_, number) = builder.party(entry, &msisdn.value)?;
        if number.nature() != Nature::International {
            let message = format!("the msisdn {number} has no international form");
            return Err(msisdn.value.fault(message, "Start it with + and the country code."));
        }
    }
    for entry in lines {
        let line = builder
            .party(entry, entry.value.entry("number").map_or(&entry.value, |it| &it.value))?;
        builder.network.lines.push(line);
    }
    for entry in lines.iter().filter(|entry| entry.value.entry("number").is_some()) {
        builder.trunk(entry)?;
    }
    for entry in subscribers {
        builder.subscriber(entry)?;
    }
    builder.nodes(subscribers.iter().chain(lines))?;
    Ok((builder.network, builder.names))
}

fn keys_of(shape: &Shape) -> impl Iterator<Item = &str> + Clone {
    shape.fields().iter().map(|it| it.name.as_str())
}

/// A CSI that names no service would never be noticed.
fn refuse_empty_csi(subscriber: &Node) -> Result<()> {
    let is_status = |entry: &Entry| {
        ["phase", "active", "fallback"].iter().any(|it| same_name(it, entry.name()))
    };
    for csi in ["o-csi", "t-csi", "vt-csi"].iter().filter_map(|key| subscriber.entry(key)) {
        if let Kind::Map(entries) = &csi.value.kind
            && entries.iter().all(|it| is_status(it) || it.value.is_null())
        {
            let name = csi.name();
            let help = format!("Write `{name}: SERVICE`, or name a DP and its service inside it.");
            return Err(csi.key.fault(format!("this {name} has no trigger"), help));
        }
    }
    Ok(())
}

fn check_codes(node: &Node, subscriber: &Subscriber) -> Result<()> {
    let at = |key| node.entry(key).map_or(node, |entry| &entry.value);
    for (key, csi, events) in [
        ("m-csi", &subscriber.m_csi, MmEvent::OF_VLR),
        ("mg-csi", &subscriber.mg_csi, MmEvent::OF_SGSN),
    ] {
        if let Some(alien) =
            csi.iter().flat_map(|it| it.events.iter().flatten()).find(|it| !events.contains(it))
        {
            let help = "Events of GPRS belong in the mg-csi, and the others in the m-csi.";
            return Err(at(key).fault(format!("{alien} is no event of an {key}"), help));
        }
    }
    if subscriber.carrier.as_ref().is_some_and(|code| code.count() != 3) {
        return Err(
            at("carrier").fault("a carrier code has three octets", "Write it like \"228208\".")
        );
    }
    let Some(cug) = &subscriber.cug else { return Ok(()) };
    if cug.groups.iter().any(|group| group.interlock.count() != 4) {
        return Err(
            at("cug").fault("an interlock code has four octets", "Write it like \"00440001\".")
        );
    }
    match cug.preferential.filter(|index| !cug.groups.iter().any(|group| group.index == *index)) {
        Some(index) => Err(at("cug").fault(
            format!("the preferential group {index} is not among her groups"),
            "Give the index of one of them.",
        )),
        None => Ok(()),
    }
}

/// A misspelt key is the likelier cause, and the more useful one to hear of.
fn without_msisdn(subscriber: &Entry) -> Fault {
    let known = keys_of(Shape::of::<Subscriber>());
    let entries = match mapping(&subscriber.value, known.clone()) {
        Ok(entries) => entries,
        Err(fault) => return fault,
    };
    let known = known.map(|key| (key, ()));
    entries.iter().find_map(|it| find(&it.key, "key", known.clone()).err()).unwrap_or_else(|| {
        let name = subscriber.name();
        subscriber.key.fault(
            format!("{name} has no msisdn"),
            format!("Write `{name}: {{msisdn: +447700900001}}`."),
        )
    })
}

#[derive(Default)]
struct Builder {
    network: Network,
    names: Names,
    owners: BTreeMap<Number, Name>,
    /// The network of each switch.
    switches: Scope<Name>,
}

impl Builder {
    fn networks(&mut self, entries: &[Entry]) -> Result<()> {
        for entry in entries {
            let name = self.names.networks.declare(entry, ())?;
            let plmn = self.names.typed(&entry.value)?;
            match same_name(&name, Plmn::HOME) {
                true => self.network.home = plmn,
                false => self.network.visited.push((name, plmn)),
            }
        }
        self.names.networks.insert(Plmn::HOME.into(), ());
        for (name, number) in self.network.resources() {
            self.names.resources.insert(name, number);
        }
        Ok(())
    }

    fn services(&mut self, entries: &[Entry]) -> Result<()> {
        let mut taken = BTreeMap::new();
        for (index, entry) in entries.iter().enumerate() {
            let name = self.names.services.declare(entry, index)?;
            let [key_node, scf, ..] = sections(&entry.value, SERVICE_KEYS)?;
            let help = "Add `key: 1`, or any number that no other service has.";
            let key_node = key_node
                .ok_or_else(|| entry.key.fault(format!("the service {name} has no key"), help))?;
            let key = self.names.typed(key_node)?;
            let scf = match scf {
                Some(scf) => new_name(scf)?.prefixed(Network::SCF),
                None => Network::SCF.into(),
            };
            let scf = self.names.nodes.intern(scf, ()).0.clone();
            if let Some(other) = taken.insert((scf.clone(), key), name.clone()) {
                let help = "The gsmSCF tells services apart by their keys, so give each its own.";
                return Err(key_node.fault(format!("{other} already has the key {key}"), help));
            }
            self.network.services.push(ServiceAddress { name, key, scf });
        }
        Ok(())
    }

    fn party(&mut self, entry: &Entry, number_node: &Node) -> Result<(Name, Number)> {
        let number: Number = self.names.typed(number_node)?;
        let number = self.network.home.plan().routable(&number);
        let name = self.names.parties.declare(entry, number.clone())?;
        match self.owners.insert(number.clone(), name.clone()) {
            Some(other) => Err(number_node.fault(
                format!("{other} already has the number {number}"),
                "Give each party a number of her own.",
            )),
            None => Ok((name, number)),
        }
    }

    fn trunk(&mut self, entry: &Entry) -> Result<()> {
        let line: TrunkLine = self.names.typed(&entry.value)?;
        if let Some(to_csi) = line.to_csi {
            self.network.trunks.push((new_name(&entry.key)?, to_csi));
            self.names.has_trunks = true;
        }
        Ok(())
    }

    fn subscriber(&mut self, entry: &Entry) -> Result<()> {
        let name = new_name(&entry.key)?;
        let mut subscriber: Subscriber = self.names.typed(&entry.value)?;
        refuse_empty_csi(&entry.value)?;
        check_codes(&entry.value, &subscriber)?;
        let network = subscriber.network.clone().unwrap_or(Plmn::HOME.into());
        // However a switch is spelt it is one node, and a party's own is spelt as she is.
        let written = subscriber.switch(&name);
        let spelt = self.names.parties.get(written).map_or(written, |(party, _)| party).clone();
        let (switch, other) = self.switches.intern(spelt, network.clone());
        subscriber.msc = subscriber.msc.map(|_| switch.clone());
        if *other != network {
            let message = format!(
                "{name} is in the network {network}, but her switch {switch} is in {other}"
            );
            return Err(entry
                .key
                .fault(message, "Subscribers who share an `msc` need the same `network`."));
        }
        self.network.subscribers.push((name, subscriber));
        Ok(())
    }

    fn nodes<'a>(&mut self, parties: impl Iterator<Item = &'a Entry>) -> Result<()> {
        let is_party = |(_, role): &(Name, Role)| matches!(role, Role::MobileStation | Role::Line);
        for (name, _) in self.network.nodes().filter(|node| !is_party(node)) {
            self.names.nodes.insert(name, ());
        }
        for entry in parties {
            let name = new_name(&entry.key)?;
            if same_name(&name, "wait") || self.names.nodes.insert(name.clone(), ()).is_some() {
                return Err(entry.key.fault(
                    format!("`{name}` already names a node or a step"),
                    "Give the party another name.",
                ));
            }
        }
        Ok(())
    }
}
