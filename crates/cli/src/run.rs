use std::{path::PathBuf, process::ExitCode};

use caravan_diagram::ladder::{self, Ladder};
use caravan_scenario::link::{Cursor, Packed};
use caravan_wire::Export;
use clap::{Args, ValueEnum};

use crate::files::{Error, Output, Source, complain};

pub const LOCAL_PAGE: &str = "http://127.0.0.1:8080/";

#[derive(Args)]
pub struct Options {
    /// The scenario, or - for standard input
    file: PathBuf,
    #[arg(long, value_enum, default_value_t, ignore_case = true)]
    format: Format,
    /// How much signalling the text ladder shows
    #[arg(long, value_enum, default_value_t, ignore_case = true)]
    detail: Detail,
    /// Where the page is served, for --format link
    #[arg(long, value_name = "URL", default_value = LOCAL_PAGE)]
    base: String,
}

#[derive(Clone, Copy, Default, ValueEnum)]
enum Format {
    /// A ladder diagram
    #[default]
    Text,
    /// Every record, and the services' variables
    Json,
    /// An address that opens the scenario in the page
    Link,
    /// A capture of the CAP, MAP and ISUP flows, for Wireshark
    Pcap,
}

#[derive(Clone, Copy, Default, ValueEnum)]
enum Detail {
    /// CAP and the gsmSCF's MAP
    Camel,
    /// All but acknowledgements, paging and MSC-VLR flows
    #[default]
    Call,
    /// Every flow
    Everything,
}

pub fn run(options: &Options, output: Output) -> Result<ExitCode, Error> {
    output.refuse_to_overwrite(&options.file)?;
    if matches!(options.format, Format::Pcap) && output.is_terminal() {
        return Err(Error("A capture is not text. Write it to a file with -o, or pipe it.".into()));
    }
    let source = Source::read(&options.file)?;
    let scenario = source.parse()?;
    output.write(|out| match options.format {
        Format::Json => scenario.run().write_json(out),
        Format::Link => writeln!(out, "{}", link(&options.base, &source.text)),
        Format::Pcap => {
            let export = Export::new(&scenario.network, &scenario.run().records);
            export.omissions().for_each(|it| complain(&Error(format!("{}: {it}", source.name))));
            export.write_pcap(out)
        }
        Format::Text => {
            if let Some(title) = &scenario.title {
                writeln!(out, "{}\n", title.replace(char::is_control, " "))?;
            }
            let detail = match options.detail {
                Detail::Camel => ladder::Detail::Camel,
                Detail::Call => ladder::Detail::Call,
                Detail::Everything => ladder::Detail::Everything,
            };
            let records = scenario.run().records;
            ladder::write_text(&Ladder::new(&scenario.network, &records, detail), &records, out)
        }
    })?;
    Ok(ExitCode::SUCCESS)
}

pub fn link(base: &str, scenario: &str) -> String {
    let base = base.split('#').next().unwrap_or_default();
    format!("{base}#{}", Packed::new(scenario).fragment(Cursor::default(), ""))
}
