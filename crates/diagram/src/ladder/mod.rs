//! A ladder diagram: which records get a row, and which nodes a column.

mod filter;
mod lifelines;
mod text;

use std::collections::{BTreeMap, BTreeSet};

use caravan_model::{
    Name,
    message::{
        Message, Protocol, access::Radio, any_time::MapScf, data::Data, isup::Isup,
        short_message::MapSms, supplementary::MapSs,
    },
    network::{Network, Role},
    record::{Body, Record},
};
pub use filter::{Family, Filter};
pub use lifelines::{Bar, BarKind, Lifelines};
pub use text::write_text;

/// How much of the signalling is shown.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Detail {
    /// CAP, and the MAP that a gsmSCF speaks.
    Camel,
    /// All but acknowledgements, paging and the talk between an MSC and its VLR.
    #[default]
    Call,
    Everything,
}

impl Detail {
    /// The least detail at which a message is shown.
    fn of(message: &Message) -> Self {
        use Radio::*;
        match (message, message.definition().protocol) {
            _ if only_acknowledges(message) => Self::Everything,
            (_, Protocol::Cap | Protocol::Tcap) => Self::Camel,
            (_, Protocol::MapB) | (Message::Isup(Isup::Rlc(_)), _) => Self::Everything,
            (
                Message::Radio(
                    CallProceeding(_)
                    | CallConfirmed(_)
                    | ConnectAcknowledge(_)
                    | StartDtmfAcknowledge(_)
                    | HoldAcknowledge(_)
                    | RetrieveAcknowledge(_)
                    | ServiceResult(_)
                    | ModifyComplete(_)
                    | Release(_)
                    | ReleaseComplete(_)
                    | PagingRequest(_)
                    | PagingResponse(_),
                ),
                _,
            ) => Self::Everything,
            _ => Self::Call,
        }
    }
}

/// The result of a forwarded short message is not among these, since it decides which DP is met.
fn only_acknowledges(message: &Message) -> bool {
    use {Data::*, MapScf::*, MapSms::*, MapSs::*};
    matches!(
        message,
        Message::Confirmation(_)
            | Message::MapScf(NoteMmEventResult(_) | SsInvocationResult(_) | NoteModifiedResult(_))
            | Message::MapSms(DeliveryStatusResult(_) | ReadyResult(_) | AlertResult(_))
            | Message::MapSs(NotifyResult(_) | WatchResult(_) | FreeResult(_) | RecallResult(_))
            | Message::Data(Acknowledge(_) | UssdShown(_) | DetachAccept(_) | DeactivateAccept(_))
    )
}

#[derive(Clone, Debug, PartialEq)]
pub struct Column {
    pub name: Name,
    pub role: Role,
}

/// A record with the columns it runs between. They are the same unless it is a flow.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Row {
    pub record: usize,
    pub from: usize,
    pub to: usize,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Ladder {
    pub columns: Vec<Column>,
    pub rows: Vec<Row>,
}

impl Ladder {
    pub fn new(network: &Network, records: &[Record], detail: Detail) -> Self {
        Self::laid_out(network, records, &Filter { detail, ..Filter::default() })
    }

    /// Short of every detail, a VLR shares the column of its MSC, which keeps the ladder narrow.
    pub fn filtered(network: &Network, records: &[Record], filter: &Filter) -> Self {
        let ladder = Self::laid_out(network, records, filter);
        if filter.detail == Detail::Everything { ladder } else { ladder.without_vlrs() }
    }

    /// The same with each VLR in the column of its MSC, if that has one.
    pub fn without_vlrs(&self) -> Self {
        let places: BTreeMap<_, usize> = self.columns.iter().map(|it| &*it.name).zip(0..).collect();
        let switch = |column: &Column| {
            let name = column.name.strip_prefix("vlr-").filter(|_| column.role == Role::Vlr)?;
            places.get(&*format!("msc-{name}")).copied()
        };
        let kept: Vec<_> =
            (0..self.columns.len()).filter(|it| switch(&self.columns[*it]).is_none()).collect();
        let place =
            |(index, column)| kept.partition_point(|it| *it < switch(column).unwrap_or(index));
        let moved: Vec<_> = self.columns.iter().enumerate().map(place).collect();
        let rows = self.rows.iter().map(|it| Row { from: moved[it.from], to: moved[it.to], ..*it });
        Self {
            rows: rows.collect(),
            columns: kept.iter().map(|it| self.columns[*it].clone()).collect(),
        }
    }

    /// Columns stand in the order in which the signalling first reaches them.
    fn laid_out(network: &Network, records: &[Record], filter: &Filter) -> Self {
        let everything = Filter { detail: Detail::Everything, ..Filter::default() };
        let drawn_by = |filter| {
            let records = records.iter().enumerate();
            records.filter_map(move |(index, it)| Some((index, Filter::ends(filter, it)?)))
        };
        let used: BTreeSet<&Name> = drawn_by(filter).flat_map(|(_, ends)| ends).collect();
        // What comes before any call, such as switching off, must not set the order.
        let is_flow = |(index, _): &(usize, _)| matches!(records[*index].body, Body::Flow(_));
        let flows = drawn_by(&everything).filter(is_flow);
        let of_calls = flows.clone().filter(|(index, _)| records[*index].call.is_some());
        let in_order = of_calls.chain(flows).chain(drawn_by(filter));
        let roles: BTreeMap<Name, Role> = network.nodes().collect();
        let mut places = BTreeMap::new();
        let mut columns = Vec::new();
        for name in in_order.flat_map(|(_, ends)| ends).filter(|name| used.contains(name)) {
            places.entry(name).or_insert_with(|| {
                let role = roles.get(name).copied().unwrap_or(Role::Pstn);
                columns.push(Column { name: name.clone(), role });
                columns.len() - 1
            });
        }
        let rows = drawn_by(filter).map(|(record, ends)| {
            let [from, to] = ends.map(|name| places.get(name).copied().unwrap_or(0));
            Row { record, from, to }
        });
        Self { rows: rows.collect(), columns }
    }

    /// A record's row and its number, if it has one.
    pub fn row_of(&self, record: usize) -> Option<(usize, Row)> {
        let number = self.rows_within(record);
        self.rows.get(number).filter(|row| row.record == record).map(|row| (number, *row))
    }

    /// How many rows belong to the first `records` records.
    pub fn rows_within(&self, records: usize) -> usize {
        self.rows.partition_point(|row| row.record < records)
    }
}
