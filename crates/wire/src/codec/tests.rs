//! Round trips through every table, with values drawn from the tables themselves.

use proptest::{
    prelude::*,
    test_runner::{Config, RngSeed},
};

use super::{Content, Ends, Report, decode, encode};
use crate::{
    ber::{self, Elements, Tag},
    syntax::{CAP, Field, Operation, Parameter, Type},
};

/// Draws a sound value of a type as BER, without the encoder's help.
struct Dice<'a> {
    rolls: std::iter::Cycle<std::slice::Iter<'a, u32>>,
    phase: u8,
}

impl Dice<'_> {
    fn within(&mut self, from: i64, to: i64) -> i64 {
        let roll = i64::from(*self.rolls.next().unwrap());
        from.max(-(1 << 40)) + roll % (to.min(1 << 40) - from.max(-(1 << 40)) + 1)
    }

    fn pick<'t, T>(&mut self, items: &'t [T]) -> &'t T {
        &items[self.within(0, items.len() as i64 - 1) as usize]
    }

    fn octets(&mut self, content: Content, least: usize, most: usize) -> Vec<u8> {
        let header: &[u8] = match content {
            Content::Number(_) => &[0x04, 0x10],
            Content::GenericNumber(_) => &[0x06, 0x03, 0x13],
            Content::GenericDigits => &[0x00],
            Content::Address | Content::ScfId => &[0x91],
            Content::Apn => return b"\x03web\x07example".into(),
            Content::Cause => &[0x80, 0x90],
            Content::Redirection => &[0x03, 0x31],
            _ => &[],
        };
        let least = least.max(header.len() + 1).min(most);
        let count = self.within(least as i64, most.min(least + 3) as i64) as usize;
        let digits =
            (header.len()..count).map(|_| (self.within(2, 6) << 4 | self.within(1, 9)) as u8);
        header.iter().copied().chain(digits).collect()
    }

    fn element(&mut self, field: &Field) -> Vec<u8> {
        let phase = self.phase;
        // Where one field chooses among others, the behaviour suite has the matching pairs. The
        // simulator never sends an object identifier.
        let usable = |fields: &'static [Field]| -> Vec<&Field> {
            fields
                .iter()
                .filter(|it| {
                    it.is_in(phase) && it.condition.is_none() && !matches!(it.kind, Type::Oid)
                })
                .collect()
        };
        let content = match field.kind {
            Type::Null | Type::Unopened | Type::Oid => Vec::new(),
            Type::Boolean => vec![*self.pick(&[0, 0xff])],
            Type::Integer(from, to) | Type::Time(_, from, to, _) => {
                ber::integer_octets(self.within(from, to))
            }
            Type::Enumerated(names) => ber::integer_octets(self.pick(names).0),
            Type::Bits(..) => vec![0, self.within(1, 255) as u8, self.within(0, 255) as u8],
            Type::Octets(content, least, most) => self.octets(content, least, most),
            Type::Open => ber::primitive(Tag::NULL, &[]),
            Type::Sequence(fields) => {
                let present: Vec<_> = usable(fields)
                    .into_iter()
                    .filter(|it| it.required || self.within(0, 2) > 0)
                    .collect();
                present.into_iter().flat_map(|it| self.element(it)).collect()
            }
            Type::Choice(fields) | Type::Either(fields) | Type::Nested(fields) => {
                let fields = usable(fields);
                if fields.is_empty() {
                    return Vec::new();
                }
                let chosen = *self.pick(&fields);
                self.element(chosen)
            }
            Type::List(item, least, _) => {
                (0..least.max(1)).flat_map(|_| self.element(item)).collect()
            }
            Type::Sole(item) => self.element(item),
        };
        match field.tag() {
            Some(tag) if field.kind.is_constructed() => ber::wrap(tag, &content),
            Some(tag) => ber::primitive(tag, &content),
            None => content,
        }
    }
}

fn parameters() -> Vec<&'static Field> {
    let both = |it: &Operation| [it.argument, it.result];
    let fields = CAP.operations().flat_map(both).filter_map(|parameter| match parameter {
        Parameter::Required(field) | Parameter::Optional(field) => Some(field),
        _ => None,
    });
    fields.collect()
}

fn read(field: &Field, octets: &[u8], phase: u8) -> (serde_json::Value, Vec<String>) {
    let mut report = Report::default();
    let element = Elements::new(octets, 0).next().unwrap().unwrap();
    (decode(&CAP, field, &element, phase, &mut report).into(), report.warnings)
}

/// The same value with every constructed length in the indefinite form.
fn indefinite(octets: &[u8]) -> Vec<u8> {
    let rewrite = |element: ber::Element| match element.constructed {
        true => {
            let empty = ber::wrap(element.tag, &[]);
            [&empty[..empty.len() - 1], &[0x80], &indefinite(element.content), &[0, 0]].concat()
        }
        false => element.whole.to_vec(),
    };
    Elements::new(octets, 0).flatten().flat_map(rewrite).collect()
}

proptest! {
    #![proptest_config(Config { cases: 60, rng_seed: RngSeed::Fixed(29_078), failure_persistence: None, ..Config::default() })]

    #[test]
    fn what_is_decoded_encodes_to_the_same_value(rolls in prop::collection::vec(any::<u32>(), 97), phase in 2..=4_u8) {
        let mut dice = Dice { rolls: rolls.iter().cycle(), phase };
        for field in parameters() {
            let drawn = dice.element(field);
            let (args, warnings) = read(field, &drawn, phase);
            prop_assert_eq!(warnings, Vec::<String>::new(), "{} {:02x?}", field.name, drawn);
            // Nothing in `args` then says which alternative of a CHOICE it was.
            if field.kind.is_choice() && args == serde_json::json!({}) {
                continue;
            }
            let ends = Ends { sender: "+1", receiver: "+2" };
            let (octets, lost) = encode(field, args.as_object().unwrap().clone(), phase, ends);
            prop_assert_eq!(lost, Vec::<String>::new(), "{} {}", field.name, args);
            prop_assert_eq!(read(field, &octets, phase), (args, Vec::new()), "{}", field.name);
        }
    }

    #[test]
    fn the_form_of_lengths_changes_nothing(rolls in prop::collection::vec(any::<u32>(), 97)) {
        let mut dice = Dice { rolls: rolls.iter().cycle(), phase: 4 };
        for field in parameters() {
            let drawn = dice.element(field);
            prop_assert_eq!(read(field, &indefinite(&drawn), 4), read(field, &drawn, 4));
        }
    }

    #[test]
    fn tags_lengths_and_integers_read_back(number in 0..1_u32 << 28, length in 0..70_000_usize, value: i64) {
        let octets = ber::primitive(Tag::Context(number), &vec![7; length]);
        let element = Elements::new(&octets, 0).next().unwrap().unwrap();
        prop_assert_eq!((element.tag, element.content.len(), element.cut), (Tag::Context(number), length, false));
        let value = value >> (number % 64);
        let octets = ber::primitive(Tag::INTEGER, &ber::integer_octets(value));
        prop_assert_eq!(Elements::new(&octets, 0).next().unwrap().unwrap().integer(), Some(value));
    }
}
