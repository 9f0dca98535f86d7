use caravan_explore::{Options, Report, Search};

/// alice calls bob through a service with this body.
pub fn scenario(service: &str) -> String {
    let service = service.trim_matches('\n').replace('\n', "\n    ");
    format!(
        "caravan: 1
subscribers:
  alice: {{msisdn: +447700900001, o-csi: test}}
  bob: {{msisdn: +447700900002}}
lines:
  office: +442079460000
services:
  test:
    key: 1
    {service}
steps:
  - alice: {{dial: bob}}
"
    )
}

pub fn options(change: impl FnOnce(&mut Options)) -> Options {
    let mut options = Options::default();
    change(&mut options);
    options
}

pub fn search(text: &str, options: Options) -> Search {
    let mut search = Search::new(text, options).unwrap();
    while search.advance(64) {}
    search
}

pub fn explore(text: &str) -> Report {
    search(text, Options::default()).report().unwrap()
}

pub fn messages(report: &Report) -> Vec<String> {
    report.findings.iter().map(|it| format!("{} {:?}", it.message, it.steps)).collect()
}
