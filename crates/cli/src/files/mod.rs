//! Reading scenarios, writing results, and saying what went wrong with either.

mod output;
mod source;

use std::{
    io::{self, Write},
    path::Path,
};

pub use output::Output;
pub use source::Source;

use crate::link::as_link;

pub const STANDARD_STREAM: &str = "-";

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
