//! Every scenario of the behaviour suite and every example, exported and imported again.

use std::{
    collections::BTreeSet,
    fs,
    path::{Path, PathBuf},
    sync::LazyLock,
};

use caravan_model::record::{Body, Record, SsfState};
use caravan_scenario::Scenario;
use caravan_wire::{Export, Query};
use serde_json::{Value, json};

use crate::fixture::*;

pub struct Run {
    pub path: PathBuf,
    pub records: Vec<Record>,
    pub export: Export,
    pub pcap: Vec<u8>,
}

pub static RUNS: LazyLock<Vec<Run>> = LazyLock::new(|| {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").canonicalize().unwrap();
    let paths = ["tests/scenarios", "tests/wire/scenarios", "static/examples"]
        .iter()
        .flat_map(|it| files(&root.join(it)));
    paths
        .map(|path| Run { path: path.clone(), ..run(&fs::read_to_string(path).unwrap()) })
        .collect()
});

fn files(path: &Path) -> BTreeSet<PathBuf> {
    match fs::read_dir(path) {
        Ok(entries) => entries.flat_map(|entry| files(&entry.unwrap().path())).collect(),
        Err(_) => {
            path.extension().filter(|it| *it == "yaml").map(|_| path.into()).into_iter().collect()
        }
    }
}

pub fn run(text: &str) -> Run {
    let scenario = Scenario::parse(text).unwrap_or_else(|mistake| panic!("{mistake}\n{text}"));
    let records = scenario.run().records;
    let (export, mut pcap) = (Export::new(&scenario.network, &records), Vec::new());
    export.write_pcap(&mut pcap).unwrap();
    Run { path: PathBuf::new(), records, export, pcap }
}

