//! Messages and captures, built here without the crate's own writers.

use caravan_model::record::{Body, Record};
use caravan_wire::{Capture, Importer, Query, Summary};
use serde_json::Value;

/// Hex in which `tag(content)` stands for the tag, the length and the content.
pub fn ber(text: &str) -> Vec<u8> {
    let mut open = vec![Vec::new()];
    let mut characters = text.chars().filter(|c| !c.is_whitespace());
    while let Some(c) = characters.next() {
        let octets = match c {
            '(' => {
                open.push(Vec::new());
                continue;
            }
            ')' => {
                let content = open.pop().unwrap();
                let [high, low] = (content.len() as u16).to_be_bytes();
                [if content.len() < 128 { vec![low] } else { vec![0x82, high, low] }, content]
                    .concat()
            }
            _ => {
                vec![u8::from_str_radix(&format!("{c}{}", characters.next().unwrap()), 16).unwrap()]
            }
        };
        open.last_mut().unwrap().extend(octets);
    }
    open.pop().unwrap()
}

pub fn hex(octets: &[u8]) -> String {
    octets.iter().map(|octet| format!("{octet:02x}")).collect()
}

pub const PHASE_2: &str = "04000001003201";
pub const PHASE_4: &str = "04000001170304";

pub fn invoke(code: u8, argument: &str) -> String {
    format!("a1(02({code:02x}) 02({code:02x}) {argument})")
}

/// Service key 7, from +447700900123 to 07700900456, with IMSI 001019876543210.
pub fn initial_dp() -> String {
    invoke(
        0,
        "30(80(07) 83(0413 447700091032) 9c(02) 9f32(00019178563412f0) 9f38(81 7007900054f6))",
    )
}

pub const INTERRUPTED: u8 = 0;
pub const NOTIFY: u8 = 1;
pub const BUSY: u8 = 5;
pub const ANSWER: u8 = 7;
pub const DISCONNECT: u8 = 9;

/// Each event with its mode and leg.
pub fn arm(events: &[(u8, u8, u8)]) -> String {
    let event = |(dp, mode, leg): &(u8, u8, u8)| {
        format!("30(80({dp:02x}) 81({mode:02x}) a2(80({leg:02x})))")
    };
    invoke(23, &format!("30(a0({}))", events.iter().map(event).collect::<String>()))
}

pub fn report(dp: u8, mode: u8, leg: u8) -> String {
    invoke(24, &format!("30(80({dp:02x}) a3(81({leg:02x})) a4(80({mode:02x})))"))
}

pub fn resume() -> String {
    invoke(31, "")
}

pub fn release() -> String {
    invoke(22, "04(8090)")
}

pub fn grant(tenths: u16) -> String {
    invoke(35, &format!("30(80(a0(80({tenths:04x}))))"))
}

pub fn used(tenths: u16, active: bool) -> String {
    invoke(36, &format!("04(a0(a0(81(01)) a1(80({tenths:04x})) 82({:02x})))", u8::from(active)))
}

pub fn begin(id: &str, context: &str, components: &str) -> Vec<u8> {
    let portion = format!("6b(28(06(00118605010101) a0(60(a1(06({context}))))))");
    ber(&format!(
        "62(48({id}) {} 6c({components}))",
        if context.is_empty() { "" } else { &portion }
    ))
}

pub fn proceed(from: &str, to: &str, components: &str) -> Vec<u8> {
    ber(&format!("65(48({from}) 49({to}) 6c({components}))"))
}

pub fn end(to: &str, components: &str) -> Vec<u8> {
    ber(&format!("64(49({to}) 6c({components}))"))
}

/// A UDT between two addresses that hold only a subsystem.
pub fn udt(subsystem: u8, data: &[u8]) -> Vec<u8> {
    [&[9, 0x81, 3, 5, 7, 2, 0x42, subsystem, 2, 0x42, subsystem, data.len() as u8], data].concat()
}

fn padded(mut octets: Vec<u8>) -> Vec<u8> {
    octets.resize(octets.len().next_multiple_of(4), 0);
    octets
}

/// A SIGTRAN message with one parameter.
pub fn sigtran(class: u8, tag: u16, value: &[u8]) -> Vec<u8> {
    let parameter =
        padded([&tag.to_be_bytes(), &(4 + value.len() as u16).to_be_bytes(), value].concat());
    [&[1, 0, class, 1], &(8 + parameter.len() as u32).to_be_bytes(), &parameter[..]].concat()
}

