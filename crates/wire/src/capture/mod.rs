//! Reading a capture, from the file's chunks down to dialogues.

mod classify;
mod file;
mod gzip;
mod link;
mod notes;
mod reassembly;
mod sctp;
mod ss7;
mod threads;

pub use notes::Note;
use serde::{Deserialize, Serialize};

use self::{
    file::{File, Frame},
    gzip::Gzip,
    notes::Notes,
    reassembly::Reassembly,
    threads::Threads,
};
use crate::{
    Dialogue, Error, Query, Summary,
    dialogue::{Carrier, Message},
    tcap::Familiar,
};

type Micros = u64;
const SECOND: Micros = 1_000_000;

const MOST_MESSAGES: usize = 5_000_000;
const MOST_SIGNALLING: usize = 512 << 20;

/// The protocol layers, each with what it must remember between frames.
struct Layers {
    now: Micros,
    /// The times of the earliest frame and the latest.
    span: Option<(Micros, Micros)>,
    datagrams: Reassembly<link::Datagram>,
    recent: sctp::Recent,
    chunks: Reassembly<sctp::Stream>,
    segments: Reassembly<ss7::Segmented>,
    threads: Threads,
}

impl Layers {
    fn take(&mut self, frame: Frame, notes: &mut Notes) -> Result<(), Error> {
        self.now = frame.time;
        let (first, last) = self.span.unwrap_or((self.now, self.now));
        self.span = Some((first.min(self.now), last.max(self.now)));
        self.frame(&frame, notes);
        if self.threads.messages.len() > MOST_MESSAGES
            || self.threads.octets.len() > MOST_SIGNALLING
        {
            let (frame, size) = (notes.frame, MOST_SIGNALLING >> 20);
            let cause = format!(
                "at frame {frame} it passes the limit of {MOST_MESSAGES} messages or {size} MiB of signalling"
            );
            return Err(Error::new(cause, "Split it with editcap -c, and import the parts."));
        }
        Ok(())
    }
}

/// How far an import has come.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Progress {
    pub frames: u64,
    pub messages: usize,
    pub dialogues: usize,
    /// How many of the dialogues are checked. That starts when the file has ended.
    pub checked: usize,
}

/// Takes a pcap or pcapng file, gzipped or not, in chunks of any size. Drop it to cancel.
pub struct Importer {
    gzip: Gzip,
    file: File,
    layers: Layers,
    notes: Notes,
}

impl Default for Importer {
    fn default() -> Self {
        let layers = Layers {
            now: 0,
            span: None,
            datagrams: Reassembly::new("IP datagrams with fragments missing"),
            recent: sctp::Recent::default(),
            chunks: Reassembly::new("SCTP messages with fragments missing"),
            segments: Reassembly::new("SCCP messages with segments missing"),
            threads: Threads::default(),
        };
        Self { gzip: Gzip::default(), file: File::default(), layers, notes: Notes::default() }
    }
}

impl Importer {
    pub fn feed(&mut self, chunk: &[u8]) -> Result<Progress, Error> {
        let Self { gzip, file, layers, notes } = self;
        gzip.feed(chunk, |plain| {
            file.feed(plain, notes, |frame, notes| layers.take(frame, notes))
        })?;
        Ok(self.progress())
    }

    fn progress(&self) -> Progress {
        let Threads { all, messages, .. } = &self.layers.threads;
        Progress {
            frames: self.notes.frame,
            messages: messages.len(),
            dialogues: all.len(),
            checked: 0,
        }
    }

    /// Checks every dialogue, and calls `report` after each thousand.
    pub fn finish(mut self, mut report: impl FnMut(Progress)) -> Result<Capture, Error> {
        let Self { gzip, file, layers, notes } = &mut self;
        file.feed(&gzip.finish(), notes, |frame, notes| layers.take(frame, notes))?;
        let last = file.finish(notes).map_err(|error| match gzip.damaged {
            true => Error::new("its gzip data is damaged", "Check that it was copied whole."),
            false => error,
        })?;
        last.map_or(Ok(()), |frame| layers.take(frame, notes))?;
        if gzip.damaged {
            notes.warn("Faults in the gzip data, after which nothing is read");
        }
        layers.datagrams.finish(notes);
        layers.chunks.finish(notes);
        layers.segments.finish(notes);
        layers.threads.finish();
        let mut totals = self.progress();
        self.notes.all.sort_by(|a, b| (a.frame, &a.what).cmp(&(b.frame, &b.what)));
        let Layers { threads, span, .. } = self.layers;
        let (notes, span) = (self.notes.all, span.unwrap_or_default());
        let neighbours = classify::Neighbours::new(&threads.all);
        let summaries = Vec::with_capacity(totals.dialogues);
        let mut capture = Capture { threads, span, notes, totals, summaries };
        let mut familiar = Familiar::default();
        for index in 0..totals.dialogues {
            let mut dialogue = capture.assemble(index);
            if dialogue.carrier == Carrier::Tcap(None) {
                dialogue.carrier = Carrier::Guessed(neighbours.guess(&dialogue));
                capture.threads.all[index].carrier = dialogue.carrier;
            }
            capture.summaries.push(dialogue.summary(&mut familiar));
            totals.checked += 1;
            if totals.checked.is_multiple_of(1000) {
                report(totals);
            }
        }
        Ok(Capture { totals, ..capture })
    }
}

/// A capture's dialogues. It keeps their messages as octets, and decodes one when it is asked for.
pub struct Capture {
    threads: Threads,
    span: (Micros, Micros),
    notes: Vec<Note>,
    totals: Progress,
    summaries: Vec<Summary>,
}

impl Capture {
    pub fn totals(&self) -> Progress {
        self.totals
    }

    /// What is in no dialogue, and why.
    pub fn notes(&self) -> &[Note] {
        &self.notes
    }

    /// The dialogues that match, in the order of their first messages. An empty query matches all.
    pub fn search<'a>(&'a self, query: &Query) -> impl Iterator<Item = &'a Summary> + use<'a> {
        let query = query.prepared();
        self.summaries.iter().filter(move |summary| query.matches(summary))
    }

    /// By [`Summary::number`].
    pub fn dialogue(&self, number: u32) -> Option<Dialogue> {
        let index = (number as usize).checked_sub(1).filter(|it| *it < self.threads.all.len())?;
        Some(self.assemble(index))
    }

    fn assemble(&self, index: usize) -> Dialogue {
        let thread = &self.threads.all[index];
        let since_start = |time: Micros| (time - self.span.0) / 1000;
        let messages = self.threads.messages_of(thread).map(|(place, stored, octets)| Message {
            place,
            frame: stored.frame,
            millis: since_start(stored.time),
            side: stored.side.into(),
            octets: octets.into(),
        });
        let mut messages: Vec<_> = messages.collect();
        messages.reverse();
        // Clocks of different probes disagree, and a trace never goes back in time.
        let mut latest = 0;
        for message in &mut messages {
            latest = message.millis.max(latest);
            message.millis = latest;
        }
        Dialogue {
            number: index as u32 + 1,
            carrier: thread.carrier,
            ends: thread.ends,
            ids: thread.ids,
            has_beginning: thread.has_beginning,
            has_end: thread.ended.is_some(),
            watched_until: since_start(self.span.1),
            messages,
        }
    }
}
