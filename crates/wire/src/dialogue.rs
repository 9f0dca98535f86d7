//! One dialogue of a capture, or one pasted message.

use std::ops::Range;

use caravan_model::Duration;
use serde::{Deserialize, Serialize};

use crate::{
    Dissection,
    ber::Elements,
    codec::Report,
    isup,
    part::{Part, Role},
    sccp::{Address, Unitdata},
    tcap::{Familiar, Id, Invocations, Reader, Transaction, User},
};

/// What a dialogue's octets are.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Carrier {
    /// TCAP messages, and who uses them if their context says so.
    Tcap(Option<User>),
    /// TCAP messages whose user was told from their contents.
    Guessed(User),
    /// ISUP messages on this circuit.
    Isup(u16),
    /// A whole SCCP message.
    Sccp(User),
    Components(User),
    /// The argument of an operation, or with `true` its result.
    Parameter(User, i64, bool),
}

impl Carrier {
    fn user(self) -> User {
        use Carrier::*;
        match self {
            Tcap(Some(user))
            | Guessed(user)
            | Sccp(user)
            | Components(user)
            | Parameter(user, ..) => user,
            Tcap(None) | Isup(_) => User::Other,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Message {
    /// Its place among the messages of the capture.
    pub place: u32,
    /// 0 if it was pasted.
    pub frame: u64,
    /// Since the capture began.
    pub millis: u64,
    /// Which of the dialogue's ends sent it.
    pub side: usize,
    pub octets: Vec<u8>,
}

impl Message {
    /// 0 or 1, whatever was deserialised.
    pub fn side(&self) -> usize {
        self.side & 1
    }
}

/// Each message with its flows.
pub type Messages<'a> = Vec<(&'a Message, Vec<Part>)>;

/// It holds octets, so it is cheap to hand from a worker to the page. Its serialised form is for
/// that alone, and may change.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Dialogue {
    pub(crate) number: u32,
    pub(crate) carrier: Carrier,
    pub(crate) ends: [Address; 2],
    pub(crate) ids: [Option<Id>; 2],
    pub(crate) has_beginning: bool,
    pub(crate) has_end: bool,
    /// When the capture ends, in milliseconds since it began.
    pub(crate) watched_until: u64,
    pub(crate) messages: Vec<Message>,
}

impl Dialogue {
    pub(crate) fn user(&self) -> User {
        self.carrier.user()
    }

    pub(crate) fn start(&self) -> u64 {
        self.messages.first().map_or(0, |first| first.millis)
    }

    /// The time from the dialogue's first message.
    pub(crate) fn since_start(&self, millis: u64) -> Duration {
        Duration::from_millis(millis.saturating_sub(self.start()))
    }

    pub(crate) fn duration(&self) -> Duration {
        self.since_start(self.messages.last().map_or(0, |last| last.millis))
    }

    pub(crate) fn read_as(&self, user: User, familiar: &mut Familiar) -> Messages<'_> {
        let invocations = &mut Invocations::default();
        let messages = self.messages.iter().map(|message| {
            let (side, report) = (message.side(), &mut Report::default());
            let reader = Reader { user, side, invocations, familiar, report };
            (message, read(self.carrier, &message.octets, reader))
        });
        messages.collect()
    }

    /// All its flows, if it were this user's.
    pub(crate) fn parts(&self, user: User) -> impl Iterator<Item = Part> {
        self.read_as(user, &mut Familiar::default()).into_iter().flat_map(|(_, parts)| parts)
    }

    /// The octets and fields of the flow that is this record of [`Self::explain`]'s trace.
    pub fn dissect(&self, trace: &crate::Trace, record: usize) -> Option<Dissection> {
        let origin = trace.origins.get(record)?;
        let octets = &self.messages.get(origin.message)?.octets;
        Some(dissect(self.carrier, octets, origin.octets.clone()?))
    }
}

pub fn dissect(carrier: Carrier, octets: &[u8], flow: Range<usize>) -> Dissection {
    let (user, mut report) = (carrier.user(), Report::with_tree());
    let (invocations, familiar) = (&mut Invocations::default(), &mut Familiar::default());
    read(carrier, octets, Reader { user, side: 0, invocations, familiar, report: &mut report });
    Dissection { octets: octets.into(), fields: report.fields, flow }
}

fn read(carrier: Carrier, octets: &[u8], mut reader: Reader) -> Vec<Part> {
    let (data, offset) = match carrier {
        Carrier::Tcap(_) | Carrier::Guessed(_) => (octets, 0),
        Carrier::Isup(_) => return isup::read(octets, reader.report).into_iter().collect(),
        Carrier::Sccp(_) => {
            let Some(unitdata) = Unitdata::read(octets, true) else { return Vec::new() };
            reader.report.open(format_args!("SCCP {}", unitdata.name), 0..octets.len());
            let whole = 0..octets.len();
            if unitdata.mended {
                reader.report.warn(
                    unitdata.name,
                    whole,
                    "has wrong pointers, so its parts are read in order",
                );
            } else if unitdata.returned {
                reader.report.warn(
                    unitdata.name,
                    whole,
                    "returns a message that could not be delivered",
                );
            }
            for (name, (address, range)) in
                [("calledParty", unitdata.called), ("callingParty", unitdata.calling)]
            {
                reader.report.leaf(name, range, || address.to_string());
            }
            (unitdata.data, unitdata.data_start)
        }
        Carrier::Components(_) => return reader.loose(Elements::new(octets, 0)),
        Carrier::Parameter(_, code, is_result) => {
            let role = if is_result { Role::Result } else { Role::Invoke };
            return reader.bare(code, role, Elements::new(octets, 0)).into_iter().collect();
        }
    };
    Transaction::read(data, offset, reader.report).map(|it| reader.message(it)).unwrap_or_default()
}
