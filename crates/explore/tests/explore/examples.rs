//! The examples are meant to be correct.

use std::{fs, path::Path};

use caravan_explore::{Options, Search};
use caravan_scenario::Scenario;

use crate::fixture::{messages, options, search};

/// Each has more than 10,000 states.
const LARGEST: [&str; 3] = ["parallel-hunting", "top-up", "wake-up"];

/// Searches the examples that `is_chosen` takes by name, and fails on any finding.
fn clean(is_chosen: fn(&str) -> bool, options: &Options) -> Vec<Search> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../static/examples");
    let mut paths: Vec<_> = fs::read_dir(folder).unwrap().map(|it| it.unwrap().path()).collect();
    paths.retain(|path| is_chosen(path.file_stem().unwrap().to_str().unwrap()));
    assert!(!paths.is_empty());
    let searches = paths.iter().map(|path| {
        let search = search(&fs::read_to_string(path).unwrap(), options.clone());
        let report = search.report().unwrap();
        assert_eq!(messages(&report), [""; 0], "{path:?}");
        assert!(report.complete || options.max_states < Options::default().max_states, "{path:?}");
        search
    });
    searches.collect()
}

#[test]
fn the_first_states_of_each_example_are_clean_and_give_a_suite() {
    for search in clean(|_| true, &options(|it| it.max_states = 250)) {
        let text = search.suite().unwrap().pop().unwrap().scenario;
        let longest = Scenario::parse(&text).unwrap();
        assert!(longest.check(&longest.run(), &text).is_empty(), "{text}");
    }
}

#[test]
fn all_but_the_largest_examples_are_clean_to_the_end() {
    clean(|name| !LARGEST.contains(&name), &Options::default());
}

#[test]
#[ignore = "takes minutes without --release"]
fn the_largest_examples_are_clean_to_the_end() {
    clean(|name| LARGEST.contains(&name), &Options::default());
}
