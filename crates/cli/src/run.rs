use std::{path::PathBuf, process::ExitCode};

use caravan_diagram::ladder::{self, Ladder};
use caravan_scenario::link::{Cursor, Packed};
use clap::{Args, ValueEnum};

use crate::files::{Error, Output, Source};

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
    #[arg(long, value_name = "URL", default_value = "http://127.0.0.1:8080/")]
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
}

#[derive(Clone, Copy, Default, ValueEnum)]
enum Detail {
    /// CAP alone
    Camel,
    /// All but acknowledgements, paging and MSC-VLR flows
    #[default]
    Call,
    /// Every flow
    Everything,
}

pub fn run(options: &Options, output: Output) -> Result<ExitCode, Error> {
    output.refuse_to_overwrite(&options.file)?;
    let source = Source::read(&options.file)?;
    let scenario = source.parse()?;
    output.write(|out| match options.format {
        Format::Json => scenario.run().write_json(out),
        Format::Link => {
            let base = options.base.split('#').next().unwrap_or_default();
            writeln!(out, "{base}#{}", Packed::new(&source.text).fragment(Cursor::default(), ""))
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
