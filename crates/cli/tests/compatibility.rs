//! Files and links that people have kept still open, and still do what they did.

#![allow(clippy::unwrap_used)]

use std::{fs, path::PathBuf};

use assert_cmd::Command;
use caravan_scenario::{decode, link::Link};
use walkdir::WalkDir;

const KEPT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../tests/compatibility");

fn files(extensions: &[&str]) -> Vec<PathBuf> {
    let paths = WalkDir::new(KEPT).into_iter().map(|it| it.unwrap().into_path());
    let files: Vec<_> = paths
        .filter(|path| extensions.iter().any(|it| path.extension().unwrap_or_default() == *it))
        .filter(|path| !path.ends_with("storage.json"))
        .collect();
    assert!(!files.is_empty());
    files
}

#[test]
fn every_file_and_link_meets_its_expectations() {
    let files = files(&["yaml", "json", "link"]);
    let output =
        Command::new(env!("CARGO_BIN_EXE_caravan")).arg("check").args(&files).output().unwrap();
    let report = String::from_utf8([output.stderr, output.stdout].concat()).unwrap();
    assert!(report.ends_with(&format!("\n{} passed, 0 failed\n", files.len())), "{report}");
    assert!(!report.contains("a limit stopped"), "{report}");
}

#[test]
fn every_link_holds_its_whole_file() {
    let scenarios = files(&["yaml", "json"]);
    for path in files(&["link"]) {
        let twin = scenarios.iter().find(|it| it.with_extension("link") == path).unwrap();
        let link = Link::parse(&fs::read_to_string(&path).unwrap());
        assert_eq!(
            link.map(|it| it.text),
            Ok(decode(&fs::read(twin).unwrap()).unwrap()),
            "{path:?}"
        );
    }
}

#[test]
fn a_link_keeps_its_moment_and_its_view() {
    let link = fs::read_to_string(format!("{KEPT}/first-release/prepaid.link")).unwrap();
    let Link { cursor, view, .. } = Link::parse(&link).unwrap();
    assert_eq!((cursor.shown, cursor.now.millis(), &*view), (40, 4000, "c"));
}
