//! One message, carried in every way that is supported.

use std::io::Write;

use caravan_wire::Importer;
use flate2::{Compression, write::GzEncoder};

use crate::fixture::*;

fn tcap() -> Vec<u8> {
    begin("0a", PHASE_2, &initial_dp())
}

fn unitdata() -> Vec<u8> {
    udt(146, &tcap())
}

fn packet() -> Vec<u8> {
    sctp(&chunk(3, 1, &m3ua(1, 2, &unitdata())))
}

fn over_ip(packets: &[Vec<u8>]) -> Vec<u8> {
    pcap(RAW_IP, &packets.iter().map(|it| (0, ipv4(0, it))).collect::<Vec<_>>())
}

fn ipv6(next: u8, payload: &[u8]) -> Vec<u8> {
    [&[0x60, 0, 0, 0], &(payload.len() as u16).to_be_bytes()[..], &[next, 64], &[1; 32], payload]
        .concat()
}

/// From point code 1 to 2.
fn mtp3() -> Vec<u8> {
    [&[0x83, 2, 0x40, 0, 0], &unitdata()[..]].concat()
}

pub fn gzip(octets: &[u8]) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::default());
    encoder.write_all(octets).unwrap();
    encoder.finish().unwrap()
}

pub fn pcapng(word: fn(u32) -> [u8; 4], frame: &[u8]) -> Vec<u8> {
    let block = |kind: u32, body: &[u8]| {
        let length = word(12 + body.len().next_multiple_of(4) as u32);
        [
            &word(kind),
            &length,
            body,
            &[0; 3][..body.len().next_multiple_of(4) - body.len()],
            &length,
        ]
        .concat()
    };
    let half = |value: u32| if word(1)[0] == 1 { word(value) } else { word(value << 16) };
    let section =
        block(0x0a0d_0d0a, [word(0x1a2b_3c4d), half(1), [0xff; 4], [0xff; 4]].as_flattened());
    let interfaces = [147, RAW_IP].map(|link| block(1, [half(link), word(0)].as_flattened()));
    let length = frame.len() as u32;
    let packet = block(6, &[[1, 0, 0, length, length].map(word).as_flattened(), frame].concat());
    [section, interfaces.concat(), block(5, &[0; 12]), packet].concat()
}

#[track_caller]
fn holds_the_message(file: &[u8]) {
    let capture = import(file);
    assert_eq!((names(&capture), warnings(&capture)), (vec!["initialDP".to_owned()], vec![]));
    let summary = summaries(&capture)[0];
    assert_eq!((summary.imsi.as_deref(), &summary.findings), (Some("001019876543210"), &vec![]));
}

#[test]
fn every_link_type_is_read() {
    let ip = ipv4(0, &packet());
    let after = |header: &[u8], rest: &[u8]| [header, rest].concat();
    let ethernet = |tags: &str, rest: &[u8]| after(&[vec![2; 12], ber(tags)].concat(), rest);
    for (link, frame) in [
        (1, ethernet("0800", &ip)),
        (1, ethernet("8100 0005 0800", &ip)),
        (1, ethernet("88a8 0005 8100 0006 86dd", &ipv6(132, &packet()))),
        (113, after(&[&[0; 14][..], &[8, 0]].concat(), &ip)),
        (276, after(&[&[8, 0][..], &[0; 18]].concat(), &ip)),
        (0, after(&[2, 0, 0, 0], &ip)),
        (RAW_IP, ipv6(132, &packet())),
        (140, [&[1, 1, 63], &mtp3()[..], &[0xab, 0xcd]].concat()),
        (139, after(&[0, 0, 0, 0, 1, 1, 63], &mtp3())),
        (141, mtp3()),
        (142, unitdata()),
        (248, packet()),
    ] {
        holds_the_message(&pcap(link, &[(0, frame)]));
    }
}

#[test]
fn every_adaptation_layer_is_read() {
    let m2pa = [&[1, 0, 11, 1, 0, 0, 0, 17 + mtp3().len() as u8][..], &[0; 9], &mtp3()].concat();
    for message in [sigtran(6, 0x0300, &mtp3()), sigtran(1, 2, &mtp3()), m2pa] {
        let file = over_ip(&[sctp(&chunk(3, 1, &message))]);
        holds_the_message(&file);
        assert_eq!(summaries(&import(&file))[0].from, "PC 1 SSN 146");
    }
}

#[test]
fn ansi_labels_and_addresses_are_read() {
    let sccp = [
        &ber("0981 03 08 0e  (c3 92 030201)  (89 92 0a 214365) ")[..],
        &[tcap().len() as u8],
        &tcap(),
    ]
    .concat();
    let file = pcap(141, &[(0, [&[0x83, 3, 2, 1, 6, 5, 4, 0], &sccp[..]].concat())]);
    let capture = import(&file);
    let summary = summaries(&capture)[0];
    assert_eq!([&summary.from, &summary.to], ["GT 123456 SSN 146", "PC 66051 SSN 146"]);
}

#[test]
fn files_are_read_in_either_byte_order_packed_or_not_and_in_any_chunks() {
    let frame = ipv4(0, &packet());
    let (plain, next) = (over_ip(&[packet()]), pcapng(u32::to_le_bytes, &frame));
    let two_members = [gzip(&plain[..50]), gzip(&plain[50..])].concat();
    for file in [pcapng(u32::to_be_bytes, &frame), gzip(&next), next, two_members, plain] {
        holds_the_message(&file);
        let mut importer = Importer::default();
        assert!(file.chunks(1).all(|octet| importer.feed(octet).is_ok()));
        assert_eq!(names(&importer.finish(|_| {}).unwrap()), ["initialDP"]);
    }
}

