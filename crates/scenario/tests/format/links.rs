//! Links, and what chat and mail programs do to them.

use caravan_model::Duration;
use caravan_scenario::{
    LARGEST_SCENARIO,
    link::{Cursor, Link, LinkError, Packed},
};

use crate::fixture::*;

const CURSOR: Cursor = Cursor { shown: 12, now: Duration::from_millis(5250) };

fn sample() -> (String, Link) {
    let text = with_expectation("never: connect # Zoë ☎");
    (Packed::new(&text).fragment(CURSOR, "e"), Link { text, cursor: CURSOR, view: "e".into() })
}

/// People keep links for years. Never change this one.
#[test]
fn a_link_in_format_1_opens() {
    let link = "https://example.org/#v1.12.5250.eNoBRwC4_2NhcmF2YW46IDEKdGl0bGU6IFpvw6sKbGluZXM6IHthOiArNDQxLCBiOiArNDQyfQpzdGVwczogW2E6IHtkaWFsOiBifV0KP0kWRgz";
    let text = "caravan: 1\ntitle: Zoë\nlines: {a: +441, b: +442}\nsteps: [a: {dial: b}]\n";
    assert_eq!(
        Link::parse(link),
        Ok(Link { text: text.into(), cursor: CURSOR, view: String::new() })
    );
    assert_eq!(parse(text).steps.len(), 1);
}

#[test]
fn a_link_survives_its_journey() {
    let (fragment, link) = sample();
    let url = format!("https://example.org/caravan/?a=b#{fragment}");
    let wrapped = |joint: &str| {
        let lines: Vec<_> = url.as_bytes().chunks(60).map(String::from_utf8_lossy).collect();
        lines.join(joint)
    };
    for arrived in [
        fragment.clone(),
        format!("#{fragment}"),
        url.clone(),
        format!("<{url}>"),
        format!("[see]({url})."),
        format!("“{url}”"),
        wrapped("\r\n"),
        wrapped("\n> "),
        wrapped("\r\n>> "),
        wrapped("%0D%0A"),
        wrapped("%20"),
        wrapped("\u{ad}"),
        format!("\u{feff}{url}\r\n\r\n"),
        url.bytes().map(|it| format!("%{it:02X}")).collect(),
        wrapped("\u{200b}"),
        url.replace('.', "%2E").replace('#', "%23").replace('-', "%2d"),
    ] {
        assert_eq!(Link::parse(&arrived).as_ref(), Ok(&link), "{arrived}");
    }
}

#[test]
fn every_cut_is_reported() {
    let (fragment, _) = sample();
    for length in 1..fragment.len() {
        for ending in ["", "…", "z"] {
            let cut = format!("{}{ending}", &fragment[..length]);
            if cut != fragment && (length > 2 || ending != "z") {
                let error = Link::parse(&cut).unwrap_err();
                assert!(error.to_string().contains("cut short"), "{cut}: {error}");
            }
        }
    }
}

#[test]
fn other_fragments_are_told_apart() {
    for (link, error) in [
        ("https://example.org/", LinkError::NotALink),
        ("#introduction", LinkError::NotALink),
        ("#values", LinkError::NotALink),
        ("#v2.anything", LinkError::Newer(2)),
        ("#v1.x.0.AAAAz", LinkError::Damaged),
        ("#v1.0.0.AAAAz", LinkError::Damaged),
    ] {
        assert_eq!(Link::parse(link), Err(error), "{link}");
    }
}

#[test]
fn a_link_unpacks_to_no_more_than_a_file_may_hold() {
    let unpacked = |length| {
        Link::parse(&Packed::new(&" ".repeat(length)).fragment(CURSOR, ""))
            .map(|link| link.text.len())
    };
    assert_eq!(unpacked(LARGEST_SCENARIO), Ok(LARGEST_SCENARIO));
    assert_eq!(unpacked(LARGEST_SCENARIO + 1), Err(LinkError::TooLarge));
}
