//! The network as a map: who has signalled to whom, and where the circuits of calls run.

use std::collections::BTreeMap;

use caravan_model::{
    CallId,
    message::{
        Message,
        access::{Line, Radio},
        isup::Isup,
    },
    network::Role,
    record::{Body, Record},
};

use crate::ladder::{Column, Family, Ladder};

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
    /// `ladder` has every flow. Its first `shown` records have happened.
    pub fn new(ladder: &'a Ladder, records: &[Record], shown: usize) -> Self {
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
                let x = width * (2 * place + 1) / (2 * members.len() as i32);
                (nodes[*member].x, nodes[*member].y) = (x, y);
            }
        }
        Self { width, height: y + NODE_HEIGHT, nodes, links: links(ladder, records, shown) }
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

/// One pair of nodes may carry several circuits, even of one call.
#[derive(Default)]
struct Circuits {
    seized: usize,
    through: bool,
}

fn links(ladder: &Ladder, records: &[Record], shown: usize) -> Vec<Link> {
    use Message as M;
    let mut pairs = BTreeMap::<_, (Family, BTreeMap<Option<CallId>, Circuits>)>::new();
    for row in ladder.rows.iter().take(ladder.rows_within(shown)) {
        let Some(Record { body: Body::Flow(flow), call, .. }) = records.get(row.record) else {
            continue;
        };
        let family = Family::of(flow.message.definition().protocol);
        let ends = [row.from.min(row.to), row.from.max(row.to)];
        let calls = &mut pairs.entry(ends).or_insert((family, BTreeMap::new())).1;
        let circuits = calls.entry(*call).or_default();
        match flow.message {
            M::Isup(Isup::Iam(_))
            | M::Radio(Radio::Setup(_) | Radio::EmergencySetup(_))
            | M::Line(Line::Setup(_)) => circuits.seized += 1,
            M::Isup(Isup::Anm(_)) | M::Radio(Radio::Connect(_)) | M::Line(Line::Connect(_)) => {
                circuits.through = true
            }
            M::Isup(Isup::Rel(_))
            | M::Radio(Radio::Disconnect(_) | Radio::RadioLinkFailure(_))
            | M::Line(Line::Disconnect(_)) => circuits.seized = circuits.seized.saturating_sub(1),
            _ => {}
        }
        if circuits.seized == 0 {
            calls.remove(call);
        }
    }
    let state = |it: &Circuits| if it.through { Circuit::Through } else { Circuit::Seized };
    let links = pairs.into_iter().filter(|(ends, _)| ends[0] != ends[1]);
    links
        .map(|(ends, (family, calls))| Link {
            ends,
            family,
            circuit: calls.values().map(state).max(),
        })
        .collect()
}
