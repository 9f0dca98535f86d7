//! The course's files, and a small scenario to hang a lesson on.

use std::{fs, path::Path};

use caravan_scenario::{
    Run, Scenario,
    lesson::{Lesson, Progress, Stage},
};

pub const NETWORK: &str = "caravan: 1
subscribers:
  alice: {msisdn: +447700900001, o-csi: s}
  bob: {msisdn: +447700900002}
services:
  s:
    key: 7
    rules: [{when: initialDP, send: [continue]}]
";

pub fn read(path: &str) -> String {
    fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").join(path)).unwrap()
}

/// The name and text of each file in a folder of `static`.
pub fn files(folder: &str) -> Vec<(String, String)> {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../static").join(folder);
    let names =
        fs::read_dir(path).unwrap().map(|it| it.unwrap().file_name().into_string().unwrap());
    let mut names: Vec<_> = names.filter(|it| it.ends_with(".yaml")).collect();
    names.sort();
    names.into_iter().map(|name| (name.clone(), read(&format!("static/{folder}/{name}")))).collect()
}

pub fn parse(text: &str) -> Scenario {
    Scenario::parse(text).unwrap_or_else(|mistake| panic!("{mistake}\n{text}"))
}

pub fn run(text: &str) -> Run {
    parse(text).run()
}

pub fn lesson(text: &str) -> Lesson {
    parse(text).lesson(text).unwrap()
}

pub fn is_met(stage: &Stage, text: &str) -> bool {
    let run = run(text);
    stage.judge(&run.records, &run.vars) != Progress::Open
}

/// What `caravan check` would say.
pub fn failures(text: &str) -> Vec<String> {
    let scenario = parse(text);
    scenario.check(&scenario.run(), text).iter().map(|it| it.diagnostic.to_string()).collect()
}
