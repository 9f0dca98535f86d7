use std::{fmt, ops::Range};

use caravan_model::fold_name;

/// A mistake in a scenario, with its place and a way to mend it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    pub message: String,
    pub help: String,
    /// Byte offsets into the text.
    pub span: Range<usize>,
    /// Counted from 1.
    pub line: usize,
    /// Counted in characters from 1.
    pub column: usize,
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { line, column, message, help, .. } = self;
        write!(f, "line {line}, column {column}: {message}. {help}")
    }
}

impl std::error::Error for Diagnostic {}

/// A [`Diagnostic`] whose line and column have not been counted yet.
#[derive(Clone, Debug)]
pub struct Fault {
    pub span: Range<usize>,
    pub message: String,
    pub help: String,
}

pub type Result<T, E = Fault> = std::result::Result<T, E>;

impl Fault {
    pub fn new(span: Range<usize>, message: impl Into<String>, help: impl Into<String>) -> Self {
        Self { span, message: message.into(), help: help.into() }
    }

    pub fn locate(self, text: &str) -> Diagnostic {
        let clamp =
            |offset: usize| (0..=offset.min(text.len())).rfind(|at| text.is_char_boundary(*at));
        let [start, end] =
            [self.span.start, self.span.end].map(|offset| clamp(offset).unwrap_or(0));
        let (before, after) = text.split_at(start);
        let line_start = before.rsplit(['\n', '\u{feff}']).next().unwrap_or("");
        let line_end = after.lines().next().unwrap_or("");
        let help = match [line_start, line_end].into_iter().find_map(lookalike) {
            Some(hint) => format!("{hint} {}", self.help),
            None => self.help,
        };
        Diagnostic {
            message: printable(&self.message),
            help: printable(&help),
            span: start..end.max(start),
            line: before.matches('\n').count() + 1,
            column: line_start.chars().count() + 1,
        }
    }
}

/// What a word processor puts in a line, and nobody sees.
fn lookalike(line: &str) -> Option<&'static str> {
    line.chars().find_map(|c| match c {
        '\u{2018}' | '\u{2019}' | '\u{201c}' | '\u{201d}' | '\u{201e}' => {
            Some("This line has typographic quotes; YAML needs straight ones.")
        }
        '\u{a0}' => Some("This line has a no-break space; YAML needs ordinary spaces."),
        '\u{200b}' | '\u{ad}' => Some("This line has an invisible character; type it again."),
        '\u{2013}' | '\u{2014}' | '\u{2212}' => Some("This line has a dash that is not a plain -."),
        '\u{ff01}'..='\u{ff5e}' => Some("This line has full-width characters."),
        '\t' => Some("This line has a tab; YAML is indented with spaces."),
        _ => None,
    })
}

/// Messages quote the file, which must not be able to flood or steer a terminal.
fn printable(text: &str) -> String {
    const LONGEST: usize = 600;
    let mut characters = text.chars().map(|c| if c.is_control() { ' ' } else { c });
    let mut shown: String = characters.by_ref().take(LONGEST).collect();
    shown.extend(characters.next().map(|_| '…'));
    shown
}

/// Help for a name that is not among `known`: the nearest, and the rest if it is not near.
pub fn suggest<'a>(given: &str, known: impl IntoIterator<Item = &'a str>) -> String {
    const MOST_LISTED: usize = 12;
    let given: String = fold_name(given).chars().take(64).collect();
    let score = |name: &str| {
        let name = fold_name(name);
        // Jaro-Winkler underrates a slip in a short name, and the start of a long one.
        let is_slip = name.len() > 2 && strsim::osa_distance(&given, &name) == 1;
        let is_start = given.len() > 2 && name.starts_with(&given);
        let bonus = if is_start {
            0.3
        } else if is_slip {
            0.25
        } else {
            0.0
        };
        strsim::jaro_winkler(&given, &name) + bonus
    };
    let mut ranked: Vec<_> = known.into_iter().map(|name| (score(name), name)).collect();
    ranked.sort_by(|a, b| b.0.total_cmp(&a.0));
    ranked.dedup();
    let others: Vec<_> = ranked.iter().skip(1).take(MOST_LISTED).map(|(_, name)| *name).collect();
    let more = if ranked.len() > MOST_LISTED + 1 { " and more" } else { "" };
    match ranked.first() {
        None => "There is none to choose from.".into(),
        Some((score, nearest)) if *score > 0.8 || others.is_empty() => {
            format!("Did you mean `{nearest}`?")
        }
        Some((_, nearest)) => {
            format!("The nearest is `{nearest}`; others are {}{more}.", others.join(", "))
        }
    }
}
