use std::collections::BTreeSet;

use caravan_diagram::describe;
use caravan_model::{
    bcsm::{Arming, CallCase},
    csi::CsiKind,
    message::{Definition, Protocol},
    record::{Body, Cdr, Entered, TimerName},
    shape::Shape,
};

use crate::{GLOSSARY, RUNS, files, read};

fn is_explained(key: &str) -> bool {
    let terms = GLOSSARY.explain(key);
    let is_whole = terms.len() == key.split('/').count() || terms.iter().any(|it| it.key == key);
    is_whole && terms.iter().all(|it| !it.text.is_empty())
}

fn names(shape: &Shape) -> impl Iterator<Item = String> {
    shape.variants().iter().map(|it| it.name.clone())
}

#[test]
fn all_that_the_model_names_has_a_text_and_a_clause() {
    let states = Entered::all().flat_map(|it| [it.machine(), it.point()]);
    let roles = RUNS.iter().flat_map(|it| it.network.nodes()).map(|it| it.1.title());
    let operations = Definition::all().map(|it| it.name);
    let mut keys: BTreeSet<_> = states.chain(roles).chain(operations).map(String::from).collect();
    let kinds =
        [Shape::of::<CsiKind>, Shape::of::<CallCase>, Shape::of::<Arming>, Shape::of::<Protocol>];
    keys.extend(kinds.into_iter().flat_map(|it| names(it())));
    let timers = names(Shape::of::<TimerName>());
    keys.extend(timers.map(|it| if it.starts_with('T') { it } else { format!("{it} timer") }));
    keys.extend(GLOSSARY.all().into_iter().filter(|it| it.kind == "element").map(|it| it.key));

    let has_clause = |key| GLOSSARY.explain(key).iter().all(|it| !it.clause.is_empty());
    let lacking: Vec<_> = keys.iter().filter(|it| !is_explained(it) || !has_clause(it)).collect();
    assert!(
        lacking.is_empty(),
        "No text in terms.txt, or no doc comment in the model: {lacking:?}"
    );
    let bare: Vec<_> = Shape::of::<Cdr>().fields().iter().filter(|it| it.help.is_empty()).collect();
    assert!(bare.is_empty(), "{bare:?}");
}

/// Words of two or more capitals, perhaps with `gsm` or `gprs` before them or `s` after them.
fn unexplained(text: &str) -> impl Iterator<Item = String> {
    /// Units, placeholders and formats, which need no telephony to be understood.
    const EVERYDAY: [&str; 13] = [
        "ID", "MB", "GB", "NAME", "HHMM", "YYYYMMDD", "JSON", "SVG", "PNG", "HTML", "URL", "PDF",
        "UTF",
    ];
    let is_abbreviation = |word: &&str| {
        let core = word.trim_start_matches("gsm").trim_start_matches("gprs");
        let is_capitals = core.chars().all(|it| it.is_ascii_uppercase() || it.is_ascii_digit());
        is_capitals && core.bytes().take(2).filter(u8::is_ascii_uppercase).count() == 2
    };
    let words = text.split(|it: char| !it.is_alphanumeric() && !"-_".contains(it));
    let words = words.map(|it| it.strip_suffix('s').unwrap_or(it));
    // Octets in hex, and the elements of an operation, are no abbreviations.
    let words = words.filter(|it| !it.bytes().any(|it| it.is_ascii_digit()) || it.len() < 6);
    let parts =
        words.filter(|it| !is_explained(it) && !is_element(it)).flat_map(|it| it.split('-'));
    parts
        .filter(is_abbreviation)
        .filter(|it| !EVERYDAY.contains(it) && !is_explained(it))
        .map(String::from)
}

fn is_element(word: &str) -> bool {
    word.starts_with(char::is_lowercase) && word.contains('-')
}

#[test]
fn the_scan_finds_an_abbreviation_that_has_no_text() {
    let found: Vec<_> =
        unexplained("The gsmXYZ tells both HLRs and QRSs of an O-CSI or a ZZ-CSI.").collect();
    assert_eq!(found, ["gsmXYZ", "QRS", "ZZ"]);
}

#[test]
fn each_abbreviation_that_a_user_can_read_has_a_text() {
    let mut texts = vec![read("static/reference/narration.txt")];
    let sources = ["crates/app/src", "crates/diagram/src/wording"].map(|it| files(it, "rs"));
    for source in sources.iter().flatten().filter(|it| !it.ends_with("tests.rs")).map(read) {
        let source = source.replace("\\\"", "").replace("'\"'", "");
        let literals = source.split('"').skip(1).step_by(2);
        // What is between braces is the name of a variable.
        texts.extend(literals.flat_map(|it| it.split(['{', '}']).step_by(2)).map(String::from));
    }
    texts.extend(files("static", "yaml").into_iter().map(read));
    for term in GLOSSARY.all() {
        texts.extend([term.text, term.long, term.clause]);
    }
    for record in RUNS.iter().flat_map(|it| &it.records) {
        texts.push(match &record.body {
            Body::State(state) => state.reason.into(),
            Body::Flow(flow) => flow.message.name().split('-').next().unwrap().into(),
            // These quote what a scenario makes up.
            Body::Step(_) | Body::Party(_) | Body::Cdr(_) => continue,
            body => describe(body),
        });
    }
    let texts: BTreeSet<_> = texts.into_iter().collect();
    let lacking: BTreeSet<_> = texts.iter().flat_map(|it| unexplained(it)).collect();
    assert!(lacking.is_empty(), "Add these to static/reference/terms.txt: {lacking:?}");
}

#[test]
fn no_name_has_two_texts() {
    let mut seen = BTreeSet::new();
    for term in GLOSSARY.all() {
        for name in term.aliases.into_iter().chain([term.key]) {
            assert!(seen.insert(name.clone()), "{name}");
        }
    }
}

#[test]
fn a_sentence_is_marked_at_its_terms_and_loses_nothing() {
    let sentence = "Both CSIs end “é” the call segment at O_Busy, and O_Busy is no O_Busyness.";
    let pieces = GLOSSARY.mark(sentence);
    let marked: Vec<_> = pieces.iter().filter_map(|it| Some((it.0, &*it.1?.key))).collect();
    assert_eq!(marked, [("CSIs", "CSI"), ("call segment", "call segment"), ("O_Busy", "O_Busy")]);
    assert_eq!(pieces.iter().map(|it| it.0).collect::<String>(), sentence);
}

#[test]
fn a_search_puts_the_nearest_name_first() {
    let terms = GLOSSARY.all();
    let best = |search| {
        terms.iter().filter_map(|it| Some((it.rank(search)?, &*it.key))).min_by_key(|it| it.0)
    };
    assert_eq!(best("initial dp").unwrap().1, "initialDP");
    assert_eq!(best("oCalledPartyBusy").unwrap().1, "O_Busy");
    assert_eq!(best("home location").unwrap().1, "HLR");
    assert_eq!(best("xylophone"), None);
}