#[test]
fn bundled_chunks_are_each_read() {
    let second = m3ua(2, 1, &udt(146, &end("0a", &release())));
    let sack = ber("03 00 0010 00000001 00001000 00000000");
    let chunks = [sack, chunk(3, 1, &m3ua(1, 2, &unitdata())), chunk(3, 2, &second)];
    assert_eq!(names(&import(&over_ip(&[sctp(&chunks.concat())]))), ["initialDP releaseCall end"]);
}

fn sctp_fragments() -> [Vec<u8>; 3] {
    let message = m3ua(1, 2, &unitdata());
    let pieces = [(2, u32::MAX, &message[..30]), (0, 0, &message[30..61]), (1, 1, &message[61..])];
    pieces.map(|(flags, tsn, piece)| sctp(&chunk(flags, tsn, piece)))
}

fn sccp_segments() -> [Vec<u8>; 3] {
    let message = tcap();
    [(0x82, &message[..20]), (1, &message[20..40]), (0, &message[40..])].map(|(flags, piece)| {
        let header = [
            0x11,
            0x81,
            15,
            4,
            6,
            8,
            8 + piece.len() as u8,
            2,
            0x42,
            146,
            2,
            0x42,
            146,
            piece.len() as u8,
        ];
        let xudt = [&header, piece, &[0x12, 1, 4, 0x10, 4, flags, 1, 2, 3, 0]].concat();
        sctp(&chunk(3, 0, &m3ua(1, 2, &xudt)))
    })
}

#[test]
fn fragments_and_segments_are_joined_in_any_order() {
    for [a, b, c] in [sctp_fragments(), sccp_segments()] {
        holds_the_message(&over_ip(&[a.clone(), b.clone(), c.clone()]));
        holds_the_message(&over_ip(&[c, a, b]));
    }
    let whole = packet();
    holds_the_message(&pcap(
        RAW_IP,
        &[(0, ipv4(6, &whole[48..])), (0, ipv4(0x2000, &whole[..48]))],
    ));
    let fragment =
        |flags: u8, piece: &[u8]| (0, ipv6(44, &[&[132, 0, 0, flags, 0, 0, 0, 9], piece].concat()));
    holds_the_message(&pcap(RAW_IP, &[fragment(1, &whole[..48]), fragment(48, &whole[48..])]));
}

#[test]
fn a_missing_piece_leaves_a_warning() {
    for ([a, _, c], warning) in [
        (sctp_fragments(), "SCTP messages with fragments missing"),
        (sccp_segments(), "SCCP messages with segments missing"),
    ] {
        let capture = import(&over_ip(&[a, c]));
        assert_eq!((names(&capture).len(), warnings(&capture)), (0, vec![warning]));
    }
}

#[test]
fn a_retransmission_is_counted_but_another_message_with_its_tsn_is_kept() {
    let other = sctp(&chunk(3, 1, &m3ua(2, 1, &udt(146, &end("0a", &release())))));
    let capture = import(&over_ip(&[packet(), packet(), other]));
    assert_eq!(names(&capture), ["initialDP releaseCall end"]);
    assert_eq!(capture.notes()[0].to_string(), "SCTP retransmissions: 1, in frame 2.");
    let unnumbered = sctp(&chunk(3, 0, &m3ua(1, 2, &unitdata())));
    assert_eq!(names(&import(&over_ip(&[unnumbered.clone(), unnumbered]))).len(), 2);
}

#[test]
fn a_last_frame_that_is_cut_off_gives_what_it_has() {
    let plain = over_ip(&[packet()]);
    let next = pcapng(u32::to_le_bytes, &ipv4(0, &packet()));
    for file in [&plain[..plain.len() - 8], &next[..next.len() - 12]] {
        let capture = import(file);
        let summary = summaries(&capture)[0];
        assert_eq!((summary.service_key, &summary.called), (Some(7), &None));
        assert!(
            summary
                .findings
                .iter()
                .any(|it| it.contains("calledPartyBCDNumber") && it.contains("cut off"))
        );
        assert!(warnings(&capture).contains(&"Frames cut off by the end of the file"));
    }
}

#[test]
fn damage_in_the_middle_keeps_what_came_before() {
    let good = over_ip(&[packet()]);
    let packed = gzip(&good);
    for (file, warning) in [
        ([&good[..], &[0xff; 40]].concat(), "impossible length"),
        (packed[..packed.len() - 6].to_vec(), "gzip"),
    ] {
        let capture = import(&file);
        assert_eq!(names(&capture), ["initialDP"]);
        assert!(warnings(&capture)[0].contains(warning));
    }
}

#[test]
fn every_frame_that_is_passed_over_is_counted() {
    let mut tcp = ipv4(0, &[0; 20]);
    tcp[9] = 6;
    let carrying = |payload: &[u8]| ipv4(0, &sctp(&chunk(3, 0, payload)));
    let frames = [
        tcp,
        carrying(b"GET / HTTP/1.1"),
        carrying(&sigtran(3, 4, b"up")),
        carrying(&m3ua(1, 2, &udt(8, &[0xe2, 0]))),
    ];
    let capture = import(&pcap(RAW_IP, &frames.map(|it| (0, it))));
    let counted: Vec<_> = capture.notes().iter().map(|note| (note.frame, note.count)).collect();
    assert_eq!(counted, [(1, 1), (2, 1), (3, 1), (4, 1)]);
    assert_eq!(
        warnings(&import(&pcap(147, &[(0, vec![1])]))),
        ["Frames of a link type that is not supported"]
    );
}
