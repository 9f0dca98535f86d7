//! `networks`, `subscribers`, `lines`, and where each service lives.

use std::collections::BTreeMap;

use caravan_model::{
    Name, Number,
    network::{Network, Plmn, Role, ServiceAddress},
    same_name,
    shape::Shape,
    subscription::Subscriber,
};

use super::{
    Names,
    keys::{entries, find, sections},
    names::new_name,
    services::SERVICE_KEYS,
};
use crate::{
    diagnostic::{Fault, Result},
    yaml::{Entry, Node},
};

pub fn read(
    networks: Option<&Node>,
    subscribers: Option<&Node>,
    lines: Option<&Node>,
    services: Option<&Node>,
) -> Result<(Network, Names)> {
    let mut builder = Builder::default();
    let (subscribers, lines) = (entries(subscribers)?, entries(lines)?);
    builder.networks(entries(networks)?)?;
    builder.services(entries(services)?)?;
    // Numbers come first, as any subscriber may name any party.
    for entry in subscribers {
        let Some(msisdn) = entry.value.entry("msisdn") else {
            return Err(without_msisdn(entry));
        };
        builder.party(entry, &msisdn.value)?;
    }
    for entry in lines {
        let line = builder.party(entry, &entry.value)?;
        builder.network.lines.push(line);
    }
    for entry in subscribers {
        builder.subscriber(entry)?;
    }
    builder.nodes(subscribers.iter().chain(lines))?;
    Ok((builder.network, builder.names))
}

/// A misspelt key is the likelier cause, and the more useful one to hear of.
fn without_msisdn(subscriber: &Entry) -> Fault {
    let known = Shape::of::<Subscriber>().fields().iter().map(|it| (it.name.as_str(), ()));
    let mut keys = subscriber.value.entries().unwrap_or_default().iter();
    keys.find_map(|it| find(&it.key, "key", known.clone()).err()).unwrap_or_else(|| {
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
    switches: BTreeMap<Name, Name>,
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

    fn subscriber(&mut self, entry: &Entry) -> Result<()> {
        let name = new_name(&entry.key)?;
        let subscriber: Subscriber = self.names.typed(&entry.value)?;
        let network = subscriber.network.clone().unwrap_or(Plmn::HOME.into());
        let switch = subscriber.switch(&name);
        if let Some(other) =
            self.switches.insert(switch.clone(), network.clone()).filter(|it| *it != network)
        {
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
