//! The diagrams of `run` and `import`. `tests/browser` gives them to Mermaid and to Chromium.

#![allow(clippy::unwrap_used)]

mod shell;

use std::fs;

use serde_json::{Value, json};

use crate::shell::{caravan, succeed};

const HOSTILE: &str = include_str!("hostile.yaml");
const PREPAID: &str = include_str!("../../../tests/compatibility/first-release/prepaid.yaml");

#[track_caller]
fn as_json(options: &str) -> Value {
    serde_json::from_str(&succeed(&format!("run - --format json {options}"), PREPAID)).unwrap()
}

fn column(list: &Value, field: &str) -> Vec<String> {
    list.as_array().unwrap().iter().map(|it| it[field].as_str().unwrap().into()).collect()
}

/// The lines of text in an SVG, which must be well-formed and hold only shapes and text.
#[track_caller]
fn words(svg: &str) -> Vec<String> {
    let document = roxmltree::Document::parse(svg).unwrap();
    let elements = || document.descendants().filter(|it| it.is_element());
    for name in elements().map(|it| it.tag_name().name()) {
        assert!(["svg", "title", "style", "g", "rect", "path", "text"].contains(&name), "{name}");
    }
    elements().filter(|it| it.has_tag_name("text")).map(|it| it.text().unwrap().into()).collect()
}

#[test]
fn every_example_is_well_formed_svg() {
    for entry in
        fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../../static/examples")).unwrap()
    {
        let text = fs::read_to_string(entry.unwrap().path()).unwrap();
        assert!(!words(&succeed("run - --format svg", &*text)).is_empty());
        let models = succeed("run - --list-bcsms", &*text);
        for (number, _) in models.lines().take(2).filter_map(|it| it.split_once('.')) {
            assert!(
                words(&succeed(&format!("run - --format svg --bcsm {number}"), &*text)).len() > 6
            );
        }
    }
}

#[test]
fn a_ladder_in_each_language() {
    for format in ["mermaid", "plantuml"] {
        let diagram = succeed(&format!("run - --format {format} --call 1 --detail camel"), PREPAID);
        insta::assert_snapshot!(format, diagram);
    }
}

#[test]
fn the_filter_chooses_rows_and_columns() {
    let labels = |options| column(&as_json(options)["rows"], "label").join("\n");
    for (options, gone) in [
        ("--hide cap,ISUP", "initialDP"),
        ("--hide-node HLR", "sendRoutingInfo"),
        ("--call 2", "alice hangs up"),
        ("--at 3s", "bob answers"),
        ("--at-record 0", "CC-Setup"),
    ] {
        assert!(labels("--diagram ladder").contains(gone), "{gone}");
        assert!(
            labels(options).contains("alice dials") && !labels(options).contains(gone),
            "{options}"
        );
    }
    assert!(labels("--states").contains("gsmSSF Monitoring"));
    assert!(!column(&as_json("--hide-node hlr")["columns"], "name").contains(&"hlr".into()));
    assert!(!succeed("run - --call 2", PREPAID).contains("00:04"));
}

#[test]
fn a_row_names_its_record_in_the_trace() {
    let (trace, ladder) = (as_json("--detail camel"), as_json("--diagram ladder"));
    for row in ladder["rows"].as_array().unwrap() {
        assert_eq!(row["record"], trace["records"][row["index"].as_u64().unwrap() as usize]);
    }
}

#[test]
fn a_state_model_stands_as_it_did_at_the_moment() {
    let (ringing, talking) = (as_json("--diagram bcsm --at 3s"), as_json("--bcsm 1 --at 4s"));
    assert_eq!([&ringing["point"], &talking["point"]], ["O_Alerting", "O_Active"]);
    let answer = json!({"point": "O_Answer", "dp": "oAnswer", "leg": 2, "armed": "EDP-N"});
    let is_armed = |model: &Value| model["armed"].as_array().unwrap().contains(&answer);
    assert!(is_armed(&ringing) && !is_armed(&talking));
    let picture = words(&succeed("run - --format svg --bcsm 1 --at 3s", PREPAID));
    assert!(["EDP-N", "1,2: EDP-R"].iter().all(|it| picture.contains(&it.to_string())));
    insta::assert_snapshot!(succeed("run - --bcsm 1 --at 3s", PREPAID));
}

