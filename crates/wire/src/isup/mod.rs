//! ISUP messages (ITU-T Q.763), from the circuit identification code on.

mod tables;
mod write;

use std::ops::Range;

use caravan_model::message::Protocol;
use serde_json::Value;
pub use tables::{IAM, RLC};
pub use write::write;

use self::tables::*;
use crate::{
    codec::{Report, UNKNOWN_ELEMENTS, to_hex},
    part::Part,
    syntax::{Args, name_of},
};

const UNKNOWN: &str = "unknownMessage";

/// The circuit and the message type.
pub fn header(octets: &[u8]) -> Option<(u16, u8)> {
    let [low, high, kind, ..] = *octets else { return None };
    Some((u16::from_le_bytes([low, high]) & 0x3fff, kind))
}

/// How well the octets pass for a message: 0 is not at all, and 2 is without a fault.
pub fn fit(octets: &[u8]) -> u8 {
    let part = read(octets, &mut Report::default()).filter(|part| part.name != UNKNOWN);
    part.map_or(0, |part| 1 + u8::from(part.warnings.is_empty()))
}

pub fn read(octets: &[u8], report: &mut Report) -> Option<Part> {
    let (circuit, kind) = header(octets)?;
    let layout = LAYOUTS.iter().find(|layout| layout.code == kind);
    let name = layout.map(|it| it.name).or(name_of(OTHER_MESSAGES, kind.into()));
    let name = name.unwrap_or(UNKNOWN);
    let whole = 0..octets.len();
    report.open(name, whole.clone());
    report.leaf("circuit", 0..2, || circuit.to_string());
    report.leaf("messageType", 2..3, || kind.to_string());
    let mut reader = Reader { octets, args: Args::new(), report };
    match layout.map(|layout| reader.parameters(layout)) {
        Some(Some(())) => {}
        Some(None) => reader.report.warn(name, whole.clone(), "is cut off"),
        None => reader.keep("parameters", 2..octets.len()),
    }
    let part = Part::other(Protocol::Isup, name, reader.args, whole);
    report.close();
    Some(Part { warnings: std::mem::take(&mut report.warnings), ..part })
}

struct Reader<'a> {
    octets: &'a [u8],
    args: Args,
    report: &'a mut Report,
}

impl Reader<'_> {
    fn octet(&self, at: usize) -> Option<usize> {
        self.octets.get(at).map(|octet| usize::from(*octet))
    }

    fn parameters(&mut self, layout: &Layout) -> Option<()> {
        let mut at = 3;
        for (code, default) in layout.fixed {
            self.parameter(*code, at..at + default.len(), 0)?;
            at += default.len();
        }
        if let Some(code) = layout.variable {
            let start = at + self.octet(at)?;
            self.parameter(code, start..start + 1 + self.octet(start)?, 1)?;
            at += 1;
        }
        // A pointer of zero leads to itself, and reads as the end. ANSI's RLC has none at all.
        at += self.octet(at).unwrap_or(0);
        while let Some(code @ 1..) = self.octet(at) {
            let end = at + 2 + self.octet(at + 1)?;
            self.parameter(code as u8, at..end, 2)?;
            at = end;
        }
        Some(())
    }

    fn parameter(&mut self, code: u8, range: Range<usize>, header: usize) -> Option<()> {
        let content = self.octets.get(range.start + header..range.end)?;
        let known = PARAMETERS.iter().find(|it| {
            it.code == code && (code == GENERIC_NUMBER || !self.args.contains_key(it.name))
        });
        let Some(parameter) = known else {
            self.keep("otherParameter", range);
            return Some(());
        };
        self.report.leaf(parameter.name, range.clone(), || parameter.content.describe(content));
        match parameter.content.read(content) {
            Some(Value::Null) => {}
            Some(value) if code == GENERIC_NUMBER => self.append(parameter.name, value),
            Some(value) => drop(self.args.insert(parameter.name.into(), value)),
            None => self.report.warn(
                parameter.name,
                range,
                "is not a value of its type, and is left out",
            ),
        }
        Some(())
    }

    fn keep(&mut self, name: &str, range: Range<usize>) {
        let hex = to_hex(&self.octets[range.clone()]);
        self.report.leaf(name, range, || hex.clone());
        self.append(UNKNOWN_ELEMENTS, hex.into());
    }

    fn append(&mut self, key: &str, value: Value) {
        if let Value::Array(list) = self.args.entry(key).or_insert(Value::Array(Vec::new())) {
            list.push(value);
        }
    }
}
