//! `caravan explore`.

use std::{
    fs,
    io::{self, Write},
    num::NonZeroUsize,
    path::{Path, PathBuf},
    process::ExitCode,
    thread,
};

use caravan_explore::{Branch, Limit, Outcome, Report, Search};
use caravan_model::{Duration, Keys};
use clap::{
    Args, ValueEnum, ValueHint,
    builder::{PossibleValuesParser, TypedValueParser},
};

use crate::{
    files::{Error, Output, Source, display},
    link::{self, LOCAL_PAGE},
    progress::Meter,
};

/// How many states are tried between two updates of the progress line.
const BATCH: usize = 512;

fn usual() -> caravan_explore::Options {
    caravan_explore::Options::default()
}

#[derive(Args)]
pub struct Options {
    /// The scenario: a file, a link, or - for standard input
    #[arg(value_hint = ValueHint::FilePath)]
    file: PathBuf,
    /// What to print
    #[arg(long, value_enum, default_value_t, ignore_case = true)]
    format: Format,
    /// Try only these branches
    #[arg(long, value_name = "BRANCH,...", value_delimiter = ',', value_parser = branch())]
    only: Vec<Branch>,
    /// Leave these branches out
    #[arg(long, value_name = "BRANCH,...", value_delimiter = ',', value_parser = branch())]
    without: Vec<Branch>,
    /// Inputs to try beside those that the rules mention
    #[arg(long, value_name = "KEYS,...", value_delimiter = ',')]
    keys: Vec<Keys>,
    /// The most unusual events in one call
    #[arg(long, value_name = "N", default_value_t = usual().surprises)]
    surprises: usize,
    /// The most replies to prompts in one call
    #[arg(long, value_name = "N", default_value_t = usual().replies)]
    replies: usize,
    /// The most calls in a row
    #[arg(long, value_name = "N", default_value_t = usual().calls, value_parser = positive)]
    calls: usize,
    /// More attempts than this at one number are a loop
    #[arg(long, value_name = "N", default_value_t = usual().attempts, value_parser = positive)]
    attempts: usize,
    /// A party who hears nothing for this long has been left alone
    #[arg(long, value_name = "DURATION", default_value_t = usual().silence, value_parser = span)]
    silence: Duration,
    /// Give a call up after this many choices
    #[arg(long, value_name = "N", default_value_t = usual().max_depth, value_parser = positive)]
    max_depth: usize,
    /// Stop at this many states
    #[arg(long, value_name = "N", default_value_t = usual().max_states, value_parser = positive)]
    max_states: usize,
    /// How many threads search [default: one for each core]
    #[arg(long, value_name = "N")]
    threads: Option<NonZeroUsize>,
    /// Save each distinct outcome in this new or empty folder, for `caravan check`
    #[arg(long, value_name = "DIR")]
    suite: Option<PathBuf>,
    /// Where the page is served, for the links
    #[arg(long, value_name = "URL", default_value = LOCAL_PAGE)]
    base: String,
}

#[derive(Clone, Copy, Default, ValueEnum)]
enum Format {
    /// The findings with their steps and links, and what was covered
    #[default]
    Text,
    /// The same, with each finding's scenario
    Json,
}

fn branch() -> impl TypedValueParser<Value = Branch> {
    PossibleValuesParser::new(Branch::ALL.iter().map(|it| it.name())).try_map(|name| {
        Branch::ALL.iter().copied().find(|it| it.name() == name).ok_or("no such branch")
    })
}

fn positive(text: &str) -> Result<usize, &'static str> {
    text.parse().map(NonZeroUsize::get).map_err(|_| "give a whole number from 1")
}

fn span(text: &str) -> Result<Duration, &'static str> {
    let time = text.parse().ok().filter(|time| *time > Duration::ZERO);
    time.ok_or("give a duration above zero with its unit, such as 30s")
}

impl Options {
    fn for_search(&self) -> caravan_explore::Options {
        let mut it = usual();
        it.branches.retain(|branch| {
            (self.only.is_empty() || self.only.contains(branch)) && !self.without.contains(branch)
        });
        (it.surprises, it.replies, it.calls) = (self.surprises, self.replies, self.calls);
        (it.keys, it.attempts, it.silence) = (self.keys.clone(), self.attempts, self.silence);
        (it.max_depth, it.max_states) = (self.max_depth, self.max_states);
        it
    }
}