#[test]
fn pages_share_out_the_rows_and_repeat_the_heads() {
    let options = "run - --format svg --states --theme light";
    let pages = (1..).map(|page| caravan(&format!("{options} --page {page}"), PREPAID));
    let pages = pages.take_while(|it| it.0 == 0);
    let pages: Vec<_> = pages.map(|it| words(&String::from_utf8(it.1).unwrap())).collect();
    assert!(pages.len() > 1 && pages.iter().all(|it| it.contains(&"msc-alice".into())));
    let flows = |mut words: Vec<String>| {
        words.retain(|it| it.starts_with("CC-") || it.starts_with("gsmSSF "));
        words
    };
    assert_eq!(flows(pages.concat()), flows(words(&succeed(options, PREPAID))));
}

#[test]
fn hostile_text_is_text_in_svg_and_json() {
    let picture = words(&succeed("run - --format svg", HOSTILE)).join(" ");
    for text in ["<script>alert(1)</script> \"a\" 'b' &", "<b>\"x\";#%%", "&amp; &#60;", "[2J two"]
    {
        assert!(picture.contains(text), "{text} is not in {picture}");
    }
    words(&succeed("run - --format svg --bcsm 1", HOSTILE));
    let json: Value =
        serde_json::from_str(&succeed("run - --format json --call 1", HOSTILE)).unwrap();
    assert!(json["description"].as_str().unwrap().contains("\n@enduml\n\u{1b}[2J\0\u{9b}"));
}

#[test]
fn no_format_lets_a_control_character_through() {
    for format in ["svg", "mermaid", "plantuml", "text", "json"] {
        for diagram in ["ladder", "bcsm"] {
            let out = succeed(&format!("run - --format {format} --diagram {diagram}"), HOSTILE);
            assert!(!out.contains(|c: char| c.is_control() && c != '\n'), "{format} {diagram}");
            assert_eq!(out.contains("onerror"), diagram == "ladder", "the note in {format}");
        }
    }
}

#[test]
fn hostile_text_reaches_neither_the_preprocessor_nor_the_markup_of_plantuml() {
    for diagram in ["ladder", "bcsm"] {
        let out = succeed(&format!("run - --format plantuml --diagram {diagram}"), HOSTILE);
        let inside = out.strip_prefix("@startuml\n").unwrap().strip_suffix("@enduml\n").unwrap();
        let inside = inside.replace("<U+", "").replace("\\n", " ");
        for syntax in
            ["!", "%", "$", "@", "<", "&", "\\", "/'", "**", "__", "//", "--s", "~", "[[", "|"]
        {
            assert!(!inside.contains(syntax), "{syntax} is in {inside}");
        }
    }
}

#[test]
fn a_captured_dialogue_is_drawn_too() {
    let capture = caravan("run - --format pcap", PREPAID).1;
    let ladder = succeed("import - --service-key 100 --format svg", capture.clone());
    assert!(words(&ladder).contains(&"applyChargingReport".into()));
    let model = succeed("import - --service-key 100 --diagram bcsm", capture);
    assert!(model.contains("O-BCSM (MO) in msc-served") && model.contains("O_Active"), "{model}");
}

#[test]
fn a_choice_that_fits_nothing_is_explained() {
    for (options, cause) in [
        ("--bcsm 99", "--list-bcsms"),
        ("--call 9", "there is no call 9"),
        ("--hide-node mars", "there is no node `mars`"),
        ("--at 5", "with its unit"),
        ("--at-record 99999", "there is no record"),
        ("--diagram bcsm --at-record 0", "no state model has begun"),
        ("--format svg --page 0", "The pages are 1 to"),
        ("--page 1", "--format svg"),
        ("--format link --call 1", "holds the whole run"),
    ] {
        let (code, _, error) = caravan(&format!("run - {options}"), PREPAID);
        assert!(code == 2 && error.contains(cause), "{options}: {error}");
    }
}
