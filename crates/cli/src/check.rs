//! `caravan check`.

use std::{
    io::{self, Write},
    path::{Path, PathBuf},
    process::ExitCode,
    time::{Duration, Instant},
};

use caravan_diagram::describe;
use clap::{
    Args, ValueEnum, ValueHint,
    builder::styling::{AnsiColor, Style},
};
use walkdir::{DirEntry, WalkDir};

use crate::{
    INVALID,
    files::{Error, Output, Source, complain, display},
    junit,
    progress::Meter,
};

#[derive(Args)]
pub struct Options {
    /// Scenario files, links, folders to search for .yaml, .yml and .json, or - for standard input
    #[arg(required = true, value_name = "FILE|DIR", value_hint = ValueHint::AnyPath)]
    paths: Vec<PathBuf>,
    /// What to print
    #[arg(long, value_enum, default_value_t, ignore_case = true)]
    format: Format,
}

#[derive(Clone, Copy, Default, ValueEnum)]
enum Format {
    /// A line for each file, and each failure at its place
    #[default]
    Text,
    /// JUnit XML, for a CI server
    Junit,
}

pub struct Checked {
    pub name: String,
    pub verdict: Verdict,
    pub time: Duration,
}

pub enum Verdict {
    /// With a remark, if the pass says little.
    Passed(Option<&'static str>),
    Failed {
        cause: String,
        details: String,
    },
    Invalid(Error),
}

pub fn check(options: &Options, output: Output) -> Result<ExitCode, Error> {
    let mut files = Vec::new();
    for path in &options.paths {
        files.extend(scenarios_in(path)?);
    }
    files.iter().try_for_each(|file| output.refuse_to_overwrite(file))?;
    let meter = Meter::start(String::new());
    let checked = (1..).zip(&files).map(|(number, file)| {
        let (name, start) = (display(file), Instant::now());
        meter.say(format!("Checking {number} of {}: {name}", files.len()));
        let verdict = check_file(file).unwrap_or_else(Verdict::Invalid);
        Checked { name, verdict, time: start.elapsed() }
    });
    let checked: Vec<_> = checked.collect();
    drop(meter);
    let mut code = 0;
    for file in &checked {
        match &file.verdict {
            Verdict::Passed(_) => {}
            Verdict::Failed { .. } => code = code.max(1),
            Verdict::Invalid(error) => {
                complain(error);
                code = INVALID;
            }
        }
    }
    let in_colour = output.takes_colour();
    output.write(|out| match options.format {
        Format::Text => write_text(&checked, in_colour, out),
        Format::Junit => junit::write(&checked, out),
    })?;
    Ok(ExitCode::from(code))
}

fn write_text(files: &[Checked], in_colour: bool, out: &mut dyn Write) -> io::Result<()> {
    let style = |colour: AnsiColor| if in_colour { colour.on_default() } else { Style::new() };
    let (good, bad) = (style(AnsiColor::Green), style(AnsiColor::Red));
    for Checked { name, verdict, .. } in files {
        match verdict {
            Verdict::Passed(remark) => {
                let remark = remark.map(|it| format!(" ({it})")).unwrap_or_default();
                writeln!(out, "{good}ok{good:#}      {name}{remark}")
            }
            Verdict::Failed { details, .. } => {
                writeln!(out, "{bad}FAILED{bad:#}  {name}\n{details}")
            }
            Verdict::Invalid(_) => writeln!(out, "{bad}INVALID{bad:#} {name}"),
        }?;
    }
    let passed = files.iter().filter(|it| matches!(it.verdict, Verdict::Passed(_))).count();
    writeln!(out, "{passed} passed, {} failed", files.len() - passed)
}

fn scenarios_in(path: &Path) -> Result<Vec<PathBuf>, Error> {
    if !path.is_dir() {
        return Ok(vec![path.into()]);
    }
    let is_scenario = |file: &Path| {
        let extension = file.extension().unwrap_or_default();
        file.is_file()
            && ["yaml", "yml", "json"].iter().any(|it| extension.eq_ignore_ascii_case(it))
    };
    let mut files = Vec::new();
    // Such as .github, and the ._ files that macOS leaves beside each file in an archive.
    let is_hidden = |entry: &DirEntry| {
        entry.depth() > 0 && entry.file_name().as_encoded_bytes().starts_with(b".")
    };
    for entry in
        WalkDir::new(path).sort_by_file_name().into_iter().filter_entry(|it| !is_hidden(it))
    {
        let entry =
            entry.map_err(|error| Error(error.to_string().replace(char::is_control, "?")))?;
        files.extend(Some(entry.into_path()).filter(|file| is_scenario(file)));
    }
    if files.is_empty() {
        return Err(Error(format!(
            "{}: this folder has no .yaml, .yml or .json file",
            display(path)
        )));
    }
    Ok(files)
}

fn check_file(file: &Path) -> Result<Verdict, Error> {
    let source = Source::read(file)?;
    let scenario = source.parse()?;
    let run = scenario.run();
    let quote = |index: usize| {
        let record = run.records.get(index)?;
        let words = describe(&record.body).replace(char::is_control, " ");
        Some(format!("        {}  {words}", record.at.timestamp()))
    };
    let failures = scenario.check(&run, &source.text);
    let Some(first) = failures.first() else {
        return Ok(Verdict::Passed(match (run.halted, scenario.has_expectations()) {
            (true, _) => Some("a limit stopped the run"),
            (_, false) => Some("it has no expectations"),
            _ => None,
        }));
    };
    let mut lines = Vec::new();
    for failure in &failures {
        lines.push(source.show(&failure.diagnostic));
        lines.extend(failure.record.and_then(quote));
    }
    Ok(Verdict::Failed { cause: source.headline(&first.diagnostic), details: lines.join("\n") })
}
