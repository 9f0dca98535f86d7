//! Sorting messages into dialogues as they come.
//!
//! A transaction id belongs to the node that chose it, is reused, and may be first seen in the
//! middle of its dialogue. Addresses may change on the way, so they decide only between equals.

use foldhash::HashMap;

use super::{Micros, SECOND, notes::Notes, ss7::Label};
use crate::{
    codec::Report,
    dialogue::Carrier,
    isup,
    sccp::Address,
    tcap::{Id, Kind, Transaction, User, is_ansi},
};

/// A message that crossed the End on its way still belongs to the dialogue.
const CROSSING: Micros = 30 * SECOND;
/// How long a relay may take to pass a message on.
const RELAYING: Micros = SECOND;

pub struct Stored {
    pub frame: u64,
    pub time: Micros,
    /// Which of the dialogue's ends sent it.
    pub side: u8,
    label: Label,
    start: u32,
    length: u32,
    /// The message before it in its dialogue.
    previous: Option<u32>,
}

pub struct Thread {
    pub carrier: Carrier,
    /// The sender of the first message, and its receiver.
    pub ends: [Address; 2],
    pub ids: [Option<Id>; 2],
    pub has_beginning: bool,
    pub ended: Option<Micros>,
    /// Where the first message was sent to, before the receiver named itself.
    called: Address,
    last: Option<u32>,
}

/// A dialogue, and one of its ends.
type End = (usize, usize);

#[derive(Default)]
pub struct Threads {
    pub all: Vec<Thread>,
    pub messages: Vec<Stored>,
    pub octets: Vec<u8>,
    by_owner: HashMap<(Id, Address), End>,
    by_id: HashMap<Id, End>,
    by_circuit: HashMap<(u32, u32, u16), usize>,
}

impl Threads {
    /// With their places in the capture, newest first.
    pub fn messages_of(&self, thread: &Thread) -> impl Iterator<Item = (u32, &Stored, &[u8])> {
        let places = std::iter::successors(thread.last, |at| self.messages[*at as usize].previous);
        places.map(|at| {
            let stored = &self.messages[at as usize];
            (at, stored, &self.octets[stored.start as usize..][..stored.length as usize])
        })
    }

    pub fn tcap(
        &mut self,
        label: Label,
        ends: [Address; 2],
        octets: &[u8],
        now: Micros,
        notes: &mut Notes,
    ) {
        let Some(message) = Transaction::read(octets, 0, &mut Report::default()) else {
            return match octets.first() {
                Some(first) if is_ansi(*first) => notes.skip("ANSI TCAP messages"),
                Some(0x61 | 0x62 | 0x64 | 0x65 | 0x67) => {
                    notes.warn("TCAP messages that cannot be read")
                }
                _ => notes.skip("SCCP messages without TCAP"),
            };
        };
        let ids = [message.origin, message.destination];
        let earlier = self.candidates(ids[0], ends[0]).chain(self.candidates(ids[1], ends[1]));
        if earlier.into_iter().any(|(thread, _)| self.has_relayed(thread, label, octets, now)) {
            return notes.skip("Messages seen again on their next link");
        }
        let begins = matches!(message.kind, Kind::Begin | Kind::Unidirectional);
        let found = if begins { None } else { self.find(ids, ends, now) };
        let (index, side) =
            found.unwrap_or_else(|| (self.open(Carrier::Tcap(None), ends, begins), 0));
        let thread = &mut self.all[index];
        for (own, at) in [(0, side), (1, 1 - side)] {
            if let (Some(id), None) = (ids[own], thread.ids[at]) {
                (thread.ids[at], thread.ends[at]) = (Some(id), ends[own]);
                self.by_owner.insert((id, ends[own].node()), (index, at));
                self.by_id.insert(id, (index, at));
            }
        }
        if let (Carrier::Tcap(user @ None), Some(context)) = (&mut thread.carrier, message.context)
        {
            *user = Some(User::of(context));
        }
        thread.ended = thread.ended.or(message.kind.closes().then_some(now));
        self.store((index, side), label, octets, now, notes.frame);
    }

    fn candidates(&self, id: Option<Id>, owner: Address) -> impl Iterator<Item = End> {
        let exact = id.and_then(|id| self.by_owner.get(&(id, owner.node())));
        exact.into_iter().chain(id.and_then(|id| self.by_id.get(&id))).copied()
    }

