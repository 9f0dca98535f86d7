//! `caravan`: runs and checks scenarios. It holds arguments and files, and no protocol knowledge.

mod check;
mod files;
mod run;

use std::{path::PathBuf, process::ExitCode};

use clap::{Parser, Subcommand};

use crate::files::{Output, complain};

#[derive(Parser)]
#[command(name = "caravan", version, about = "Run and check CAMEL scenarios")]
struct Arguments {
    #[command(subcommand)]
    command: Command,
    /// Write to this file instead of standard output
    #[arg(short, long, global = true, value_name = "FILE")]
    output: Option<PathBuf>,
}

#[derive(Subcommand)]
enum Command {
    /// Run a scenario and print its trace, or a link to it
    #[command(after_help = "Examples:
  caravan run prepaid.yaml
  caravan run prepaid.yaml --format json -o trace.json
  caravan run - --format link --base https://example.org/caravan/ < prepaid.yaml")]
    Run(run::Options),
    /// Check scenarios against their expectations
    #[command(after_help = "Exits with 0 if all hold, 1 if one fails, and 2 if a file is invalid.")]
    Check {
        /// Scenario files, folders to search for .yaml, .yml and .json, or - for standard input
        #[arg(required = true, value_name = "FILE|DIR")]
        paths: Vec<PathBuf>,
    },
}

const INVALID: u8 = 2;

fn main() -> ExitCode {
    let Arguments { command, output } = Arguments::parse();
    let output = Output::new(output);
    let outcome = match command {
        Command::Run(options) => run::run(&options, output),
        Command::Check { paths } => check::check(&paths, output),
    };
    outcome.unwrap_or_else(|error| {
        complain(&error);
        ExitCode::from(INVALID)
    })
}
