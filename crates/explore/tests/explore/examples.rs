//! The examples are meant to be correct.

use std::{fs, path::Path};

use caravan_explore::Options;
use caravan_scenario::Scenario;

use crate::fixture::{messages, options, search};

fn assert_clean(options: &Options) {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../static/examples");
    let paths: Vec<_> = fs::read_dir(folder).unwrap().map(|it| it.unwrap().path()).collect();
    assert!(!paths.is_empty());
    for path in paths {
        let search = search(&fs::read_to_string(&path).unwrap(), options.clone());
        let report = search.report().unwrap();
        assert_eq!(messages(&report), [""; 0], "{path:?}");
        assert!(report.complete || options.max_states < Options::default().max_states, "{path:?}");
        let text = search.suite().unwrap().pop().unwrap().scenario;
        let longest = Scenario::parse(&text).unwrap();
        assert!(longest.check(&longest.run(), &text).is_empty(), "{text}");
    }
}

#[test]
fn the_first_states_of_each_example_are_clean() {
    assert_clean(&options(|it| it.max_states = 250));
}

#[test]
#[ignore = "takes minutes without --release"]
fn each_example_is_clean_to_the_end() {
    assert_clean(&Options::default());
}
