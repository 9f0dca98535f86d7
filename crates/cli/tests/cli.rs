//! The `caravan` binary, as a shell sees it.

#![allow(clippy::unwrap_used)]

use std::{
    fs,
    process::{Command, Stdio},
};

use caravan_scenario::link::Link;
use serde_json::Value;
use tempfile::TempDir;

const PASSES: &str = "caravan: 1
title: A call that is refused
subscribers:
  alice: {msisdn: +447700900001, o-csi: barring}
services:
  barring:
    key: 1
    rules: [{when: initialDP, after: 1s, send: [releaseCall: {cause: 21}]}]
steps:
  - alice: {dial: 0909}
  - wait: 2s
  - alice: hang-up
expect:
  - in-order: [releaseCall: {cause: 21}]
";

struct Outcome {
    code: i32,
    out: String,
    err: String,
}

/// A folder with a scenario that passes, one that fails and one that is invalid.
struct Folder(TempDir);

impl Folder {
    fn new() -> Self {
        let folder = Self(TempDir::new().unwrap());
        folder.write("passes.yaml", PASSES);
        folder.write(
            "fails.yaml",
            PASSES.replace("order: [releaseCall: {cause: 21", "order: [releaseCall: {cause: 31"),
        );
        folder.write("invalid.yaml", PASSES.replace("wait: 2s", "wait: 2"));
        folder
    }

    fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
        let path = self.0.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, bytes).unwrap();
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.0.path().join(name)).unwrap()
    }

    fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_caravan"));
        command.current_dir(&self.0).args(arguments.split(' '));
        command
    }

    /// Standard input holds the scenario that passes.
    fn caravan(&self, arguments: &str) -> Outcome {
        let mut command = assert_cmd::Command::from_std(self.command(arguments));
        let output = command.write_stdin(PASSES).output().unwrap();
        let [out, err] = [output.stdout, output.stderr].map(|it| String::from_utf8(it).unwrap());
        Outcome { code: output.status.code().unwrap(), out, err }
    }

    #[track_caller]
    fn succeed(&self, arguments: &str) -> String {
        let Outcome { code, out, err } = self.caravan(arguments);
        assert_eq!((code, &*err), (0, ""));
        out
    }
}

#[test]
fn run_draws_a_ladder() {
    insta::assert_snapshot!(Folder::new().succeed("run passes.yaml"));
}

#[test]
fn detail_chooses_the_flows() {
    let folder = Folder::new();
    for (detail, shown) in
        [("camel", [true, false, false]), ("call", [true, true, false]), ("everything", [true; 3])]
    {
        let ladder = folder.succeed(&format!("run passes.yaml --detail {detail}"));
        assert_eq!(["initialDP", "CC-Setup", "CC-Release"].map(|it| ladder.contains(it)), shown);
    }
}

#[test]
fn run_prints_json_whatever_is_expected() {
    let json = Folder::new().succeed("run fails.yaml --format json");
    let trace: Value = serde_json::from_str(&json).unwrap();
    let mut records = trace["records"].as_array().unwrap().iter();
    let release = records.find(|record| record["name"] == "releaseCall").unwrap();
    assert_eq!([&trace["caravan"], &release["at"], &release["args"]["cause"]], [1, 1, 21]);
}

#[test]
fn run_prints_a_link_to_the_same_text() {
    let folder = Folder::new();
    let utf16: Vec<u8> =
        PASSES.replace('\n', "\r\n").encode_utf16().flat_map(u16::to_le_bytes).collect();
    folder.write("windows.yaml", utf16);
    let link = folder.succeed("run windows.yaml --format link --base https://example.org/c/#old");
    assert!(link.starts_with("https://example.org/c/#v1.0.0."), "{link}");
    assert_eq!(Link::parse(&link).unwrap().text, PASSES);
}

#[test]
fn a_dash_is_a_standard_stream_and_o_writes_a_file() {
    let folder = Folder::new();
    for (command, expected) in [
        ("run", folder.succeed("run passes.yaml")),
        ("check", "ok      <stdin>\n1 passed, 0 failed\n".into()),
    ] {
        assert_eq!(folder.succeed(&format!("{command} -")), expected);
        assert_eq!(folder.succeed(&format!("{command} - -o -")), expected);
        assert_eq!(folder.succeed(&format!("{command} - -o out.txt")), "");
        assert_eq!(folder.read("out.txt"), expected);
    }
}

