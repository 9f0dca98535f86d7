use std::{
    fs::File,
    io::{self, IsTerminal, Read, Write},
    path::{Path, PathBuf},
    process::ExitCode,
};

use caravan_wire::{Capture, Importer, Numbers, Progress, Query};
use clap::{Args, ValueEnum};

use crate::{
    files::{Error, Output, complain, display},
    listing,
    run::link,
};

#[derive(Args)]
pub struct Options {
    /// A pcap or pcapng file, gzipped or not, or - for standard input
    capture: PathBuf,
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
    #[arg(long, value_name = "URL", default_value = crate::run::LOCAL_PAGE)]
    base: String,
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
}

pub fn import(options: Options, output: Output) -> Result<ExitCode, Error> {
    output.refuse_to_overwrite(&options.capture)?;
    let name = display(&options.capture);
    let capture = read(&options.capture).map_err(|problem| Error(format!("{name}: {problem}")))?;
    let Options { dialogue, number, imsi, service_key, finding, .. } = options;
    let count = capture.totals().dialogues;
    if let Some(number) = dialogue.filter(|it| capture.dialogue(*it).is_none()) {
        return Err(Error(format!(
            "{name}: there is no dialogue {number}. The capture has {count}, counted from 1."
        )));
    }
    let query = Query { dialogue, number, imsi, service_key, finding, anything: None };
    let numbers = if options.keep_numbers { Numbers::Kept } else { Numbers::Replaced };
    let scenario =
        || replay(&capture, &query, numbers).map_err(|problem| Error(format!("{name}: {problem}")));
    match options.format {
        Format::Text => output.write(|out| listing::write(&capture, &query, options.show, out)),
        Format::Json => output.write(|out| capture.write_json(&query, out)),
        Format::Scenario => {
            scenario().and_then(|text| output.write(|out| out.write_all(text.as_bytes())))
        }
        Format::Link => scenario()
            .and_then(|text| output.write(|out| writeln!(out, "{}", link(&options.base, &text)))),
    }?;
    Ok(ExitCode::SUCCESS)
}

fn read(path: &Path) -> Result<Capture, String> {
    let unreadable = |error| format!("cannot read it: {error}");
    let mut input: Box<dyn Read> = match path == Path::new("-") {
        true => Box::new(io::stdin()),
        false => Box::new(File::open(path).map_err(unreadable)?),
    };
    let (mut importer, mut chunk, mut meter) =
        (Importer::default(), vec![0; 1 << 16], Meter::default());
    loop {
        match input.read(&mut chunk) {
            Ok(0) => return importer.finish(|it| meter.show(it)).map_err(|it| it.to_string()),
            Ok(count) => meter.show(importer.feed(&chunk[..count]).map_err(|it| it.to_string())?),
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            Err(error) => return Err(unreadable(error)),
        }
    }
}

/// One line of progress on a terminal, which is wiped when the work is done.
#[derive(Default)]
struct Meter {
    shown: usize,
}

impl Meter {
    const STEP: usize = 50_000;

    fn show(&mut self, Progress { frames, dialogues, checked, .. }: Progress) {
        let done = frames as usize + checked;
        if done >= self.shown + Self::STEP && io::stderr().is_terminal() {
            self.shown = done;
            write!(
                io::stderr(),
                "\r{frames} frames read, {checked} of {dialogues} dialogues checked"
            )
            .ok();
        }
    }
}

impl Drop for Meter {
    fn drop(&mut self) {
        if self.shown > 0 {
            write!(io::stderr(), "\r\x1b[K").ok();
        }
    }
}

fn replay(capture: &Capture, query: &Query, numbers: Numbers) -> Result<String, String> {
    let mut first_refusal = None;
    for summary in capture.search(query) {
        match capture.dialogue(summary.number).map(|it| it.replay(numbers)) {
            Some(Ok(text)) => {
                if capture
                    .search(query)
                    .filter(|it| it.protocol == summary.protocol)
                    .nth(1)
                    .is_some()
                {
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
    let none = "no dialogue matches. List them with --format text.";
    Err(first_refusal.map_or(none.into(), |it| format!("nothing can be replayed: {it}")))
}