/// Gathers what is wrong in every run, so that one failure does not hide the rest.
pub fn check_all(check: impl Fn(&Run) -> Option<String>) {
    let faults: Vec<_> = RUNS
        .iter()
        .filter_map(|it| Some(format!("{}: {}", it.path.display(), check(it)?)))
        .collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

fn imported(run: &Run) -> Vec<Value> {
    let mut text = Vec::new();
    import(&run.pcap).write_json(&Query::default(), &mut text).unwrap();
    serde_json::from_value(serde_json::from_slice::<Value>(&text).unwrap()["records"].take())
        .unwrap()
}

fn original(run: &Run) -> Vec<Value> {
    run.records.iter().map(|record| json!(record)).collect()
}

/// The call-back operations have no coding, and what passes within a switch is not on the wire.
fn has_octets(flow: &Value) -> bool {
    let text = |key: &str| flow[key].as_str().unwrap_or_default();
    let hop = |from, to| text("from").starts_with(from) && text("to").starts_with(to);
    let call_back = ["registerCC-Entry", "setReportingState", "statusReport", "remoteUserFree"];
    matches!(text("protocol"), "CAP" | "MAP" | "ISUP")
        && !(hop("msc-", "vlr-") || hop("vlr-", "msc-"))
        && !call_back.iter().any(|it| text("name").starts_with(it))
}

/// A scenario may leave out which alternative of a CHOICE it means, and the octets cannot.
fn spelt_out(flow: &Value) -> Value {
    let mut args = flow["args"].clone();
    match flow["name"].as_str() {
        Some("cancel") if args == json!({}) => args["allRequests"] = true.into(),
        Some("connectToResource") if args["ipRoutingAddress"].is_null() => {
            args["resourceAddress"] = "none".into()
        }
        _ => {}
    }
    args
}

#[test]
fn an_export_imports_with_the_same_flows() {
    check_all(|run| {
        // Such as both alternatives of a CHOICE. The switch refuses that, and the export names it.
        let is_impossible = |flow: &Value| {
            let named = format!(" of {} is left out", flow["name"].as_str().unwrap());
            run.export.omissions().any(|it| it.contains(&named))
                && !findings(&run.records).is_empty()
        };
        let on_the_wire = |records: Vec<Value>| {
            let start =
                records.iter().find(|it| has_octets(it)).map(|it| it["at"].as_f64().unwrap());
            let flows = records.into_iter().filter(has_octets).filter_map(|it| {
                let millis = ((it["at"].as_f64()? - start?) * 1000.0).round();
                match it["protocol"].as_str()? {
                    "CAP" if is_impossible(&it) => Some(json!([millis, it["name"]])),
                    "CAP" => Some(json!([millis, it["name"], spelt_out(&it)])),
                    "MAP" | "ISUP" => Some(json!([millis, it["name"]])),
                    _ => None,
                }
            });
            flows.collect::<Vec<_>>()
        };
        let (sent, read) = (on_the_wire(original(run)), on_the_wire(imported(run)));
        let differs = (0..sent.len().max(read.len())).find(|at| sent.get(*at) != read.get(*at))?;
        Some(format!("sent {}, but read {}", json!(sent.get(differs)), json!(read.get(differs))))
    });
}

#[test]
fn an_export_imports_as_the_same_dialogues() {
    check_all(|run| {
        let dialogues = |records: Vec<Value>| {
            let mut seen = Vec::new();
            let cap = records
                .into_iter()
                .filter(|it| it["protocol"] == "CAP")
                .map(|it| it["dialogue"].clone());
            cap.map(|id| {
                seen.iter()
                    .position(|it| *it == id)
                    .unwrap_or_else(|| (seen.push(id), seen.len() - 1).1)
            })
            .collect::<Vec<_>>()
        };
        let capture = import(&run.pcap);
        let stray = summaries(&capture)
            .into_iter()
            .find(|it| !it.has_beginning)
            .map(|it| format!("{it:?}"));
        let note = capture.notes().first().map(ToString::to_string);
        stray.or(note).or_else(|| {
            (dialogues(original(run)) != dialogues(imported(run))).then(|| "they differ".into())
        })
    });
}

#[test]
fn an_export_imports_with_no_finding_that_the_run_lacks() {
    check_all(|run| {
        let of_kind = |records: Vec<Value>| {
            records.into_iter().filter(|it| it["kind"] == "finding").collect::<Vec<_>>()
        };
        let (had, found) = (of_kind(original(run)), of_kind(imported(run)));
        let start = run
            .records
            .iter()
            .enumerate()
            .find(|(at, _)| run.export.dissect(*at).is_some())?
            .1
            .at
            .millis() as f64
            / 1000.0;
        // A probe sees a message leave, and the engine judges it when it arrives.
        let is_near = |a: &Value, b: &Value| {
            (a["at"].as_f64().unwrap() - b["at"].as_f64().unwrap() - start).abs() <= 2.0
        };
        found
            .iter()
            .find(|it| !had.iter().any(|own| is_near(own, it)))
            .map(|it| it["message"].to_string())
    });
}

#[test]
fn every_flow_with_octets_has_a_sound_field_tree() {
    check_all(|run| {
        run.records.iter().enumerate().find_map(|(index, record)| {
            let Body::Flow(flow) = &record.body else { return None };
            let name = flow.message.name();
            let message = run.export.dissect(index);
            let is_sound = match &message {
                Some(message) => message.fields.iter().any(|field| field.range == message.flow),
                None => !has_octets(&json!(record)),
            };
            (!is_sound).then(|| format!("{name} has no tree"))
        })
    });
}

#[test]
fn messages_and_ussd_import_with_their_words() {
    let run = RUNS.iter().find(|it| it.path.ends_with("wire/scenarios/beyond-calls.yaml")).unwrap();
    let said = |records: Vec<Value>| {
        let has_words = |it: &Value| {
            let name = it["name"].as_str().unwrap_or_default();
            name.contains("ForwardSM") || name.contains("nstructuredSS")
        };
        let flows = records.into_iter().filter(has_octets).filter(has_words);
        flows.map(|it| it["args"].clone()).collect::<Vec<_>>()
    };
    let read = said(imported(run));
    assert!(read.iter().any(|it| it["text"] == "Привет"));
    assert_eq!(read, said(original(run)));
}

#[test]
fn the_states_of_sms_and_gprs_are_inferred_and_silence_is_found() {
    let capture = |send: &str| {
        imported(&run(&format!(
            "caravan: 1
subscribers: {{alice: {{msisdn: +447700900001, mo-sms-csi: s, gprs-csi: s}}}}
services: {{s: {{key: 1, rules: [{{when: initialDPSMS, send: [continueSMS]}}, {{when: initialDPGPRS, send: [{send}]}}]}}}}
steps: [alice: {{sms: {{to: 123, text: Hi}}}}, alice: {{open-pdp: internet}}, wait: 1m]"
        )))
    };
    let answered = capture("applyChargingGPRS: {maxElapsedTime: 1h}, continueGPRS");
    let states = |machine: &str| -> Vec<_> {
        let own = answered.iter().filter(|it| it["machine"] == machine);
        own.map(|it| it["point"].as_str().unwrap()).collect()
    };
    let [waiting, monitoring, idle] =
        [SsfState::WaitingForInstructions, SsfState::Monitoring, SsfState::Idle]
            .map(SsfState::name);
    assert_eq!(states("gsmSSF"), [waiting, idle]);
    assert_eq!(states("gprsSSF"), [waiting, monitoring]);
    let is_silence = |it: &Value| {
        it["message"].as_str().is_some_and(|it| it.starts_with("initialDPGPRS has no answer"))
    };
    assert!(!answered.iter().any(is_silence));
    assert!(capture("resetTimerGPRS: 15s").iter().any(is_silence));
}

#[test]
fn each_phase_has_its_context_and_its_layout() {
    for (phase, context, tone) in [
        (2, "0.4.0.0.1.0.50.1", "a1030101ff"),
        (3, "0.4.0.0.1.21.3.4", "8101ff8301ff"),
        (4, "0.4.0.0.1.23.3.4", "8101ffa3030101ff"),
    ] {
        let run = run(&format!(
            "caravan: 1
subscribers: {{alice: {{msisdn: +447700900001, o-csi: {{phase: {phase}, collectedInfo: s}}}}}}
services: {{s: {{key: 1, rules: [{{when: initialDP, send: [applyCharging: {{maxCallPeriodDuration: 1m, releaseIfdurationExceeded: true, tone: true}}]}}]}}}}
steps: [alice: {{dial: 123}}]"
        ));
        let messages: Vec<_> =
            (0..run.records.len()).filter_map(|it| run.export.dissect(it)).collect();
        let answer =
            messages.iter().find(|it| it.fields.iter().any(|field| field.name == "tone")).unwrap();
        assert!(
            answer.fields.iter().any(|it| it.value == format!("{context} (CAP phase {phase})"))
        );
        assert!(
            hex(&answer.octets).contains(&format!("80020258{tone}")),
            "{}",
            hex(&answer.octets)
        );
    }
}

#[test]
fn long_messages_are_segmented_and_what_does_not_fit_is_named() {
    let record = |octets: usize| {
        format!("furnishChargingInformation: {{freeFormatData: {}}}", "ab".repeat(octets))
    };
    let scenario = |send: &str| {
        format!(
            "caravan: 1
subscribers: {{alice: {{msisdn: +447700900001, o-csi: s}}}}
services: {{s: {{key: 1, rules: [{{when: initialDP, send: [{send}]}}]}}}}
steps: [alice: {{dial: 123}}]"
        )
    };
    let long = run(&scenario(&vec![record(160); 30].join(", ")));
    let capture = import(&long.pcap);
    assert_eq!(names(&capture).concat().matches("furnishChargingInformation").count(), 30);
    assert!(
        capture.totals().frames as usize >= capture.totals().messages + 20,
        "{:?}",
        capture.totals()
    );
    let omitted = run(&scenario(&record(4000))).export;
    assert!(
        omitted
            .omissions()
            .any(|it| it == "furnishChargingInformation is left out: it cannot be encoded.")
    );
}