#[test]
fn o_spares_the_scenario_and_an_earlier_result() {
    let folder = Folder::new();
    for arguments in [
        "run passes.yaml -o ./passes.yaml",
        "check . -o passes.yaml",
        "run invalid.yaml -o passes.yaml",
    ] {
        assert_eq!(folder.caravan(arguments).code, 2, "{arguments}");
        assert_eq!(folder.read("passes.yaml"), PASSES);
    }
}

#[test]
fn check_exits_with_the_worst_verdict() {
    let folder = Folder::new();
    for (files, code, summary) in [
        ("passes.yaml", 0, "1 passed, 0 failed"),
        ("fails.yaml passes.yaml", 1, "1 passed, 1 failed"),
        ("missing.yaml passes.yaml", 2, "1 passed, 1 failed"),
        (".", 2, "1 passed, 2 failed"),
    ] {
        let outcome = folder.caravan(&format!("check {files}"));
        assert_eq!((outcome.code, outcome.out.lines().last()), (code, Some(summary)), "{files}");
    }
}

#[test]
fn check_shows_the_expectation_and_the_nearest_record() {
    let out = Folder::new().caravan("check fails.yaml").out;
    for part in [
        "FAILED  fails.yaml",
        "fails.yaml:14:16: no record matches",
        "- in-order: [releaseCall: {cause: 31}]",
        "cause is 21, not 31",
        "00:01  scf → msc-alice: releaseCall cause 21",
    ] {
        assert!(out.contains(part), "{part} is not in\n{out}");
    }
}

