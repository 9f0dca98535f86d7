//! `caravan`: runs and checks scenarios, and reads captures. It holds arguments and files, and no
//! protocol knowledge.

mod check;
mod decode;
mod explore;
mod files;
mod import;
mod listing;
mod run;

use std::{path::PathBuf, process::ExitCode};

use clap::{Parser, Subcommand};

use crate::files::{Output, complain};

#[derive(Parser)]
#[command(name = "caravan", version, about = "Run and check CAMEL scenarios, and read captures")]
struct Arguments {
    #[command(subcommand)]
    command: Command,
    /// Write to this file instead of standard output
    #[arg(short, long, global = true, value_name = "FILE")]
    output: Option<PathBuf>,
}

#[derive(Subcommand)]
enum Command {
    /// Run a scenario and print its trace, its capture or a link to it
    #[command(after_help = "Examples:
  caravan run prepaid.yaml
  caravan run prepaid.yaml --format json -o trace.json
  caravan run prepaid.yaml --format pcap -o prepaid.pcap
  caravan run - --format link --base https://example.org/caravan/ < prepaid.yaml")]
    Run(run::Options),
    /// Check scenarios against their expectations
    #[command(after_help = "Exits with 0 if all hold, 1 if one fails, and 2 if a file is invalid.")]
    Check {
        /// Scenario files, folders to search for .yaml, .yml and .json, or - for standard input
        #[arg(required = true, value_name = "FILE|DIR")]
        paths: Vec<PathBuf>,
    },
    /// Try every way that a scenario's first call can go, and report those that break a service
    #[command(after_help = "Examples:
  caravan explore prepaid.yaml
  caravan explore prepaid.yaml --surprises 3 --without scf-down --format json
  caravan explore prepaid.yaml --suite outcomes

Exits with 0 if there is no finding, 1 if there is any, and 2 if the file is invalid.")]
    Explore(explore::Options),
    /// Decode a TCAP message, a component or an SCCP message from hex
    #[command(after_help = "Examples:
  caravan decode a1 0a 02 01 01 02 01 16 04 02 80 90
  caravan decode --operation releaseCall 04:02:80:90
  caravan decode - --format json < dump.txt")]
    Decode(decode::Options),
    /// List, explain or replay the dialogues of a capture
    #[command(after_help = "Examples:
  caravan import calls.pcapng.gz --finding
  caravan import calls.pcap --number 7700900001 --show fields
  caravan import calls.pcap --dialogue 12 --format scenario -o replay.yaml")]
    Import(import::Options),
}

const INVALID: u8 = 2;

fn main() -> ExitCode {
    let Arguments { command, output } = Arguments::parse();
    let output = Output::new(output);
    let outcome = match command {
        Command::Run(options) => run::run(&options, output),
        Command::Check { paths } => check::check(&paths, output),
        Command::Explore(options) => explore::explore(&options, output),
        Command::Decode(options) => decode::decode(options, output),
        Command::Import(options) => import::import(options, output),
    };
    outcome.unwrap_or_else(|error| {
        complain(&error);
        ExitCode::from(INVALID)
    })
}
