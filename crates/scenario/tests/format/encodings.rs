//! Files as people save them.

use caravan_scenario::{Scenario, decode};

use crate::fixture::*;

const TEXT: &str = "caravan: 1
title: Zoë’s café
lines: {zoë: +441, bob: +442}
steps:
  - zoë: {dial: bob}
";

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

#[test]
fn every_encoding_gives_the_same_text() {
    let marked = format!("\u{feff}{TEXT}");
    let windows_1252 = TEXT.chars().map(|c| if c == '’' { 0x92 } else { c as u8 }).collect();
    for (name, bytes) in [
        ("UTF-8", TEXT.into()),
        ("UTF-8 with a mark", marked.clone().into()),
        ("UTF-16LE", utf16(TEXT, u16::to_le_bytes)),
        ("UTF-16BE", utf16(TEXT, u16::to_be_bytes)),
        ("UTF-16LE with a mark", utf16(&marked, u16::to_le_bytes)),
        ("UTF-16BE with a mark", utf16(&marked, u16::to_be_bytes)),
        ("Windows-1252", windows_1252),
        ("CRLF", TEXT.replace('\n', "\r\n").into()),
        ("CR", TEXT.replace('\n', "\r").into()),
    ] {
        assert_eq!(decode(&bytes).as_deref(), Ok(TEXT), "{name}");
    }
}

#[test]
fn a_damaged_file_is_refused_rather_than_guessed_at() {
    let stray = decode(&[TEXT.as_bytes(), b"# \xe9\n"].concat()).unwrap_err();
    assert_eq!((&*stray.message, stray.line, stray.column), ("the file is not valid UTF-8", 6, 3));
    let cut = decode(&utf16(TEXT, u16::to_le_bytes)[..9]).unwrap_err();
    assert_eq!(cut.message, "the file is not valid UTF-16LE");
    assert_eq!(decode(b"\xff\xfe\0\0c\0\0\0").unwrap_err().message, "the file is in UTF-32");
}

#[test]
fn every_layout_gives_the_same_trace() {
    let json = "{\n\t\"caravan\":1,\n\t\"lines\":{\"zo\\u00eb\":\"+441\",\"bob\":\"+442\"},\n\
        \t\"steps\":[{\"zoë\":{\"dial\":\"bob\"}}]\n}";
    for text in [
        json.into(),
        format!("\u{feff}{TEXT}"),
        format!("%YAML 1.2\n---\n{TEXT}...\n"),
        format!("# A comment\n---\n{TEXT}---\n"),
        TEXT.replace('\n', "  \r\n"),
        TEXT.replace("  - ", "- "),
        TEXT.replace("steps", "STEPS").replace("dial: bob", "Dial: Bob"),
        TEXT.trim_end().into(),
        format!("{TEXT}\n\n \n\t\n"),
        TEXT.replace(": ", ":\t").replace("- ", "-\t").replace('\n', "\t\n"),
    ] {
        assert_eq!(trace(&text), trace(TEXT), "{text}");
    }
}

#[test]
fn json_from_windows_gives_the_same_trace() {
    let json = "\u{feff}{\r\n\t\"Caravan\": 1.0,\r\n\t\"Lines\": {\"zoë\": \"+441\", \"bob\": \"+442\"},\r\n\
        \t\"Steps\": [{\"zoë\": {\"Dial\": \"bob\"}}]\r\n}\r\n\r\n";
    assert_eq!(trace(&decode(&utf16(json, u16::to_le_bytes)).unwrap()), trace(TEXT));
}

#[test]
fn tabs_and_typographic_quotes_work_or_are_named() {
    for (from, to, name) in [
        ("  - ", "\t- ", "tab"),
        ("  - ", "  \t- ", "tab"),
        ("caravan", "“caravan”", "typographic quotes"),
        ("+441", "“+441”", "typographic quotes"),
        ("dial: bob", "dial: ‘bob’", "typographic quotes"),
        ("dial: bob", "dial: „*12#“", "typographic quotes"),
        ("dial: bob", "sms: {to: bob, text: “Yes, please”}", "typographic quotes"),
    ] {
        let text = TEXT.replace(from, to);
        match Scenario::parse(&text) {
            Ok(_) => assert_eq!(trace(&text), trace(TEXT), "{to}"),
            Err(problem) => assert!(problem.help.contains(name), "{to}: {problem}"),
        }
    }
}

#[test]
fn a_variable_in_typographic_quotes_is_the_text_between_them() {
    let text = "caravan: 1\nservices: {s: {key: 1, vars: {word: “hi”, pin: ‘12’}}}";
    let vars = caravan_scenario::Scenario::parse(text).unwrap().initial_vars();
    assert_eq!(vars["s"], serde_json::json!({"word": "hi", "pin": "12"}));
}
