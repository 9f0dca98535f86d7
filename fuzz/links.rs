//! Fuzzes the link reader. Whatever it opens must pack into a link that opens to the same.

#![no_main]

use caravan_scenario::link::{Link, Packed};

libfuzzer_sys::fuzz_target!(|octets: &[u8]| {
    match Link::parse(&String::from_utf8_lossy(octets)) {
        Ok(link) => {
            let again = Link::parse(&Packed::new(&link.text).fragment(link.cursor, ""));
            assert_eq!(again.map(|it| (it.text, it.cursor)), Ok((link.text, link.cursor)));
        }
        Err(problem) => assert!(!problem.to_string().is_empty()),
    }
});
