//! Input that is no capture, or that is made to exhaust the reader.

use caravan_wire::{Error, Hint, Importer, decode};

use crate::{fixture::*, layers::gzip};

fn refusal(file: &[u8]) -> Error {
    let mut importer = Importer::default();
    importer.feed(file).and_then(|_| importer.finish(|_| {})).err().unwrap()
}

#[test]
fn what_is_no_capture_is_refused_with_its_cause() {
    for (file, cause) in [
        (&b""[..], "empty"),
        (b"caravan: 1\ntitle: A scenario, not a capture\n", "text"),
        (b"PK\x03\x04 and so on, for a while longer", "packed"),
        (&pcap(1, &[])[..10], "ends inside its header"),
        (&[0x80; 100], "does not start as pcap"),
        (&[0x1f, 0x8b, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9], "gzip data is damaged"),
    ] {
        assert!(refusal(file).cause.contains(cause), "{}", refusal(file));
    }
    assert_eq!(import(&pcap(1, &[])).totals().frames, 0);
}

#[test]
fn a_gzip_bomb_is_refused_before_it_is_unpacked() {
    let frames = pcap(1, &vec![(0, vec![0; 60_000]); 64]);
    let (mut importer, member) = (Importer::default(), gzip(&frames[24..]));
    importer.feed(&gzip(&frames[..24])).unwrap();
    let refused = (0..1000).find_map(|count| Some((count, importer.feed(&member).err()?)));
    let (members, error) = refused.unwrap();
    assert!(members < 10 && error.cause.contains("times its size"), "{members}: {error}");
}

#[test]
fn deep_nesting_costs_one_field() {
    let nested = format!(
        "a180 020100 020100 3080 800107 {} {} 9c0102 0000 0000",
        "bf6380".repeat(50_000),
        "0000".repeat(50_000)
    );
    let records = decode(&nested, &Hint::default()).unwrap().explain().records;
    assert_eq!(
        (&flows(&records)[0].1["eventTypeBCSM"], findings(&records).len()),
        (&"collectedInfo".into(), 1)
    );
    assert!(
        decode(&"00".repeat(1 << 20), &Hint::default()).unwrap_err().cause.contains("longer than")
    );
}

#[test]
fn unfinished_messages_are_given_up_and_counted() {
    let beginning = |stream: u16| {
        let mut chunk = chunk(2, 0, &[0; 8]);
        chunk[8..10].copy_from_slice(&stream.to_be_bytes());
        (0, sctp(&chunk))
    };
    let endless = (1..1000).map(|tsn| (0, sctp(&chunk(0, tsn, &[1; 1000]))));
    let capture =
        import(&pcap(248, &(1..=10_000).map(beginning).chain(endless).collect::<Vec<_>>()));
    // The endless one is given up each time that it passes 64 KiB.
    assert_eq!(capture.notes()[0].count, 10_000 + 999_u64.div_ceil(65));
}

#[test]
fn progress_is_reported_while_reading_and_checking() {
    let calls: Vec<_> = (0..2500)
        .map(|id| (id, 1, 2, begin(&format!("{id:04x}"), PHASE_4, &initial_dp())))
        .collect();
    let (file, mut importer, mut checked) = (traffic(146, &calls), Importer::default(), Vec::new());
    let read: Vec<_> = file
        .chunks(file.len().div_ceil(2))
        .map(|half| importer.feed(half).unwrap().dialogues)
        .collect();
    let capture = importer.finish(|progress| checked.push(progress.checked)).unwrap();
    assert_eq!(
        (read, checked, capture.totals().checked),
        (vec![1249, 2500], vec![1000, 2000], 2500)
    );
}
