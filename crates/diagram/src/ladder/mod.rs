//! A ladder diagram: which records get a row, and which nodes a column.

mod filter;
mod layout;
mod lifelines;
mod spans;
mod text;

use caravan_model::{
    Name,
    message::{
        Message, Protocol, access::Radio, any_time::MapScf, data::Data, isup::Isup,
        short_message::MapSms, supplementary::MapSs,
    },
    network::{Network, Role},
    record::Record,
};
pub use filter::{Family, Filter};
pub use layout::Layout;
pub(crate) use lifelines::Lifelines;
pub use lifelines::{Bar, BarKind};
pub use spans::Spans;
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

fn is_vlr_of(node: &str, switch: &str) -> bool {
    node.strip_prefix("vlr-").is_some_and(|owner| switch.strip_prefix("msc-") == Some(owner))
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
        let filter = Filter { detail, ..Filter::default() };
        Self::whole(Layout::with(network, &filter, false), records)
    }

    /// As the page draws it: see [`Layout::new`].
    pub(crate) fn filtered(network: &Network, records: &[Record], filter: &Filter) -> Self {
        Self::whole(Layout::new(network, filter), records)
    }

    fn whole(mut layout: Layout, records: &[Record]) -> Self {
        let mut ladder = Self::default();
        layout.extend(&mut ladder, records, 0..records.len());
        ladder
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
