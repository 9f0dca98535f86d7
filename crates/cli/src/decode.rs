//! `caravan decode`.

use std::{
    io::{self, Read, Write},
    process::ExitCode,
};

use caravan_model::record::Body;
use caravan_wire::{Dialogue, Hint, Trace};
use clap::{Args, ValueEnum};

use crate::files::{Error, Output};

/// More than the decoder takes, so that it is the one to say what is too long.
const MOST_READ: u64 = 2 << 20;

#[derive(Args)]
pub struct Options {
    /// The octets, with any separators or as a dump with offsets, or - for standard input
    #[arg(required = true, value_name = "HEX")]
    hex: Vec<String>,
    /// What to print
    #[arg(long, value_enum, default_value_t, ignore_case = true)]
    format: Format,
    /// The hex is this operation's bare argument; add .result for its result
    #[arg(long, value_name = "NAME")]
    operation: Option<String>,
    /// The CAP phase, where the hex has no application context
    #[arg(long, value_parser = clap::value_parser!(u8).range(1..=4))]
    phase: Option<u8>,
}

#[derive(Clone, Copy, Default, ValueEnum)]
enum Format {
    /// The field tree
    #[default]
    Text,
    /// A trace
    Json,
}

pub fn decode(options: Options, output: Output) -> Result<ExitCode, Error> {
    let mut text = options.hex.join(" ");
    if text == "-" {
        let mut bytes = Vec::new();
        let read = io::stdin().take(MOST_READ).read_to_end(&mut bytes);
        read.map_err(|error| Error(format!("<stdin>: cannot read it: {error}")))?;
        text = caravan_scenario::decode(&bytes)
            .unwrap_or_else(|_| String::from_utf8_lossy(&bytes).into());
    }
    let hint = Hint { operation: options.operation, phase: options.phase };
    let dialogue = caravan_wire::decode(&text, &hint);
    let dialogue = dialogue.map_err(|error| Error(format!("Cannot decode the hex: {error}")))?;
    output.write(|out| match options.format {
        Format::Json => dialogue.write_json(out),
        Format::Text => {
            let trace = dialogue.explain();
            write_fields(&dialogue, &trace, out)?;
            let mut findings = trace.records.iter().filter_map(|record| match &record.body {
                Body::Finding(finding) => Some(finding),
                _ => None,
            });
            findings.try_for_each(|it| writeln!(out, "{}: {}", it.severity, it.message))
        }
    })?;
    Ok(ExitCode::SUCCESS)
}

/// The tree of each message, with the offset and the length of each field.
pub fn write_fields(dialogue: &Dialogue, trace: &Trace, out: &mut dyn Write) -> io::Result<()> {
    for record in trace.messages() {
        let Some(message) = dialogue.dissect(trace, record) else { continue };
        if let Some(frame) = trace.frame(record) {
            writeln!(out, "\nFrame {frame}")?;
        }
        for field in message.fields {
            let (range, indent) = (field.range, 2 * usize::from(field.depth));
            let mark = if field.warning.is_some() { '!' } else { ' ' };
            let colon = if field.value.is_empty() { "" } else { ": " };
            writeln!(
                out,
                "{:4} {:4} {mark} {:indent$}{}{colon}{}",
                range.start,
                range.len(),
                "",
                field.name,
                field.value
            )?;
        }
    }
    Ok(())
}
