//! Where a command's result goes.

use std::{
    fs::{self, File},
    io::{self, BufWriter, IsTerminal, Write},
    path::{Path, PathBuf},
};

use anstream::{AutoStream, ColorChoice};

use super::{Error, STANDARD_STREAM, display};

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