pub fn m3ua(from: u32, to: u32, sccp: &[u8]) -> Vec<u8> {
    sigtran(1, 0x0210, &[&from.to_be_bytes(), &to.to_be_bytes(), &[3, 0, 0, 0], sccp].concat())
}

pub fn chunk(flags: u8, tsn: u32, payload: &[u8]) -> Vec<u8> {
    let length = (16 + payload.len() as u16).to_be_bytes();
    padded([&[0, flags], &length[..], &tsn.to_be_bytes(), &[0; 8], payload].concat())
}

pub fn sctp(chunks: &[u8]) -> Vec<u8> {
    [&[0x0b, 0x59, 0x0b, 0x59, 0, 0, 0, 1, 0, 0, 0, 0], chunks].concat()
}

/// `fragment` is the header's flags and offset.
pub fn ipv4(fragment: u16, payload: &[u8]) -> Vec<u8> {
    let length = (20 + payload.len() as u16).to_be_bytes();
    let rest = [64, 132, 0, 0, 192, 0, 2, 1, 192, 0, 2, 2];
    [&[0x45, 0], &length[..], &[0, 9], &fragment.to_be_bytes(), &rest, payload].concat()
}

pub const RAW_IP: u32 = 101;

/// Each frame with its time in milliseconds.
pub fn pcap(link: u32, frames: &[(u32, Vec<u8>)]) -> Vec<u8> {
    let words = |words: &[u32]| words.iter().flat_map(|it| it.to_le_bytes()).collect::<Vec<_>>();
    let records = frames.iter().flat_map(|(millis, frame)| {
        let length = frame.len() as u32;
        [words(&[millis / 1000, millis % 1000 * 1000, length, length]), frame.clone()].concat()
    });
    words(&[0xa1b2_c3d4, 0x0004_0002, 0, 0, 65_535, link]).into_iter().chain(records).collect()
}

/// TCAP messages with their times and point codes, on one subsystem.
pub fn traffic(subsystem: u8, messages: &[(u32, u32, u32, Vec<u8>)]) -> Vec<u8> {
    let frames = (0..).zip(messages).map(|(tsn, (millis, from, to, message))| {
        (*millis, ipv4(0, &sctp(&chunk(3, tsn, &m3ua(*from, *to, &udt(subsystem, message))))))
    });
    pcap(RAW_IP, &frames.collect::<Vec<_>>())
}

pub enum Says {
    Switch(String),
    Scf(String),
    /// A whole message from the switch.
    Raw(&'static str),
}

/// A phase 2 call that opens with [`initial_dp`] at time 0, in a capture that lasts until `until`.
pub fn call(messages: &[(u32, Says)], until: u32) -> Vec<u8> {
    let later = messages.iter().map(|(millis, says)| match says {
        Says::Switch(components) => (*millis, 1, 2, proceed("0a", "0b", components)),
        Says::Scf(components) => (*millis, 2, 1, proceed("0b", "0a", components)),
        Says::Raw(message) => (*millis, 1, 2, ber(message)),
    });
    let first = (0, 1, 2, begin("0a", PHASE_2, &initial_dp()));
    traffic(
        146,
        &[first].into_iter().chain(later).chain([(until, 3, 4, vec![0])]).collect::<Vec<_>>(),
    )
}

pub fn import(file: &[u8]) -> Capture {
    let mut importer = Importer::default();
    importer.feed(file).unwrap();
    importer.finish(|_| {}).unwrap()
}

pub fn summaries(capture: &Capture) -> Vec<&Summary> {
    capture.search(&Query::default()).collect()
}

pub fn flows(records: &[Record]) -> Vec<(&'static str, Value)> {
    let flows = records.iter().filter_map(|record| match &record.body {
        Body::Flow(flow) => {
            Some((flow.message.name(), serde_json::to_value(&flow.message).unwrap()))
        }
        _ => None,
    });
    flows.collect()
}

pub fn findings(records: &[Record]) -> Vec<&str> {
    let findings = records.iter().filter_map(|record| match &record.body {
        Body::Finding(finding) => Some(finding.message.as_str()),
        _ => None,
    });
    findings.collect()
}

/// The names of each dialogue's flows.
pub fn names(capture: &Capture) -> Vec<String> {
    let of = |summary: &Summary| {
        let flows = flows(&capture.dialogue(summary.number).unwrap().explain().records);
        flows.into_iter().map(|(name, _)| name).collect::<Vec<_>>().join(" ")
    };
    summaries(capture).into_iter().map(of).collect()
}

pub fn warnings(capture: &Capture) -> Vec<&str> {
    capture.notes().iter().filter(|note| note.warning).map(|note| note.what.as_str()).collect()
}
