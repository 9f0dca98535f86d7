//! A scenario's text, from a file, a link or standard input, and showing a place in it.

use std::{
    fs::File,
    io::{self, Read},
    iter,
    path::Path,
};

use caravan_scenario::{Diagnostic, LARGEST_SCENARIO, Scenario, link::Link};
use miette::{GraphicalReportHandler, GraphicalTheme, LabeledSpan, MietteDiagnostic, Report};

use super::{Error, STANDARD_STREAM, display};
use crate::link::{as_link, begins_like_link};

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
