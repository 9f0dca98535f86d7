//! `caravan`: runs and checks scenarios, and reads captures. It holds arguments and files, and no
//! protocol knowledge.

mod check;
mod decode;
mod diagram;
mod explore;
mod files;
mod import;
mod junit;
mod link;
mod listing;
mod progress;
mod run;
mod schema;

use std::{path::PathBuf, process::ExitCode};

use clap::{CommandFactory, Parser, Subcommand};
use clap_complete::Shell;

use crate::files::{Error, Output, complain};

#[derive(Parser)]
#[command(name = "caravan", version, about = "Run and check CAMEL scenarios, and read captures")]
#[command(after_help = "Examples:
  caravan run prepaid.yaml
  caravan check scenarios/
  caravan import calls.pcap --finding

`caravan help COMMAND` has more.")]
struct Arguments {
    #[command(subcommand)]
    command: Command,
    /// Write to this file instead of standard output
    #[arg(short, long, global = true, value_name = "FILE")]
    output: Option<PathBuf>,
}

#[derive(Subcommand)]
enum Command {
    /// Run a scenario and print its trace, a diagram, its capture or a link to it
    #[command(after_help = "Examples:
  caravan run prepaid.yaml
  caravan run prepaid.yaml --format json -o trace.json
  caravan run prepaid.yaml --format svg -o ladder.svg
  caravan run prepaid.yaml --format mermaid --call 1 --hide isup,access
  caravan run prepaid.yaml --format svg --diagram bcsm --at 4s -o bcsm.svg
  caravan run prepaid.yaml --format pcap -o prepaid.pcap
  caravan run - --format link --base https://example.org/caravan/ < prepaid.yaml")]
    Run(run::Options),
    /// Check scenarios against their expectations
    #[command(after_help = "Examples:
  caravan check prepaid.yaml
  caravan check scenarios/ --format junit -o report.xml
  caravan check - < link.txt

Exits with 0 if all hold, 1 if one fails, and 2 if a file is invalid.")]
    Check(check::Options),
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
  caravan import calls.pcap --dialogue 12 --format svg -o dialogue.svg
  caravan import calls.pcap --dialogue 12 --format scenario -o replay.yaml")]
    Import(import::Options),
    /// Print the JSON Schema of scenario files, for an editor
    #[command(after_help = "Examples:
  caravan schema -o caravan.schema.json

Then begin a scenario with this line:
  # yaml-language-server: $schema=caravan.schema.json")]
    Schema,
    /// Print a script with which a shell completes these commands
    #[command(after_help = "Examples:
  caravan completions bash -o ~/.local/share/bash-completion/completions/caravan
  caravan completions zsh -o ~/.zfunc/_caravan
  caravan completions fish -o ~/.config/fish/completions/caravan.fish")]
    Completions {
        /// The shell that will read it
        #[arg(ignore_case = true)]
        shell: Shell,
    },
}

const INVALID: u8 = 2;

fn main() -> ExitCode {
    let Arguments { command, output } = Arguments::parse();
    let output = Output::new(output);
    let outcome = match command {
        Command::Run(options) => run::run(&options, output),
        Command::Check(options) => check::check(&options, output),
        Command::Explore(options) => explore::explore(&options, output),
        Command::Decode(options) => decode::decode(options, output),
        Command::Import(options) => import::import(options, output),
        Command::Schema => {
            output.print(&format!("{:#}\n", schema::schema())).map(|()| ExitCode::SUCCESS)
        }
        Command::Completions { shell } => completions(shell, output),
    };
    outcome.unwrap_or_else(|error| {
        complain(&error);
        ExitCode::from(INVALID)
    })
}

fn completions(shell: Shell, output: Output) -> Result<ExitCode, Error> {
    // The generator panics if it cannot write, so it is kept away from pipes.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Arguments::command(), "caravan", &mut script);
    output.write(|out| out.write_all(&script)).map(|()| ExitCode::SUCCESS)
}
