//! `caravan run`.

use std::{path::PathBuf, process::ExitCode};

use caravan_diagram::{
    export::{self, Document},
    ladder::{self, Detail, Ladder},
};
use caravan_scenario::{Run, Scenario};
use caravan_wire::Export;
use clap::{Args, ValueEnum, ValueHint};

use crate::{
    diagram,
    files::{Error, Output, Source, complain},
    link::{LOCAL_PAGE, link},
    progress::Meter,
};

#[derive(Args)]
pub struct Options {
    /// The scenario: a file, a link, or - for standard input
    #[arg(value_hint = ValueHint::FilePath)]
    file: PathBuf,
    /// What to print
    #[arg(long, value_enum, default_value_t, ignore_case = true)]
    format: Format,
    /// Where the page is served, for --format link
    #[arg(long, value_name = "URL", default_value = LOCAL_PAGE)]
    base: String,
    #[command(flatten)]
    diagram: diagram::Options,
}

#[derive(Clone, Copy, Default, ValueEnum)]
enum Format {
    /// A diagram in characters
    #[default]
    Text,
    /// Every record and the services' variables, or with a diagram's options that diagram
    Json,
    /// An address that opens the scenario in the page
    Link,
    /// A capture of the CAP, MAP and ISUP flows, for Wireshark
    Pcap,
    /// A picture
    Svg,
    /// A diagram for Mermaid
    Mermaid,
    /// A diagram for PlantUML
    Plantuml,
}

pub fn run(options: &Options, output: Output) -> Result<ExitCode, Error> {
    output.refuse_to_overwrite(&options.file)?;
    let is_diagram = options.diagram.are_given();
    if matches!(options.format, Format::Link | Format::Pcap) && is_diagram {
        return Err(Error(
            "A link or a capture holds the whole run. Leave out the options for diagrams.".into(),
        ));
    }
    if matches!(options.format, Format::Pcap) && output.is_terminal() {
        return Err(Error("A capture is not text. Write it to a file with -o, or pipe it.".into()));
    }
    let source = Source::read(&options.file)?;
    let scenario = source.parse()?;
    let run = || {
        let _meter = Meter::start(format!("Running {}", source.name));
        scenario.run()
    };
    let draw = |format| {
        let diagram = draw(&scenario, &run(), &options.diagram, format);
        diagram.map_err(|problem| Error(format!("{}: {problem}", source.name)))
    };
    match options.format {
        Format::Svg => output.print(&draw(export::Format::Svg)?),
        Format::Mermaid => output.print(&draw(export::Format::Mermaid)?),
        Format::Plantuml => output.print(&draw(export::Format::PlantUml)?),
        Format::Text if is_diagram => output.print(&draw(export::Format::Text)?),
        Format::Json if is_diagram => output.print(&draw(export::Format::Json)?),
        Format::Json => output.write(|out| run().write_json(out)),
        Format::Link => output.write(|out| writeln!(out, "{}", link(&options.base, &source.text))),
        Format::Pcap => {
            let export = Export::new(&scenario.network, &run().records);
            export.omissions().for_each(|it| complain(&Error(format!("{}: {it}", source.name))));
            output.write(|out| export.write_pcap(out))
        }
        Format::Text => {
            let (records, detail) = (run().records, options.diagram.detail().unwrap_or_default());
            output.write(|out| {
                if let Some(title) = &scenario.title {
                    writeln!(out, "{}\n", title.replace(char::is_control, " "))?;
                }
                ladder::write_text(&Ladder::new(&scenario.network, &records, detail), &records, out)
            })
        }
    }?;
    Ok(ExitCode::SUCCESS)
}

fn draw(
    scenario: &Scenario,
    run: &Run,
    options: &diagram::Options,
    format: export::Format,
) -> Result<String, String> {
    let notes = scenario.notes(&run.records).into_iter();
    let notes = notes.flat_map(|(record, notes)| notes.into_iter().map(move |it| (record, it.1)));
    let document = Document {
        title: scenario.title.as_deref(),
        description: scenario.description.as_deref(),
        network: &scenario.network,
        records: &run.records,
        now: Some(run.end()),
        notes: &notes.collect::<Vec<_>>(),
        theme: export::Theme::Auto,
    };
    options.draw(document, Detail::Call, format)
}
