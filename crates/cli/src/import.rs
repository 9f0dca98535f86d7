//! `caravan import`.

use std::{
    fs::File,
    io::{self, Read},
    path::{Path, PathBuf},
    process::ExitCode,
};

use caravan_diagram::{
    export::{self, Document},
    ladder::Detail,
};
use caravan_wire::{Capture, Importer, Numbers, Progress, Query};
use clap::{Args, ValueEnum, ValueHint};

use crate::{
    diagram,
    files::{Error, Output, STANDARD_STREAM, complain, display},
    link::{LOCAL_PAGE, link},
    listing,
    progress::Meter,
};

const NO_MATCH: &str = "no dialogue matches. List them with --format text.";

#[derive(Args)]
pub struct Options {
    /// A pcap or pcapng file, gzipped or not, or - for standard input
    #[arg(value_hint = ValueHint::FilePath)]
    capture: PathBuf,
    /// What to print
    #[arg(long, value_enum, default_value_t, ignore_case = true)]
    format: Format,
    /// Only the dialogue with this number in the list
    #[arg(long, value_name = "N")]
    dialogue: Option<u32>,
    /// Only dialogues in which a telephone number has these digits
    #[arg(long, value_name = "DIGITS")]
    number: Option<String>,
    /// Only dialogues whose IMSI has these digits
    #[arg(long, value_name = "DIGITS")]
    imsi: Option<String>,
    /// Only dialogues with this service key
    #[arg(long, value_name = "KEY")]
    service_key: Option<u64>,
    /// Only dialogues with a finding, or with one that has these words
    #[arg(long, value_name = "WORDS", num_args = 0..=1, default_missing_value = "")]
    finding: Option<String>,
    /// How much of each dialogue the text shows [default: ladder for up to 20, else list]
    #[arg(long, value_enum, ignore_case = true)]
    show: Option<listing::Show>,
    /// Leave the captured numbers in a scenario or link
    #[arg(long)]
    keep_numbers: bool,
    /// Where the page is served, for --format link
    #[arg(long, value_name = "URL", default_value = LOCAL_PAGE)]
    base: String,
    #[command(flatten)]
    diagram: diagram::Options,
}

#[derive(Clone, Copy, Default, ValueEnum)]
enum Format {
    /// The list of dialogues, with their findings and ladders
    #[default]
    Text,
    /// Every record, and the list
    Json,
    /// A scenario that replays the first dialogue that can be replayed
    Scenario,
    /// An address that opens that scenario in the page
    Link,
    /// A picture of the first dialogue
    Svg,
    /// That dialogue for Mermaid
    Mermaid,
    /// That dialogue for PlantUML
    Plantuml,
}

pub fn import(options: Options, output: Output) -> Result<ExitCode, Error> {
    output.refuse_to_overwrite(&options.capture)?;
    let is_diagram = options.diagram.are_given() || options.diagram.detail().is_some();
    if matches!(options.format, Format::Scenario | Format::Link) && is_diagram {
        return Err(Error(
            "A replay holds the whole dialogue. Leave out the options for diagrams.".into(),
        ));
    }
    let name = display(&options.capture);
    let named = |problem: String| Error(format!("{name}: {problem}"));
    let capture = read(&options.capture).map_err(named)?;
    let Options { dialogue, number, imsi, service_key, finding, .. } = options;
    let count = capture.totals().dialogues;
    if let Some(number) = dialogue.filter(|it| capture.dialogue(*it).is_none()) {
        return Err(Error(format!(
            "{name}: there is no dialogue {number}. The capture has {count}, counted from 1."
        )));
    }
    let query = Query { dialogue, number, imsi, service_key, finding, anything: None };
    let numbers = if options.keep_numbers { Numbers::Kept } else { Numbers::Replaced };
    let scenario = || replay(&capture, &query, numbers).map_err(named);
    let draw = |format| draw(&capture, &query, &options.diagram, format).map_err(named);
    match options.format {
        Format::Svg => output.print(&draw(export::Format::Svg)?),
        Format::Mermaid => output.print(&draw(export::Format::Mermaid)?),
        Format::Plantuml => output.print(&draw(export::Format::PlantUml)?),
        Format::Text if is_diagram => output.print(&draw(export::Format::Text)?),
        Format::Json if is_diagram => output.print(&draw(export::Format::Json)?),
        Format::Text => output.write(|out| listing::write(&capture, &query, options.show, out)),
        Format::Json => output.write(|out| capture.write_json(&query, out)),
        Format::Scenario => output.print(&scenario()?),
        Format::Link => scenario()
            .and_then(|text| output.write(|out| writeln!(out, "{}", link(&options.base, &text)))),
    }?;
    Ok(ExitCode::SUCCESS)
}

fn read(path: &Path) -> Result<Capture, String> {
    let unreadable = |error| format!("cannot read it: {error}");
    let mut input: Box<dyn Read> = match path == Path::new(STANDARD_STREAM) {
        true => Box::new(io::stdin()),
        false => Box::new(File::open(path).map_err(unreadable)?),
    };
    let (mut importer, mut chunk) = (Importer::default(), vec![0; 1 << 16]);
    let meter = Meter::start("Reading the capture".into());
    let show = |Progress { frames, dialogues, checked, .. }| {
        meter.say(format!("{frames} frames read, {checked} of {dialogues} dialogues checked"));
    };
    loop {
        match input.read(&mut chunk) {
            Ok(0) => return importer.finish(show).map_err(|it| it.to_string()),
            Ok(count) => show(importer.feed(&chunk[..count]).map_err(|it| it.to_string())?),
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            Err(error) => return Err(unreadable(error)),
        }
    }
}

fn draw(
    capture: &Capture,
    query: &Query,
    options: &diagram::Options,
    format: export::Format,
) -> Result<String, String> {
    let mut found = capture.search(query);
    let summary = found.next().ok_or(NO_MATCH)?;
    let trace = capture.dialogue(summary.number).ok_or(NO_MATCH)?.explain();
    if found.next().is_some() {
        let number = summary.number;
        complain(&Error(format!("This draws dialogue {number}. Choose another with --dialogue.")));
    }
    let document = Document {
        title: Some(&format!(
            "Dialogue {}: {} {}",
            summary.number, summary.protocol, summary.opening
        )),
        description: Some(&format!("From {} to {}", summary.from, summary.to)),
        network: &trace.network,
        records: &trace.records,
        now: None,
        notes: &[],
        theme: export::Theme::Auto,
    };
    options.draw(document, Detail::Everything, format)
}

fn replay(capture: &Capture, query: &Query, numbers: Numbers) -> Result<String, String> {
    let mut first_refusal = None;
    for summary in capture.search(query) {
        match capture.dialogue(summary.number).map(|it| it.replay(numbers)) {
            Some(Ok(text)) => {
                let mut alike = capture.search(query).filter(|it| it.protocol == summary.protocol);
                if alike.nth(1).is_some() {
                    complain(&Error(format!(
                        "This replays dialogue {}. Choose another with --dialogue.",
                        summary.number
                    )));
                }
                return Ok(text);
            }
            refusal => first_refusal = first_refusal.or(refusal.and_then(Result::err)),
        }
    }
    Err(first_refusal.map_or(NO_MATCH.into(), |it| format!("nothing can be replayed: {it}")))
}
