//! Sound captures and messages, damaged at random.

use proptest::{
    prelude::*,
    sample::Index,
    test_runner::{Config, RngSeed},
};

use crate::{
    exercise::exercise,
    fixture::*,
    layers::{gzip, pcapng},
    runs::RUNS,
};

#[derive(Clone, Debug)]
enum Harm {
    Set(Index, u8),
    Flip(Index, u8),
    Remove(Index),
    Cut(Index),
}

fn harms() -> impl Strategy<Value = Vec<Harm>> {
    let at = any::<Index>;
    let telling =
        prop_oneof![any::<u8>(), prop::sample::select(&[0, 0x1f, 0x7f, 0x80, 0x84, 0xff][..])];
    let harm = prop_oneof![
        6 => (at(), telling).prop_map(|(at, octet)| Harm::Set(at, octet)),
        6 => (at(), 0..8_u8).prop_map(|(at, bit)| Harm::Flip(at, bit)),
        1 => at().prop_map(Harm::Remove),
        1 => at().prop_map(Harm::Cut),
    ];
    prop::collection::vec(harm, 1..8)
}

fn damaged(mut octets: Vec<u8>, harms: &[Harm]) -> Vec<u8> {
    for harm in harms {
        let length = octets.len();
        match harm {
            _ if length == 0 => {}
            Harm::Set(at, octet) => octets[at.index(length)] = *octet,
            Harm::Flip(at, bit) => octets[at.index(length)] ^= 1 << bit,
            Harm::Remove(at) => drop(octets.remove(at.index(length))),
            Harm::Cut(at) => octets.truncate(at.index(length)),
        }
    }
    octets
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(773), failure_persistence: None, ..Config::default() })]

    #[test]
    fn a_damaged_capture_is_read_or_refused(run: Index, harms in harms(), packed: bool) {
        let file = run.get(&RUNS).pcap.clone();
        prop_assume!(file.len() < 20_000);
        exercise(&if packed { damaged(gzip(&file), &harms[..1]) } else { damaged(file, &harms) });
    }

    #[test]
    fn a_damaged_pcapng_file_is_read_or_refused(harms in harms()) {
        let frame = ipv4(0, &sctp(&chunk(3, 1, &m3ua(1, 2, &udt(146, &begin("0a", PHASE_2, &initial_dp()))))));
        exercise(&damaged(pcapng(u32::to_le_bytes, &frame), &harms));
    }

    #[test]
    fn a_damaged_message_is_decoded_or_refused(run: Index, record: Index, harms in harms()) {
        let run = run.get(&RUNS);
        let messages: Vec<_> = (0..run.records.len()).filter_map(|it| run.export.dissect(it)).take(40).collect();
        prop_assume!(!messages.is_empty());
        exercise(&damaged(record.get(&messages).octets.clone(), &harms));
    }

    #[test]
    fn damage_to_one_component_spares_the_others(harms in harms()) {
        let argument = hex(&damaged(ber("80(07) 83(0413 4477) 9c(02) bf34(02(00) a3(80(00f11000010001)))"), &harms));
        let components = grant(600) + &invoke(0, &format!("30({argument})")) + &release();
        let capture = import(&traffic(146, &[(0, 1, 2, begin("01", PHASE_4, &components))]));
        prop_assert_eq!(names(&capture), ["applyCharging initialDP releaseCall"]);
    }
}
