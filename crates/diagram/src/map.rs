//! The network as a map: who has signalled to whom, and where the circuits of calls run.

use std::{collections::BTreeMap, ops::Range};

use caravan_model::{
    CallId, Name,
    message::{
        Message,
        access::{Line, Radio},
        isup::Isup,
    },
    network::{Network, Role},
    record::{Body, Record},
};

use crate::{
    Records,
    ladder::{Column, Family, Ladder, Layout},
};

pub const NODE_HEIGHT: i32 = 34;
const NARROWEST: i32 = 412;
const PITCH: i32 = 98;
const TIER: i32 = 124;

#[derive(Clone, Debug, PartialEq)]
pub struct Node<'a> {
    pub column: &'a Column,
    /// The centre.
    pub x: i32,
    pub y: i32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Circuit {
    Seized,
    /// Answered, so it carries speech.
    Through,
}

/// Two nodes that have signalled, by their places among the nodes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Link {
    pub ends: [usize; 2],
    pub family: Family,
    pub circuit: Option<Circuit>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Map<'a> {
    pub width: i32,
    pub height: i32,
    pub nodes: Vec<Node<'a>>,
    pub links: Vec<Link>,
}

/// Services, the HLR and the SMSC stand above the switches, and telephones below.
fn tier(role: Role) -> usize {
    match role {
        Role::Scf | Role::Hlr | Role::Smsc => 0,
        Role::MobileStation | Role::Line => 2,
        _ => 1,
    }
}

impl<'a> Map<'a> {
    /// After the first `shown` records.
    pub fn new(overview: &'a Overview, shown: usize) -> Self {
        let ladder = &overview.ladder;
        let mut nodes: Vec<_> =
            ladder.columns.iter().map(|column| Node { column, x: 0, y: 0 }).collect();
        let mut tiers = [const { Vec::new() }; 3];
        for (index, node) in nodes.iter().enumerate() {
            tiers[tier(node.column.role)].push(index);
        }
        let widest = tiers.iter().map(Vec::len).max().unwrap_or(0) as i32;
        let (width, mut y) = (NARROWEST.max(widest * PITCH), NODE_HEIGHT - TIER);
        for members in tiers.iter().filter(|it| !it.is_empty()) {
            y += TIER;
            for (place, member) in (0..).zip(members) {
                // With some thousand nodes, the product needs more than 32 bits.
                let x = (i64::from(width) * (2 * place + 1) / (2 * members.len() as i64)) as i32;
                (nodes[*member].x, nodes[*member].y) = (x, y);
            }
        }
        Self { width, height: y + NODE_HEIGHT, nodes, links: overview.links(shown) }
    }

    /// The point that a link bends towards. Within a tier it goes round the nodes between.
    pub fn bend(&self, [from, to]: [usize; 2]) -> (i32, i32) {
        let (from, to) = (&self.nodes[from], &self.nodes[to]);
        let is_between =
            |it: &Node| it.y == from.y && from.x.min(to.x) < it.x && it.x < from.x.max(to.x);
        let sag = if from.y == to.y && self.nodes.iter().any(is_between) { 96 } else { 0 };
        ((from.x + to.x) / 2, (from.y + to.y) / 2 + sag)
    }
}

/// All that a run's maps are made from. It grows with the run.
#[derive(Clone, Debug)]
pub struct Overview {
    /// It has every flow, and each VLR is part of its MSC.
    pub ladder: Ladder,
    layout: Layout,
    routes: BTreeMap<[Name; 2], Route>,
}

/// What has passed between two nodes.
#[derive(Clone, Debug)]
struct Route {
    /// The record and the family of the first flow.
    first: (usize, Family),
    calls: BTreeMap<Option<CallId>, Circuits>,
    /// Each record that changes what the route carries.
    changes: Vec<(usize, Option<Circuit>)>,
}

/// One pair of nodes may carry several circuits, even of one call.
#[derive(Clone, Debug, Default)]
struct Circuits {
    seized: usize,
    through: bool,
}

impl Overview {
    pub fn new(network: &Network) -> Self {
        Self {
            ladder: Ladder::default(),
            layout: Layout::overview(network),
            routes: BTreeMap::new(),
        }
    }

    /// Adds the records in `range` to those before it.
    pub fn extend(&mut self, records: &(impl Records + ?Sized), range: Range<usize>) {
        self.layout.extend(&mut self.ladder, records, range.clone());
        for index in range {
            let Record { body: Body::Flow(flow), call, .. } = &records[index] else { continue };
            let ends = [(&flow.from).min(&flow.to).clone(), (&flow.from).max(&flow.to).clone()];
            let route = self.routes.entry(ends).or_insert_with(|| Route {
                first: (index, Family::of(flow.message.definition().protocol)),
                calls: BTreeMap::new(),
                changes: Vec::new(),
            });
            route.carry(index, *call, &flow.message);
        }
    }

    fn links(&self, shown: usize) -> Vec<Link> {
        let mut routes: Vec<_> = self.routes.iter().filter(|it| it.1.first.0 < shown).collect();
        routes.sort_unstable_by_key(|it| it.1.first.0);
        let mut links = BTreeMap::new();
        for ([from, to], route) in routes {
            let [from, to] = [from, to].map(|it| self.layout.column(it).unwrap_or(0));
            let (ends, family) = ([from.min(to), from.max(to)], route.first.1);
            let past = &route.changes[..route.changes.partition_point(|it| it.0 < shown)];
            let link = links.entry(ends).or_insert(Link { ends, family, circuit: None });
            link.circuit = link.circuit.max(past.last().and_then(|it| it.1));
        }
        links.into_values().filter(|it| it.ends[0] != it.ends[1]).collect()
    }
}

impl Route {
    fn carry(&mut self, index: usize, call: Option<CallId>, message: &Message) {
        use Message as M;
        let (seized, through) = match message {
            M::Isup(Isup::Iam(_))
            | M::Radio(Radio::Setup(_) | Radio::EmergencySetup(_))
            | M::Line(Line::Setup(_)) => (1, false),
            M::Isup(Isup::Anm(_)) | M::Radio(Radio::Connect(_)) | M::Line(Line::Connect(_)) => {
                (0, true)
            }
            M::Isup(Isup::Rel(_))
            | M::Radio(Radio::Disconnect(_) | Radio::RadioLinkFailure(_))
            | M::Line(Line::Disconnect(_)) => (-1, false),
            _ => return,
        };
        let circuits = self.calls.entry(call).or_default();
        circuits.seized = circuits.seized.saturating_add_signed(seized);
        circuits.through |= through;
        if circuits.seized == 0 {
            self.calls.remove(&call);
        }
        let state = |it: &Circuits| if it.through { Circuit::Through } else { Circuit::Seized };
        let circuit = self.calls.values().map(state).max();
        if self.changes.last().and_then(|it| it.1) != circuit {
            self.changes.push((index, circuit));
        }
    }
}