pub fn explore(options: &Options, output: Output) -> Result<ExitCode, Error> {
    output.refuse_to_overwrite(&options.file)?;
    let source = Source::read(&options.file)?;
    let search = Search::new(&source.text, options.for_search());
    let mut search = search.map_err(|problem| Error(source.show(&problem)))?;
    options.suite.as_deref().map(prepare).transpose()?;
    let cores = || thread::available_parallelism().unwrap_or(NonZeroUsize::MIN);
    run(&mut search, options.threads.unwrap_or_else(cores));
    let unwritable =
        |problem| Error(format!("{}: cannot write a scenario: {problem}", source.name));
    let mut report = search.report().map_err(unwritable)?;
    let base = link::page(&options.base);
    report.findings.iter_mut().for_each(|it| it.link.insert_str(0, base));
    if let Some(folder) = &options.suite {
        save(folder, &search.suite().map_err(unwritable)?)?;
    }
    output.write(|out| match options.format {
        Format::Text => write_text(&report, options, out),
        Format::Json => writeln!(out, "{}", printable(&serde_json::to_string_pretty(&report)?)),
    })?;
    Ok(if report.findings.is_empty() { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}

fn run(search: &mut Search, threads: NonZeroUsize) {
    let meter = Meter::start(String::new());
    while search.advance_on(threads, BATCH) {
        let it = search.progress();
        meter.say(format!("{} states, {} waiting, {} found", it.states, it.waiting, it.findings));
    }
}

/// Files from an earlier search would be taken for part of this one.
fn prepare(folder: &Path) -> Result<(), Error> {
    let name = display(folder);
    let entries = fs::create_dir_all(folder).and_then(|()| fs::read_dir(folder));
    match entries.map_err(|error| Error(format!("{name}: cannot use this folder: {error}")))?.next()
    {
        Some(_) => {
            Err(Error(format!("{name}: this folder is not empty. Name a new or empty one.")))
        }
        None => Ok(()),
    }
}

fn save(folder: &Path, suite: &[Outcome]) -> Result<(), Error> {
    suite
        .iter()
        .try_for_each(|it| Output::new(Some(folder.join(&it.file_name))).print(&it.scenario))
}

/// JSON lets DEL and the C1 controls stand as they are, and a terminal would obey them.
fn printable(text: &str) -> String {
    let mut printable = String::with_capacity(text.len());
    for c in text.chars() {
        match c.is_control() && c != '\n' {
            true => printable += &format!("\\u{:04x}", u32::from(c)),
            false => printable.push(c),
        }
    }
    printable
}

fn write_text(report: &Report, options: &Options, out: &mut dyn Write) -> io::Result<()> {
    for (number, finding) in (1..).zip(&report.findings) {
        writeln!(out, "{number}. {}", printable(&finding.message))?;
        finding.steps.iter().try_for_each(|step| writeln!(out, "     {}", printable(step)))?;
        writeln!(out, "   {}\n", finding.link)?;
    }
    let (dps, rules) = (&report.coverage.dps, &report.coverage.rules);
    let missed = dps.iter().filter(|it| !it.reached).map(|it| it.point.clone());
    write_coverage(out, "DPs reached", dps.len(), missed.collect())?;
    let unused = rules.iter().filter(|it| !it.fired);
    let unused = unused.map(|it| format!("rule {} of {}", it.rule, it.service));
    write_coverage(out, "Rules fired", rules.len(), unused.collect())?;
    let Report { states, outcomes, .. } = report;
    writeln!(out, "Findings: {}. States: {states}. Outcomes: {outcomes}.", report.findings.len())?;
    let (depth, surprises, calls) = (options.max_depth, options.surprises, options.calls);
    match report.limit {
        None => writeln!(
            out,
            "The search is complete within its bounds: --surprises {surprises} --replies {} \
             --calls {calls}.",
            options.replies
        ),
        Some(Limit::Depth) => writeln!(
            out,
            "The search is not complete: a call goes on after {depth} choices. Raise --max-depth, \
             unless the service lets a call last for ever."
        ),
        Some(_) => writeln!(
            out,
            "The search is not complete: it stopped at {states} states. Raise --max-states, or \
             lower --surprises."
        ),
    }
}

fn write_coverage(
    out: &mut dyn Write,
    what: &str,
    all: usize,
    missed: Vec<String>,
) -> io::Result<()> {
    write!(out, "{what}: {} of {all}", all - missed.len())?;
    match missed.is_empty() {
        true => writeln!(out, "."),
        false => writeln!(out, "; not {}.", missed.join(", ")),
    }
}
