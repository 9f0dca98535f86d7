//! Reading scenarios, writing results, and saying what went wrong with either.

use std::{
    fs::{self, File},
    io::{self, BufWriter, IsTerminal, Read, Write},
    iter,
    path::{Path, PathBuf},
};

use anstream::{AutoStream, ColorChoice};
use caravan_scenario::{Diagnostic, LARGEST_SCENARIO, Scenario, link::Link};
use miette::{GraphicalReportHandler, GraphicalTheme, LabeledSpan, MietteDiagnostic, Report};

const STANDARD_STREAM: &str = "-";

/// A message that is ready to print.
pub struct Error(pub String);

/// A closed standard error is no reason to panic.
pub fn complain(Error(message): &Error) {
    writeln!(io::stderr(), "{message}").ok();
}

/// A file's name can hold escape codes as well as its text can.
pub fn display(path: &Path) -> String {
    match path == Path::new(STANDARD_STREAM) {
        true => "<stdin>".into(),
        false if as_link(path).is_some() => "<link>".into(),
        false => path.display().to_string().replace(char::is_control, "?"),
    }
}

/// A link that is given in a file's place. It holds its scenario, so nothing is fetched.
fn as_link(path: &Path) -> Option<&str> {
    path.to_str().filter(|it| begins_like_link(it) && !path.exists())
}

/// An address or only its fragment, even in the brackets or quotes of a mail.
fn begins_like_link(text: &str) -> bool {
    let text = text.trim_start_matches(|c: char| c.is_whitespace() || "<>(\"“".contains(c));
    let is_number = |part: &str| part.starts_with(|c: char| c.is_ascii_digit());
    let parts: Vec<_> =
        text.strip_prefix("#v").or(text.strip_prefix('v')).unwrap_or("").splitn(4, '.').collect();
    let is_fragment = matches!(parts[..], [a, b, c, data] if [a, b, c].into_iter().all(is_number) && data.starts_with('e'));
    let scheme = text.split([':', '%']).next().filter(|it| it.len() < text.len()).unwrap_or("");
    is_fragment || ["http", "https", "file"].iter().any(|it| it.eq_ignore_ascii_case(scheme))
}

pub struct Source {
    pub name: String,
    pub text: String,
}

impl Source {
    pub fn read(path: &Path) -> Result<Self, Error> {
        let is_stdin = path == Path::new(STANDARD_STREAM);
        let name = display(path);
        if let Some(link) = as_link(path) {
            return Self::unpack(name, link);
        }
        let mut bytes = Vec::new();
        let mut read =
            |input: &mut dyn Read| input.take(LARGEST_SCENARIO as u64 + 1).read_to_end(&mut bytes);
        match is_stdin {
            true => read(&mut io::stdin()),
            false => File::open(path).and_then(|mut file| read(&mut file)),
        }
        .map_err(|error| Error(format!("{name}: cannot read it: {error}")))?;
        match caravan_scenario::decode(&bytes) {
            Ok(text) if begins_like_link(&text) => Self::unpack(name, &text),
            Ok(text) => Ok(Self { name, text }),
            Err(problem) => Err(Error(Self { name, text: String::new() }.show(&problem))),
        }
    }

    fn unpack(name: String, link: &str) -> Result<Self, Error> {
        let link = Link::parse(link).map_err(|problem| Error(format!("{name}: {problem}")))?;
        Ok(Self { name, text: link.text })
    }

    pub fn parse(&self) -> Result<Scenario, Error> {
        Scenario::parse(&self.text).map_err(|problem| Error(self.show(&problem)))
    }

    /// `FILE:LINE:COLUMN: cause`, which editors can jump to.
    pub fn headline(&self, Diagnostic { line, column, message, .. }: &Diagnostic) -> String {
        format!("{}:{line}:{column}: {message}", self.name)
    }

    /// The headline, then the place and the help.
    pub fn show(&self, problem: &Diagnostic) -> String {
        const LONGEST_EXCERPT: usize = 2000;
        let Diagnostic { line, help, span, .. } = problem;
        let headline = self.headline(problem);
        // The excerpt has the lines of the span, and one on each side.
        let spanned = self.text.get(span.clone()).map_or(0, |text| text.matches('\n').count());
        let excerpt = self.text.lines().take(line + spanned + 1).skip(line.saturating_sub(2));
        let mut diagnostic = MietteDiagnostic::new(&headline).with_help(help);
        if (1..LONGEST_EXCERPT).contains(&excerpt.map(str::len).sum()) {
            diagnostic = diagnostic.with_label(LabeledSpan::underline(span.clone()));
        }
        // One space for each byte keeps the offsets, and keeps escape codes off the terminal.
        let mut harmless = String::with_capacity(self.text.len());
        for c in self.text.chars() {
            match c.is_control() && !matches!(c, '\n' | '\t') {
                true => harmless.extend(iter::repeat_n(' ', c.len_utf8())),
                false => harmless.push(c),
            }
        }
        let report = Report::new(diagnostic).with_source_code(harmless);
        let handler = GraphicalReportHandler::new_themed(GraphicalTheme::unicode_nocolor());
        let mut shown = String::new();
        match handler
            .with_wrap_lines(false)
            .with_context_lines(1)
            .render_report(&mut shown, report.as_ref())
        {
            Ok(()) => without_second_place(shown.trim_end()),
            Err(_) => format!("{headline}. {help}"),
        }
    }
}

/// miette repeats the place above an excerpt, with the column in bytes rather than characters.
fn without_second_place(shown: &str) -> String {
    let lines = shown.lines().map(|line| match line.split_once("╭─[") {
        Some((margin, _)) if margin.trim().is_empty() => format!("{margin}╭────"),
        _ => line.into(),
    });
    lines.collect::<Vec<_>>().join("\n")
}

/// Standard output, or a file that is not touched until there is something to write.
pub struct Output(Option<PathBuf>);

impl Output {
    pub fn new(path: Option<PathBuf>) -> Self {
        Self(path.filter(|path| path != Path::new(STANDARD_STREAM)))
    }

    pub fn is_terminal(&self) -> bool {
        self.0.is_none() && io::stdout().is_terminal()
    }

    /// On a terminal, unless `NO_COLOR` is set.
    pub fn takes_colour(&self) -> bool {
        self.0.is_none() && AutoStream::choice(&io::stdout()) != ColorChoice::Never
    }

    pub fn refuse_to_overwrite(&self, input: &Path) -> Result<(), Error> {
        let output = self.0.as_ref().and_then(|path| fs::canonicalize(path).ok());
        match output.is_some() && output == fs::canonicalize(input).ok() {
            true => Err(Error(format!(
                "{}: -o would overwrite this file. Name another file.",
                display(input)
            ))),
            false => Ok(()),
        }
    }

    pub fn print(self, text: &str) -> Result<(), Error> {
        self.write(|out| out.write_all(text.as_bytes()))
    }

    pub fn write(self, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<(), Error> {
        let open = || -> io::Result<Box<dyn Write>> {
            Ok(match &self.0 {
                Some(path) => Box::new(File::create(path)?),
                None => Box::new(io::stdout().lock()),
            })
        };
        let written = open()
            .map(BufWriter::new)
            .and_then(|mut out| write(&mut out).and_then(|()| out.flush()));
        match written {
            Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
                let name = self.0.unwrap_or_else(|| "<stdout>".into());
                Err(Error(format!("{}: cannot write it: {error}", display(&name))))
            }
            _ => Ok(()),
        }
    }
}
