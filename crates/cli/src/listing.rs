//! A capture's dialogues as text.

use std::io::{self, Write};

use caravan_diagram::ladder::{self, Detail, Ladder};
use caravan_wire::{Capture, Progress, Query, Summary};
use clap::ValueEnum;

use crate::decode::write_fields;

const MOST_LADDERS: usize = 20;

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Show {
    /// A line, and its findings
    List,
    /// A ladder diagram
    Ladder,
    /// The ladder, and the field tree of each message
    Fields,
}

pub fn write(
    capture: &Capture,
    query: &Query,
    show: Option<Show>,
    out: &mut dyn Write,
) -> io::Result<()> {
    let Progress { frames, messages, dialogues, .. } = capture.totals();
    let matching = capture.search(query).count();
    write!(
        out,
        "{}, {}, {}",
        count(frames as usize, "frame"),
        count(messages, "message"),
        count(dialogues, "dialogue")
    )?;
    match *query == Query::default() {
        true => writeln!(out, ".")?,
        false => writeln!(out, ", of which the search finds {matching}.")?,
    }
    for note in capture.notes() {
        writeln!(out, "{}: {note}", if note.warning { "warning" } else { "skipped" })?;
    }
    let show = show.unwrap_or(if matching <= MOST_LADDERS { Show::Ladder } else { Show::List });
    if show == Show::List && matching > 0 {
        writeln!(out, "For a ladder, add --dialogue and its number.\n")?;
    }
    for summary in capture.search(query) {
        if show == Show::List {
            write_line(summary, out)?;
            summary.findings.iter().try_for_each(|finding| writeln!(out, "    ! {finding}"))?;
        } else if let Some(dialogue) = capture.dialogue(summary.number) {
            writeln!(out)?;
            write_line(summary, out)?;
            writeln!(out, "    {} → {}, {}", summary.from, summary.to, summary.id)?;
            let trace = dialogue.explain();
            let ladder = Ladder::new(&trace.network, &trace.records, Detail::Everything);
            ladder::write_text(&ladder, &trace.records, &mut *out)?;
            if show == Show::Fields {
                write_fields(&dialogue, &trace, out)?;
            }
        }
    }
    Ok(())
}

fn count(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

fn write_line(it: &Summary, out: &mut dyn Write) -> io::Result<()> {
    write!(out, "{}. At {}, frame {}: {}", it.number, it.at.timestamp(), it.frame, it.protocol)?;
    match it.phase {
        Some(phase) => write!(out, " phase {phase}")?,
        None if it.guessed && it.protocol != "TCAP" => write!(out, " (guessed)")?,
        None => {}
    }
    write!(out, " {}", it.opening)?;
    it.service_key.map_or(Ok(()), |key| write!(out, ", key {key}"))?;
    for (label, value) in [("from", &it.calling), ("to", &it.called), ("IMSI", &it.imsi)] {
        value.as_ref().map_or(Ok(()), |value| write!(out, ", {label} {value}"))?;
    }
    let lacks = match (it.has_beginning, it.has_end) {
        (true, true) => "",
        (true, false) => ", no end",
        (false, true) => ", no beginning",
        (false, false) => ", no beginning or end",
    };
    writeln!(out, ", {}{lacks}", count(it.messages, "message"))
}
