//! A run as it would be seen on the wire.

mod circuits;
mod dialogues;
mod pcap;
mod phases;

use std::{
    collections::{BTreeMap, BTreeSet},
    ops::Range,
};

use caravan_model::{
    Duration, Name,
    message::Protocol,
    network::{Network, Role},
    record::{Body, Flow, Record},
};
use serde_json::Value;

use self::{circuits::Circuits, dialogues::Dialogues, phases::Phases};
use crate::{
    Dissection,
    dialogue::{Carrier, dissect},
    isup,
    syntax::Args,
};

const WITHIN_A_SWITCH: &str =
    "MAP between an MSC and its VLR is left out: it does not leave the switch.";

/// A node as the signalling network knows it.
#[derive(Clone, Copy)]
struct Node {
    point_code: u16,
    role: Role,
}

impl Node {
    /// In a range that the United Kingdom keeps for fiction, as far as that goes.
    fn number(self) -> String {
        format!("+{}", 441_632_960_000 + u64::from(self.point_code))
    }
}

/// One TCAP or ISUP message.
struct Packet {
    at: Duration,
    from: Node,
    to: Node,
    carrier: Carrier,
    /// Messages with the same one stay in order.
    link_selection: u8,
    octets: Vec<u8>,
}

/// The CAP, MAP and ISUP flows of a run as octets. The other protocols have none.
#[derive(Default)]
pub struct Export {
    packets: Vec<Packet>,
    /// For each flow's record, its packet and its octets in that.
    places: BTreeMap<usize, (usize, Range<usize>)>,
    omissions: BTreeSet<String>,
}

/// A flow with what every protocol needs to send it.
struct Sent<'a> {
    index: usize,
    record: &'a Record,
    flow: &'a Flow,
    from: Node,
    to: Node,
    args: Args,
}

impl Export {
    pub fn new(network: &Network, records: &[Record]) -> Self {
        let roles: BTreeMap<Name, Role> = network.nodes().collect();
        let mut nodes = BTreeMap::new();
        let mut node = |name: &Name| {
            let point_code = nodes.len() as u16 % 0x3fff + 1;
            let role = roles.get(name).copied().unwrap_or(Role::Pstn);
            *nodes.entry(name.clone()).or_insert(Node { point_code, role })
        };
        let mut export = Self::default();
        let (mut phases, mut circuits) = (Phases::default(), Circuits::default());
        let mut dialogues = Dialogues::default();
        for (index, record) in records.iter().enumerate() {
            let Body::Flow(flow) = &record.body else { continue };
            if dialogues.is_interrupted_by(record, flow) {
                dialogues.flush(&mut export);
            }
            let protocol = flow.message.definition().protocol;
            if matches!(protocol, Protocol::Radio | Protocol::Dss1) {
                continue;
            }
            let Ok(Value::Object(args)) = serde_json::to_value(&flow.message) else { continue };
            phases.learn(flow, &args);
            if protocol == Protocol::MapB {
                continue;
            }
            let ends = [&flow.from, &flow.to].map(|name| roles.get(name).copied());
            if let [Some(Role::Msc), Some(Role::Vlr)] | [Some(Role::Vlr), Some(Role::Msc)] = ends {
                export.omissions.insert(WITHIN_A_SWITCH.into());
                continue;
            }
            let sent =
                Sent { index, record, flow, from: node(&flow.from), to: node(&flow.to), args };
            match protocol {
                Protocol::Isup => {
                    dialogues.flush(&mut export);
                    export.isup(circuits.of(records, &sent), sent);
                }
                _ => dialogues.send(sent, &phases, &mut export),
            }
        }
        dialogues.flush(&mut export);
        export
    }

    fn isup(&mut self, circuit: u16, Sent { index, record, flow, from, to, args }: Sent) {
        let name = flow.message.name();
        let Some((octets, lost)) = isup::write(name, circuit, args) else {
            return self.omit_all(name);
        };
        self.omit(name, lost, "ISUP");
        self.places.insert(index, (self.packets.len(), 0..octets.len()));
        let (carrier, link_selection) = (Carrier::Isup(circuit), circuit as u8);
        self.packets.push(Packet { at: record.at, from, to, carrier, link_selection, octets });
    }

    fn omit(&mut self, flow: &str, fields: Vec<String>, layout: &str) {
        let sentence =
            |field| format!("{field} of {flow} is left out: {layout} has no place for its value.");
        self.omissions.extend(fields.into_iter().map(sentence));
    }

    fn omit_all(&mut self, flow: &str) {
        self.omissions.insert(format!("{flow} is left out: it cannot be encoded."));
    }

    /// What the trace has and the octets lack, each once.
    pub fn omissions(&self) -> impl Iterator<Item = &str> {
        self.omissions.iter().map(String::as_str)
    }

    /// The message that carries the flow at this index of the records, if it has octets.
    pub fn dissect(&self, record: usize) -> Option<Dissection> {
        let (packet, flow) = self.places.get(&record)?;
        let Packet { carrier, octets, .. } = self.packets.get(*packet)?;
        Some(dissect(*carrier, octets, flow.clone()))
    }
}
