//! The types that hold no other element.

use std::borrow::Cow;

use serde_json::Value;

use super::{Content, Report, to_hex};
use crate::{
    ber::{self, Element, Tag},
    syntax::{Field, Type, code_of, name_of},
};

/// A count of milliseconds as `args` has it: seconds, and whole where that is possible.
pub fn time(millis: i64) -> Value {
    if millis % 1000 == 0 { (millis / 1000).into() } else { (millis as f64 / 1000.0).into() }
}

/// A value out of bounds is kept, and one that cannot be read is lost. Each leaves a warning.
pub fn read(field: &Field, element: &Element, report: &mut Report) -> Option<Value> {
    let mut problem = None;
    let octets = octets(field, element, &mut problem);
    let value = octets.as_ref().and_then(|it| value(&field.kind, element, it, &mut problem));
    report.leaf(field.name, element.range(), || match (&value, &field.kind, &octets) {
        (Some(value), Type::Octets(content, ..), Some(octets)) => describe(*content, octets, value),
        (Some(Value::Number(seconds)), Type::Time(..), _) => format!("{seconds}s"),
        (Some(_), Type::Null, _) => String::new(),
        (Some(value), ..) => show(value),
        (None, ..) => to_hex(element.content),
    });
    match (problem, &value) {
        (Some(problem), Some(_)) => report.warn(field.name, element.range(), problem),
        (problem, None) => {
            let problem = problem.unwrap_or_else(|| "is not a value of its type".into());
            report.warn(field.name, element.range(), format_args!("{problem}, and is left out"));
        }
        (None, Some(_)) => {}
    }
    value.filter(|value| !value.is_null())
}

impl Content {
    /// For a field tree.
    pub fn describe(self, octets: &[u8]) -> String {
        self.read(octets).map_or_else(|| to_hex(octets), |value| describe(self, octets, &value))
    }
}

fn describe(content: Content, octets: &[u8], value: &Value) -> String {
    match content.remark(octets) {
        Some(remark) => format!("{} ({remark})", show(value)),
        None => show(value),
    }
}

fn show(value: &Value) -> String {
    let list = |items: Vec<String>| items.join(", ");
    match value {
        Value::Null => "no digits".into(),
        Value::String(text) => text.clone(),
        Value::Array(items) => list(items.iter().map(show).collect()),
        Value::Object(fields) => {
            list(fields.iter().map(|(name, it)| format!("{name} {}", show(it))).collect())
        }
        _ => value.to_string(),
    }
}

/// BER lets a string come in pieces. Some switches also wrap one in a CHOICE that is not there.
fn octets<'a>(
    field: &Field,
    element: &Element<'a>,
    problem: &mut Option<String>,
) -> Option<Cow<'a, [u8]>> {
    if element.cut {
        *problem = Some("is cut off".into());
        return None;
    }
    if element.constructed == field.kind.is_constructed() {
        return Some(element.content.into());
    }
    if !element.constructed {
        *problem = Some("is primitive, but should be constructed".into());
        return Some(element.content.into());
    }
    let is_string = matches!(field.kind, Type::Octets(..));
    let whole = |it: &Element| is_string && !it.constructed && !it.cut;
    let pieces: Option<Vec<_>> = element.children().map(|it| it.ok().filter(whole)).collect();
    if !pieces.as_ref().is_some_and(|all| all.iter().all(|it| it.tag == Tag::OCTET_STRING)) {
        *problem = Some("is constructed, but should be primitive".into());
    }
    let pieces = pieces.filter(|pieces| problem.is_none() || pieces.len() == 1)?;
    Some(pieces.iter().flat_map(|piece| piece.content).copied().collect())
}

fn value(
    kind: &Type,
    element: &Element,
    octets: &[u8],
    problem: &mut Option<String>,
) -> Option<Value> {
    let mut within = |from: i64, to: i64| {
        let Some(value) = element.integer() else {
            *problem = Some(format!("is an integer of {} octets", octets.len()));
            return None;
        };
        if !(from..=to).contains(&value) {
            *problem = Some(format!("is {value}, outside {from} to {to}"));
        }
        Some(value)
    };
    Some(match *kind {
        Type::Null if octets.is_empty() => true.into(),
        Type::Boolean if octets.len() == 1 => (octets != [0]).into(),
        Type::Integer(from, to) => within(from, to)?.into(),
        Type::Time(unit, from, to, names) => {
            let count = within(from, to)?;
            name_of(names, count).map_or_else(|| time(count.saturating_mul(unit)), Value::from)
        }
        Type::Enumerated(names) => {
            let code = element.integer()?;
            name_of(names, code).map(Value::from).unwrap_or_else(|| {
                *problem = Some(format!("is {code}, which the standard does not define"));
                code.into()
            })
        }
        Type::Bits(names, _) => {
            let (unused, octets) = octets.split_first().filter(|(unused, _)| **unused < 8)?;
            let count = (octets.len() * 8).checked_sub(usize::from(*unused))?;
            let set = (0..count.min(256)).filter(|bit| octets[bit / 8] << (bit % 8) >= 0x80);
            let name = |bit: usize| names.get(bit).filter(|name| !name.is_empty());
            set.map(|bit| name(bit).map_or(Value::from(bit + 1), |it| (*it).into())).collect()
        }
        Type::Octets(content, least, most) => {
            let count = octets.len();
            if !(least..=most).contains(&count) {
                let allowed = if count < least { least } else { most };
                let bound = if count < least { "least" } else { "most" };
                *problem = Some(format!("has {count} octets, where the {bound} is {allowed}"));
            } else if content.has_spare_nature(octets) {
                *problem = Some("has a nature of address that ISUP does not define".into());
            }
            content.read(octets)?
        }
        Type::Oid => ber::oid_text(octets).into(),
        Type::Open | Type::Unopened => to_hex(octets).into(),
        _ => return None,
    })
}

/// The content octets, if the value is one of this type. A time is rounded down to its unit.
pub fn write(kind: &Type, value: &Value) -> Option<Vec<u8>> {
    let named = |names| value.as_str().and_then(|name| code_of(names, name));
    Some(match *kind {
        Type::Null => (value == true).then(Vec::new)?,
        Type::Boolean => vec![if value.as_bool()? { 0xff } else { 0 }],
        Type::Integer(..) => ber::integer_octets(value.as_i64()?),
        Type::Time(unit, _, _, names) => {
            let count = || Some((value.as_f64()? * 1000.0).round() as i64 / unit);
            ber::integer_octets(named(names).or_else(count)?)
        }
        Type::Enumerated(names) => ber::integer_octets(named(names).or(value.as_i64())?),
        Type::Bits(names, least) => {
            let bit = |item: &Value| match item.as_u64() {
                Some(number @ 1..=256) => Some(number as usize - 1),
                _ => names.iter().position(|name| item == name),
            };
            let bits: Vec<usize> = value.as_array()?.iter().map(bit).collect::<Option<_>>()?;
            let count = bits.iter().map(|bit| bit + 1).fold(least, usize::max);
            let mut octets = vec![0; 1 + count.div_ceil(8)];
            octets[0] = (count.next_multiple_of(8) - count) as u8;
            bits.iter().for_each(|bit| octets[1 + bit / 8] |= 0x80 >> (bit % 8));
            octets
        }
        Type::Octets(content, ..) => content.write(value)?,
        Type::Open | Type::Unopened => Content::Hex.write(value)?,
        _ => return None,
    })
}