    /// The dialogue of a message that is no Begin, and the end that sends it.
    fn find(
        &self,
        [origin, destination]: [Option<Id>; 2],
        ends: [Address; 2],
        now: Micros,
    ) -> Option<End> {
        let fits = |(index, side): &End| {
            let thread = &self.all[*index];
            let agrees = |own: Option<Id>, at: usize| {
                own.is_none() || thread.ids[at].is_none() || own == thread.ids[at]
            };
            let both_ids = origin.is_some()
                && [origin, destination] == [thread.ids[*side], thread.ids[1 - side]];
            let known = [thread.ends[0], thread.ends[1], thread.called].map(Address::node);
            let is_stranger = |it: Address| {
                !known.contains(&it.node()) && it.title.is_some() == known[0].title.is_some()
            };
            // Whoever answers a Begin may do so from another address, but answers to the right one.
            let owner = if thread.ids[1 - side].is_some() { ends[1] } else { ends[0] };
            agrees(origin, *side)
                && agrees(destination, 1 - side)
                && thread.ended.is_none_or(|ended| now.abs_diff(ended) <= CROSSING)
                && (both_ids || !is_stranger(owner))
        };
        // A node that gives up before any answer has only its own id to put in the Abort.
        let gives_up = |(index, side): &End| {
            let thread = &self.all[*index];
            origin.is_none()
                && thread.ids[1 - side].is_none()
                && thread.ends[*side].node() == ends[0].node()
                && ends[0].node() != ends[1].node()
        };
        let by_own_id =
            destination.and_then(|id| self.by_owner.get(&(id, ends[0].node())).copied());
        let exact = destination.and_then(|id| self.by_owner.get(&(id, ends[1].node())));
        let sender = |(index, side): End| (index, 1 - side);
        (exact.copied().map(sender).filter(fits))
            .or_else(|| by_own_id.filter(gives_up).filter(fits))
            .or_else(|| self.candidates(destination, ends[1]).map(sender).find(fits))
            .or_else(|| self.candidates(origin, ends[0]).find(fits))
    }

    /// A probe at a transfer point sees each message twice, between different point codes.
    fn has_relayed(&self, thread: usize, label: Label, octets: &[u8], now: Micros) -> bool {
        self.messages_of(&self.all[thread]).take(4).any(|(_, earlier, same)| {
            earlier.label.to == label.from
                && earlier.label.from != label.to
                && earlier.label != label
                && now.abs_diff(earlier.time) <= RELAYING
                && same == octets
        })
    }

    pub fn isup(&mut self, label: Label, octets: &[u8], now: Micros, notes: &mut Notes) {
        let Some((circuit, kind)) = isup::header(octets) else {
            return notes.warn("ISUP messages that cannot be read");
        };
        let key = (label.from.min(label.to), label.from.max(label.to), circuit);
        // Where both ends release at once, each gets its own RLC.
        let goes_on =
            |it: &usize| self.all[*it].ended.is_none_or(|at| now.abs_diff(at) <= RELAYING);
        let open = self.by_circuit.get(&key).copied().filter(|it| kind != isup::IAM && goes_on(it));
        let index = open.unwrap_or_else(|| {
            let ends = [label.from, label.to]
                .map(|it| Address { point_code: Some(it), ..Address::default() });
            self.open(Carrier::Isup(circuit), ends, kind == isup::IAM)
        });
        self.by_circuit.insert(key, index);
        if kind == isup::RLC {
            self.all[index].ended = Some(now);
        }
        let side = usize::from(self.all[index].ends[0].point_code != Some(label.from));
        self.store((index, side), label, octets, now, notes.frame);
    }

    fn open(&mut self, carrier: Carrier, ends: [Address; 2], has_beginning: bool) -> usize {
        let (ended, called, ids, last) = (None, ends[1], [None; 2], None);
        self.all.push(Thread { carrier, ends, has_beginning, ended, called, ids, last });
        self.all.len() - 1
    }

    /// The importer's limits keep places and offsets within 32 bits.
    fn store(&mut self, (index, side): End, label: Label, octets: &[u8], time: Micros, frame: u64) {
        let previous = self.all[index].last.replace(self.messages.len() as u32);
        let (start, length) = (self.octets.len() as u32, octets.len() as u32);
        self.messages.push(Stored {
            frame,
            time,
            side: side as u8,
            label,
            start,
            length,
            previous,
        });
        self.octets.extend(octets);
    }

    /// Frees what only the sorting needs.
    pub fn finish(&mut self) {
        (self.by_owner, self.by_id, self.by_circuit) = Default::default();
    }
}
