//! Hex as it is pasted, and messages with something wrong in them.

use caravan_wire::{Hint, decode};
use serde_json::{Value, json};

use crate::fixture::*;

fn read(text: &str, hint: Hint) -> (Vec<(&'static str, Value)>, Vec<String>) {
    let records = decode(text, &hint).unwrap().explain().records;
    (flows(&records), findings(&records).into_iter().map(String::from).collect())
}

fn args(component: &str) -> (Value, Vec<String>) {
    let (mut flows, warnings) = read(&hex(&ber(component)), Hint::default());
    (flows.remove(0).1, warnings)
}

#[test]
fn hex_is_read_however_it_is_written() {
    let octets = begin("0a", PHASE_2, &initial_dp());
    let each = |write: fn(&u8) -> String, between: &str| {
        octets.iter().map(write).collect::<Vec<_>>().join(between)
    };
    let dump = |write: &dyn Fn(usize, Vec<String>, String) -> String| {
        let line = |(index, row): (usize, &[u8])| {
            let text =
                row.iter().map(|it| if it.is_ascii_graphic() { char::from(*it) } else { '.' });
            write(index * 16, row.iter().map(|it| format!("{it:02x}")).collect(), text.collect())
        };
        octets.chunks(16).enumerate().map(line).collect::<Vec<_>>().join("\r\n")
    };
    let pairs = |row: Vec<String>| row.chunks(2).map(<[_]>::concat).collect::<Vec<_>>().join(" ");
    let expected = read(&hex(&octets), Hint::default());
    assert_eq!(expected.0[0].1["calledPartyBCDNumber"], "07700900456");
    for text in [
        each(|it| format!("{it:02X}"), " "),
        each(|it| format!("{it:02x}"), ":"),
        each(|it| format!("{it:#x}"), ", "),
        each(|it| format!("\\x{it:02x}"), ""),
        each(|it| format!("{it:02x}"), "\u{a0}"),
        format!("\u{feff} 0x{}\n", hex(&octets)),
        format!("'{}'H", hex(&octets)),
        dump(&|at, row, text| format!("{at:04x}   {:47}   {text}", row.join(" "))),
        dump(&|at, row, _| format!("{:04x}  {}", at + 0x50, row.join(" "))),
        dump(&|at, row, text| format!("{at:08x}: {:39}  {text}", pairs(row))),
        dump(&|at, row, text| format!("{at:08x}  {:47}  |{text}|", row.join(" "))),
        dump(&|at, row, _| format!("\t0x{at:04x}:  {}", pairs(row))),
        hex(&udt(146, &octets)),
    ] {
        assert_eq!(read(&text, Hint::default()), expected, "{text}");
    }
}

#[test]
fn a_dumps_text_column_is_not_taken_for_hex() {
    let dump = "0000   a1 10 02 01 01 02 01 22 04 08 a0 06 80 04 61 62   .......\"......ab\n0010   63 64                                             cd";
    assert_eq!(read(dump, Hint::default()).0[0].1["freeFormatData"], "61626364");
}

#[test]
fn what_cannot_be_decoded_says_why() {
    for (text, cause) in [
        ("", "no hex"),
        ("a1 06\n02 0g", "`g` at line 2, column 5"),
        ("a1 0", "3 hex digits"),
        ("30 03 80 01 07", "bare argument"),
        ("ff ff", "starts with ff"),
        ("a1 \u{1b}[2J", "`\\u{1b}`"),
    ] {
        let error = decode(text, &Hint::default()).unwrap_err();
        assert!(error.cause.contains(cause), "{error}");
    }
    let hint = Hint { operation: Some("initial".into()), phase: None };
    assert!(decode("3000", &hint).unwrap_err().cause.contains("`initial` is not an operation"));
}

#[test]
fn a_component_is_cap_unless_only_map_fits() {
    let names = |text: &str| {
        read(&hex(&ber(text)), Hint::default()).0.into_iter().map(|it| it.0).collect::<Vec<_>>()
    };
    assert_eq!(names(&(release() + &resume())), ["releaseCall", "continue"]);
    assert_eq!(names(&invoke(22, "30(80(91447700091032) 83(00) 86(914477))")), ["sendRoutingInfo"]);
    assert_eq!(names(&invoke(24, "30(80(63))")), ["eventReportBCSM"]);
}

#[test]
fn layouts_are_told_apart_when_the_phase_is_unknown() {
    let warned = json!({"maxCallPeriodDuration": 60, "releaseIfdurationExceeded": true, "tone": true, "partyToCharge": 1});
    for layout in ["a1(01(ff))", "81(ff) 83(ff)", "81(ff) a3(01(ff))"] {
        assert_eq!(
            args(&invoke(35, &format!("30(80(a0(80(0258) {layout})))"))),
            (warned.clone(), vec![])
        );
    }
    let extension = |content: &str| args(&invoke(0, &format!("30(80(01) bf3b(81({content})))"))).0;
    assert_eq!(extension("91 4477")["gmscAddress"], "+4477");
    assert_eq!(extension("0410 4477")["forwardingDestinationNumber"], "+4477");
    let hint = Hint { operation: Some("apply-charging".into()), phase: Some(2) };
    assert!(
        read(&hex(&ber("30(80(a0(80(0258) 81(ff))))")), hint).1[0]
            .contains("in a dialogue of phase 2")
    );
}

#[test]
fn a_bad_field_costs_that_field_and_leaves_a_warning() {
    for (field, kept, warning) in [
        ("83(04)", None, "callingPartyNumber at octet 13 has 1 octets"),
        ("a5(30())", None, "is constructed"),
        ("80(08)", Some(json!(["800108"])), "serviceKey at octet 13 is there twice"),
        ("9f63(beef)", Some(json!(["9f6302beef"])), "Element [99] at octet 13 is not part"),
        ("83(0413 112233445566778899)", Some(json!("+112233445566778899")), "where the most is 10"),
        ("87(09)", Some(json!(9)), "which the standard does not define"),
    ] {
        let (args, warnings) = args(&invoke(0, &format!("30(80(07) {field} 9c(02))")));
        let mut rest = args.as_object().unwrap().clone();
        assert_eq!(
            [rest.remove("serviceKey"), rest.remove("eventTypeBCSM")],
            [Some(json!(7)), Some(json!("collectedInfo"))]
        );
        assert_eq!(rest.into_values().next(), kept);
        assert!(matches!(&warnings[..], [only] if only.contains(warning)), "{warnings:?}");
    }
}

#[test]
fn sound_but_unusual_ber_has_no_warning() {
    let pieces = "a1 80 020100 020100 30 80 80 8101 07  a3(04(0413) 04(4477)) af(30(06(2a03) a1(05()))) 0000 0000";
    let extensions = json!([{"type": "1.2.3", "value": "0500"}]);
    assert_eq!(
        args(pieces),
        (json!({"serviceKey": 7, "callingPartyNumber": "+4477", "extensions": extensions}), vec![])
    );
}

#[test]
fn each_field_of_the_tree_knows_its_octets() {
    let octets = udt(146, &proceed("0b", "0a", &(grant(600) + &invoke(22, "04(80)"))));
    let dialogue = decode(&hex(&octets), &Hint::default()).unwrap();
    let trace = dialogue.explain();
    let message = dialogue.dissect(&trace, trace.messages().next().unwrap()).unwrap();
    assert_eq!(octets[message.flow], ber(&grant(600)));
    let field = |name: &str| message.fields.iter().find(|it| it.name == name).unwrap();
    let period = field("maxCallPeriodDuration");
    assert_eq!(
        (hex(&octets[period.range.clone()]), &*period.value, period.depth),
        ("80020258".into(), "60s", 7)
    );
    let warned: Vec<_> =
        message.fields.iter().filter(|it| it.warning.is_some()).map(|it| &it.name).collect();
    assert_eq!(warned, ["allCallSegments"]);
}
