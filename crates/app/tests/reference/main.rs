//! The texts under `static/reference`, against the model, the page's words and what runs produce.

#![cfg(test)]

mod examples;
mod narration;
mod terms;

use std::{
    fs,
    path::{Path, PathBuf},
    sync::LazyLock,
};

use caravan_diagram::{Narrator, reference::Glossary};
use caravan_model::{network::Network, record::Record};
use caravan_scenario::Scenario;

static GLOSSARY: LazyLock<Glossary> =
    LazyLock::new(|| Glossary::new(&read("static/reference/terms.txt")));
static NARRATOR: LazyLock<Narrator> =
    LazyLock::new(|| Narrator::new(&read("static/reference/narration.txt")));

/// The page's examples, and then the scenarios that each show one rule of the standard.
static RUNS: LazyLock<Vec<Run>> = LazyLock::new(|| {
    let run = |folder| files(folder, "yaml").into_iter().map(|it| Run::new(read(it)));
    let examples = run("static/examples").map(|it| Run { is_example: true, ..it });
    examples.chain(run("tests/scenarios")).collect()
});

struct Run {
    text: String,
    title: String,
    is_example: bool,
    network: Network,
    records: Vec<Record>,
}

impl Run {
    fn new(text: String) -> Self {
        let scenario = Scenario::parse(&text).unwrap_or_else(|it| panic!("{it:?} in {text}"));
        let records = scenario.run().records;
        let title = scenario.title.unwrap_or_default();
        Self { text, title, is_example: false, network: scenario.network, records }
    }

    fn narrate(&self, index: usize) -> Option<String> {
        NARRATOR.narrate(&self.network, &self.records, index)
    }
}

fn path(name: impl AsRef<Path>) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").join(name)
}

fn read(name: impl AsRef<Path>) -> String {
    fs::read_to_string(path(name)).unwrap()
}

fn files(folder: impl AsRef<Path>, extension: &str) -> Vec<PathBuf> {
    let mut found = Vec::new();
    for entry in fs::read_dir(path(folder)).unwrap().map(|it| it.unwrap().path()) {
        if entry.is_dir() {
            found.extend(files(entry, extension));
        } else if entry.extension().is_some_and(|it| it == extension) {
            found.push(entry);
        }
    }
    found.sort();
    found
}
