//! Dialogues as the JSON trace, in the order of the capture.

use std::{
    collections::BTreeMap,
    io::{self, Write},
};

use caravan_model::{Duration, record::Record};
use serde::Serialize;

use crate::{Capture, Dialogue, Query, Trace, tcap::Familiar};

#[derive(Serialize)]
struct Line<'a> {
    #[serde(flatten)]
    record: &'a Record,
    #[serde(skip_serializing_if = "Option::is_none")]
    frame: Option<u64>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    inferred: bool,
}

/// A dialogue of which some records are written.
struct Open {
    dialogue: Dialogue,
    trace: Trace,
    /// Where each of those stands in the whole list.
    written: Vec<u32>,
}

impl Open {
    /// The place in the capture of the message that the next record comes from.
    fn next_place(&self) -> Option<u32> {
        let origin = self.trace.origins.get(self.written.len())?;
        Some(self.dialogue.messages.get(origin.message)?.place)
    }
}

/// Only the dialogues that overlap in time are held at once.
fn write_records(
    dialogues: impl Iterator<Item = Dialogue>,
    out: &mut impl Write,
) -> io::Result<()> {
    out.write_all(b"{\"caravan\": 1, \"records\": [")?;
    let (mut open, mut count) = (BTreeMap::<u32, Box<Open>>::new(), 0);
    let (mut dialogues, mut familiar) = (dialogues.peekable(), Familiar::default());
    loop {
        let earliest = open.keys().next().copied();
        let is_due = |it: &Dialogue| {
            earliest.is_none_or(|place| it.messages.first().is_some_and(|it| it.place < place))
        };
        let next = if let Some(dialogue) = dialogues.next_if(is_due) {
            Box::new(Open {
                trace: dialogue.explain_with(&mut familiar),
                dialogue,
                written: Vec::new(),
            })
        } else if let Some((_, mut it)) = open.pop_first() {
            let index = it.written.len();
            let (frame, inferred) = (it.trace.frame(index), it.trace.is_inferred(index));
            let record = &mut it.trace.records[index];
            record.at = record.at + Duration::from_millis(it.dialogue.start());
            record.because =
                record.because.and_then(|cause| it.written.get(cause as usize).copied());
            out.write_all(if count == 0 { b"\n" } else { b",\n" })?;
            serde_json::to_writer(&mut *out, &Line { record, frame, inferred })?;
            it.written.push(count);
            count += 1;
            it
        } else {
            return out.write_all(b"\n]");
        };
        open.extend(next.next_place().map(|place| (place, next)));
    }
}

fn write_list(
    name: &str,
    items: impl Iterator<Item = impl Serialize>,
    out: &mut impl Write,
) -> io::Result<()> {
    write!(out, ", \"{name}\": [")?;
    for (index, item) in items.enumerate() {
        out.write_all(if index == 0 { b"\n" } else { b",\n" })?;
        serde_json::to_writer(&mut *out, &item)?;
    }
    out.write_all(b"\n]")
}

impl Capture {
    /// The records and the list of the dialogues that match, and the notes.
    pub fn write_json(&self, query: &Query, mut out: impl Write) -> io::Result<()> {
        write_records(self.search(query).filter_map(|it| self.dialogue(it.number)), &mut out)?;
        write_list("dialogues", self.search(query), &mut out)?;
        write_list("notes", self.notes().iter(), &mut out)?;
        out.write_all(b", \"vars\": {}}\n")
    }
}

impl Dialogue {
    pub fn write_json(&self, mut out: impl Write) -> io::Result<()> {
        write_records(std::iter::once(self.clone()), &mut out)?;
        out.write_all(b", \"vars\": {}}\n")
    }
}
