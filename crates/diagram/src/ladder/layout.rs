//! Lays a ladder out record by record, so that a run that grows costs only what it adds.

use std::{collections::BTreeMap, ops::Range, rc::Rc};

use caravan_model::{
    Name,
    network::{Network, Role},
    record::Body,
};

use super::{Column, Detail, Filter, Ladder, Row};
use crate::Records;

/// What a ladder needs to go on. A clone is a checkpoint.
#[derive(Clone, Debug, Default)]
pub struct Layout {
    pub(super) filter: Filter,
    /// A VLR shares the column of its MSC, if that has one.
    pub(super) joins_vlrs: bool,
    roles: Rc<BTreeMap<Name, Role>>,
    numbers: BTreeMap<Name, usize>,
    nodes: Vec<Node>,
}

#[derive(Clone, Debug)]
struct Node {
    name: Name,
    /// Columns stand in the order in which the signalling first reaches them.
    rank: (Reach, usize),
    is_drawn: bool,
    column: Option<usize>,
}

/// What comes before any call, such as switching off, must not set the order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Reach {
    FlowOfCall,
    Flow,
    Row,
    Never,
}

impl Layout {
    /// Short of every detail, a VLR shares the column of its MSC, which keeps the ladder narrow.
    pub fn new(network: &Network, filter: &Filter) -> Self {
        Self::with(network, filter, filter.detail != Detail::Everything)
    }

    /// Of every flow, where each VLR is part of its MSC.
    pub(crate) fn overview(network: &Network) -> Self {
        Self::with(network, &Filter { detail: Detail::Everything, ..Filter::default() }, true)
    }

    pub(super) fn with(network: &Network, filter: &Filter, joins_vlrs: bool) -> Self {
        let roles = Rc::new(network.nodes().collect());
        Self { filter: filter.clone(), joins_vlrs, roles, ..Self::default() }
    }

    /// Knows only where the nodes of a finished ladder stand.
    pub(super) fn of_columns(ladder: &Ladder, filter: &Filter) -> Self {
        let roles = Rc::new(ladder.columns.iter().map(|it| (it.name.clone(), it.role)).collect());
        let joins_vlrs = filter.detail != Detail::Everything;
        let mut layout = Self { filter: filter.clone(), joins_vlrs, roles, ..Self::default() };
        for (column, Column { name, .. }) in ladder.columns.iter().enumerate() {
            let number = layout.number(name);
            layout.nodes[number].column = Some(column);
        }
        layout
    }

    /// Adds the records in `range` to the ladder of those before it.
    pub fn extend(
        &mut self,
        ladder: &mut Ladder,
        records: &(impl Records + ?Sized),
        range: Range<usize>,
    ) {
        let (old_rows, mut has_moved) = (ladder.rows.len(), false);
        for index in range {
            let record = &records[index];
            let drawn = self.filter.ends(record);
            let (ends, reach) = match (&record.body, drawn) {
                (Body::Flow(flow), _) if record.call.is_some() => {
                    ([&flow.from, &flow.to], Reach::FlowOfCall)
                }
                (Body::Flow(flow), _) => ([&flow.from, &flow.to], Reach::Flow),
                (_, Some(ends)) => (ends, Reach::Row),
                (_, None) => continue,
            };
            let [from, to] = [0, 1].map(|end| {
                let number = self.number(ends[end]);
                let (node, rank) = (&mut self.nodes[number], (reach, 2 * index + end));
                has_moved |= rank < node.rank || (drawn.is_some() && !node.is_drawn);
                (node.rank, node.is_drawn) = (node.rank.min(rank), node.is_drawn | drawn.is_some());
                number
            });
            ladder.rows.extend(drawn.map(|_| Row { record: index, from, to }));
        }
        let (old_rows, new_rows) = ladder.rows.split_at_mut(old_rows);
        if has_moved {
            let old = std::mem::replace(&mut ladder.columns, self.arrange());
            let moved: Vec<_> = old.iter().map(|it| self.column(&it.name).unwrap_or(0)).collect();
            old_rows.iter_mut().for_each(|it| (it.from, it.to) = (moved[it.from], moved[it.to]));
        }
        let column = |node: usize| self.nodes[node].column.unwrap_or(0);
        new_rows.iter_mut().for_each(|it| (it.from, it.to) = (column(it.from), column(it.to)));
    }

    /// The column in which a node is drawn, if it is.
    pub(crate) fn column(&self, name: &Name) -> Option<usize> {
        self.nodes[*self.numbers.get(name)?].column
    }

    /// Of a node by its number, unless it only shares one.
    pub(super) fn own_column(&self, number: usize) -> Option<usize> {
        self.nodes[number].column.filter(|_| self.host(number).is_none())
    }

    pub(super) fn role(&self, name: &Name) -> Role {
        self.roles.get(name).copied().unwrap_or(Role::Pstn)
    }

    /// Unlike its column, a node's number never changes.
    pub(super) fn number(&mut self, name: &Name) -> usize {
        if let Some(number) = self.numbers.get(name) {
            return *number;
        }
        let rank = (Reach::Never, 0);
        self.numbers.insert(name.clone(), self.nodes.len());
        self.nodes.push(Node { name: name.clone(), rank, is_drawn: false, column: None });
        self.nodes.len() - 1
    }

    /// The MSC whose column a VLR shares.
    fn host(&self, number: usize) -> Option<usize> {
        let name = &self.nodes[number].name;
        let switch = name.strip_prefix("vlr-");
        let switch = switch.filter(|_| self.joins_vlrs && self.role(name) == Role::Vlr)?;
        let host = *self.numbers.get(&Name::from(switch).prefixed("msc"))?;
        self.nodes[host].is_drawn.then_some(host)
    }

    fn arrange(&mut self) -> Vec<Column> {
        let drawn = (0..self.nodes.len()).filter(|it| self.nodes[*it].is_drawn);
        let (mut own, guests): (Vec<_>, Vec<_>) = drawn.partition(|it| self.host(*it).is_none());
        own.sort_unstable_by_key(|it| self.nodes[*it].rank);
        for (column, number) in own.iter().enumerate() {
            self.nodes[*number].column = Some(column);
        }
        for guest in guests {
            self.nodes[guest].column = self.host(guest).and_then(|it| self.nodes[it].column);
        }
        let names = own.iter().map(|it| &self.nodes[*it].name);
        names.map(|name| Column { name: name.clone(), role: self.role(name) }).collect()
    }
}