#[test]
fn check_searches_folders_for_scenarios_that_are_not_hidden() {
    let folder = Folder::new();
    folder.write("all/deep/b.YML", PASSES);
    folder.write("all/a.json", r#"{"caravan": 1}"#);
    for other in ["all/notes.txt", "all/._a.json", "all/.github/ci.yml"] {
        folder.write(other, "no scenario");
    }
    assert_eq!(
        folder.succeed("check all").replace('\\', "/"),
        "ok      all/a.json (it has no expectations)\nok      all/deep/b.YML\n2 passed, 0 failed\n"
    );
}

#[test]
fn trouble_goes_to_standard_error_with_its_cause() {
    let folder = Folder::new();
    folder.write("empty/notes.txt", "");
    for (arguments, cause) in [
        ("run invalid.yaml", "invalid.yaml:11:11: the duration `2` has no unit"),
        ("run invalid.yaml --format link", "say which: 2s"),
        ("check invalid.yaml", "- wait: 2"),
        ("run missing.yaml", "missing.yaml: cannot read it"),
        ("run passes.yaml -o nowhere/out.txt", "out.txt: cannot write it"),
        ("check empty", "empty: this folder has no .yaml"),
        ("run passes.yaml --format pdf", "text, json, link"),
    ] {
        let Outcome { code, err, .. } = folder.caravan(arguments);
        assert!(code == 2 && err.contains(cause), "{arguments}: {code} {err}");
    }
}

#[test]
fn control_characters_do_not_reach_the_terminal() {
    const ESCAPED: &str = r#""\e[2J\x9b""#;
    let folder = Folder::new();
    let valid = PASSES
        .replace("A call that is refused", ESCAPED)
        .replace("key: 1", &format!("key: 1\n    vars: {{x: {ESCAPED}, y: 0}}"))
        .replace("after: 1s", "set: {y: x}");
    folder.write("escaped.yaml", valid + "  - vars: {barring: {y: 0}}\n  - never: {rule: 1}\n");
    folder.write("raw.yaml", "caravan: 1\nsteps: \u{1b}[2J\u{9b}\n");
    for arguments in [
        "run escaped.yaml",
        "run escaped.yaml --format json",
        "check escaped.yaml",
        "run raw.yaml",
        "check \u{1b}[2J.yaml",
    ] {
        let Outcome { out, err, .. } = folder.caravan(arguments);
        let printed = out + &err;
        assert!(printed.contains("[2J"), "{printed:?}");
        assert!(!printed.contains(|c: char| c.is_control() && c != '\n'), "{printed:?}");
    }
}

#[test]
fn a_closed_pipe_changes_no_exit_code() {
    let folder = Folder::new();
    folder.succeed("run passes.yaml --format pcap -o call.pcap");
    let closed = || Stdio::from(std::io::pipe().unwrap().1);
    for arguments in [
        "run passes.yaml",
        "run passes.yaml --format svg",
        "run passes.yaml --format json",
        "run passes.yaml --format pcap",
        "run invalid.yaml",
        "check fails.yaml",
        "check fails.yaml --format junit",
        "explore passes.yaml",
        "decode a10a02010102011604028090",
        "import call.pcap",
        "import call.pcap --format json",
        "schema",
        "completions bash",
        "--help",
    ] {
        let open = folder.command(arguments).output().unwrap();
        let cut = folder.command(arguments).stdout(closed()).output().unwrap();
        assert_eq!((cut.status, cut.stderr), (open.status, open.stderr), "{arguments}");
        let mute = folder.command(arguments).stdout(closed()).stderr(closed()).status().unwrap();
        assert_eq!(mute, open.status, "{arguments}");
    }
}

#[test]
fn a_link_stands_for_a_file() {
    let folder = Folder::new();
    let link = folder.succeed("run passes.yaml --format link");
    let (link, ladder) = (link.trim(), folder.succeed("run passes.yaml"));
    folder.write("mail.txt", format!("> <{}\r\n> {}>\r\n", &link[..70], &link[70..]));
    folder.write("commented.yaml", format!("# {link}\n{PASSES}"));
    let fragment = link.split_once('#').unwrap().1;
    for given in [link, fragment, &link.replace('#', "%23"), "mail.txt", "commented.yaml"] {
        assert_eq!(folder.succeed(&format!("run {given}")), ladder, "{given}");
    }
    assert_eq!(folder.succeed(&format!("check {link}")), "ok      <link>\n1 passed, 0 failed\n");
    let explored = |given| folder.caravan(&format!("explore {given}")).out;
    assert_eq!(explored(link), explored("passes.yaml"));
    let cut = folder.caravan(&format!("run {}", &link[..90]));
    assert!(cut.code == 2 && cut.err.starts_with("<link>: This link was"), "{}", cut.err);
    folder.write("commented.yaml", format!("# {link}\n{}", folder.read("invalid.yaml")));
    assert!(folder.caravan("run commented.yaml").err.contains("has no unit"));
}

#[test]
fn check_writes_junit() {
    let folder = Folder::new();
    folder.write("a&b.yaml", "caravan: 1\nsteps: \"<\\e\\uffff>\"\n");
    let outcome = folder.caravan("check passes.yaml fails.yaml a&b.yaml --format junit");
    assert_eq!(outcome.code, 2);
    let report = roxmltree::Document::parse(&outcome.out).unwrap();
    let suite = report.root_element().first_element_child().unwrap();
    assert_eq!(
        ["tests", "failures", "errors"].map(|it| suite.attribute(it).unwrap()),
        ["3", "1", "1"]
    );
    let cases = suite.children().filter(|it| it.is_element()).map(|case| {
        let problem = case.first_element_child();
        let place = problem.and_then(|it| it.attribute("message")?.split(": ").next());
        (case.attribute("name").unwrap(), problem.map(|it| it.tag_name().name()).zip(place))
    });
    assert_eq!(
        cases.collect::<Vec<_>>(),
        [
            ("passes.yaml", None),
            ("fails.yaml", Some(("failure", "fails.yaml:14:16"))),
            ("a&b.yaml", Some(("error", "a&b.yaml:2:8"))),
        ]
    );
}

#[test]
fn no_color_outranks_a_wish_for_colour() {
    let folder = Folder::new();
    for arguments in ["check passes.yaml fails.yaml", "--help", "run"] {
        for no_color in ["", "1"] {
            let mut command = folder.command(arguments);
            let output =
                command.env("CLICOLOR_FORCE", "1").env("NO_COLOR", no_color).output().unwrap();
            let has_colour = [output.stdout, output.stderr].concat().contains(&0x1b);
            assert_eq!(has_colour, no_color.is_empty(), "{arguments}");
        }
    }
}

#[test]
fn every_command_has_examples_and_completions() {
    let folder = Folder::new();
    let help = folder.succeed("--help");
    let commands = help.lines().skip_while(|it| *it != "Commands:").skip(1);
    let commands = commands.map_while(|it| it.split_whitespace().next());
    let commands: Vec<_> = commands.filter(|it| *it != "help").collect();
    assert!(commands.contains(&"schema"));
    for command in &commands {
        let help = folder.succeed(&format!("{command} --help"));
        assert!(help.contains(&format!("Examples:\n  caravan {command}")), "{help}");
    }
    for shell in ["bash", "zsh", "fish", "powershell", "elvish"] {
        let script = folder.succeed(&format!("completions {shell}"));
        assert!(commands.iter().chain(&["hide-node"]).all(|it| script.contains(it)), "{shell}");
    }
}
