//! The two things that nodes talk over, each as one of its ends sees it.

use caravan_model::DialogueId;

use crate::directory::NodeId;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Medium {
    Radio,
    Line,
    Trunk,
    /// Joins a T-BCSM to the O-BCSM of its forwarded leg, inside one switch.
    Internal,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct CircuitEnd {
    number: u32,
    seized_here: bool,
}

/// A speech connection with its call control signalling.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Circuit {
    pub peer: NodeId,
    pub end: CircuitEnd,
    pub medium: Medium,
}

impl Circuit {
    pub(super) fn seized(number: u32, peer: NodeId, medium: Medium) -> Self {
        let end = CircuitEnd { number, seized_here: true };
        Self { peer, end, medium }
    }

    /// This circuit as its peer sees it.
    pub fn far_end(mut self, here: NodeId) -> Self {
        self.peer = here;
        self.end.seized_here ^= true;
        self
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Dialogue {
    pub id: DialogueId,
    pub peer: NodeId,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Channel {
    Circuit(Circuit),
    Dialogue(Dialogue),
}

/// A channel as one number, which an index compares at once.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ChannelKey(u64);

impl Channel {
    pub fn key(self) -> ChannelKey {
        let (number, kind) = match self {
            Self::Circuit(Circuit { end, .. }) => (end.number, end.seized_here.into()),
            Self::Dialogue(dialogue) => (dialogue.id.0, 2),
        };
        ChannelKey(u64::from(number) << 32 | (self.peer().index() as u64) << 2 | kind)
    }

    pub fn peer(self) -> NodeId {
        match self {
            Self::Circuit(circuit) => circuit.peer,
            Self::Dialogue(dialogue) => dialogue.peer,
        }
    }

    pub fn dialogue(self) -> Option<Dialogue> {
        match self {
            Self::Circuit(_) => None,
            Self::Dialogue(dialogue) => Some(dialogue),
        }
    }

    pub(super) fn far_end(self, here: NodeId) -> Self {
        match self {
            Self::Circuit(circuit) => circuit.far_end(here).into(),
            Self::Dialogue(dialogue) => Dialogue { peer: here, ..dialogue }.into(),
        }
    }
}

impl From<Circuit> for Channel {
    fn from(circuit: Circuit) -> Self {
        Self::Circuit(circuit)
    }
}

impl From<Dialogue> for Channel {
    fn from(dialogue: Dialogue) -> Self {
        Self::Dialogue(dialogue)
    }
}
