//! One line on a terminal that says what long work is doing.

use std::{
    io::{self, IsTerminal, Write},
    sync::{
        Arc, Mutex, PoisonError,
        mpsc::{self, RecvTimeoutError, Sender},
    },
    thread::{self, JoinHandle},
    time::{Duration, Instant},
};

/// Work that is done sooner shows nothing.
const TICK: Duration = Duration::from_millis(400);
/// A line that wrapped could not be wiped.
const LONGEST: usize = 68;

/// The line is wiped when this is dropped.
pub struct Meter {
    words: Arc<Mutex<String>>,
    ticker: Option<(Sender<()>, JoinHandle<()>)>,
}

impl Meter {
    pub fn start(words: String) -> Self {
        let words = Arc::new(Mutex::new(words));
        let ticker = io::stderr().is_terminal().then(|| {
            let ((stop, stopped), words) = (mpsc::channel(), words.clone());
            let is_working = move || stopped.recv_timeout(TICK) == Err(RecvTimeoutError::Timeout);
            Some((stop, thread::Builder::new().spawn(move || tick(&words, is_working)).ok()?))
        });
        Self { words, ticker: ticker.flatten() }
    }

    pub fn say(&self, words: String) {
        *self.words.lock().unwrap_or_else(PoisonError::into_inner) = words;
    }
}

/// Spaces wipe the line, since a terminal may know no escape codes.
fn tick(words: &Mutex<String>, is_working: impl Fn() -> bool) {
    let (start, mut width) = (Instant::now(), 0);
    while is_working() {
        let words = words.lock().unwrap_or_else(PoisonError::into_inner).clone();
        let line = format!("{words:.LONGEST$} ({}s)", start.elapsed().as_secs());
        width = line.chars().count().max(width);
        write!(io::stderr(), "\r{line:width$}").ok();
    }
    if width > 0 {
        write!(io::stderr(), "\r{:width$}\r", "").ok();
    }
}

impl Drop for Meter {
    fn drop(&mut self) {
        if let Some((stop, ticker)) = self.ticker.take() {
            drop(stop);
            ticker.join().ok();
        }
    }
}
