//! Matching part of a record against the whole.

use serde_json::Value;

/// Every field that the pattern names must match. Null means absent, and so does false for an
/// ASN.1 NULL.
pub fn matches(pattern: &Value, actual: &Value) -> bool {
    match (pattern, actual) {
        (Value::Object(fields), Value::Object(_)) => {
            fields.iter().all(|(name, field)| matches(field, &actual[name]))
        }
        (Value::Array(patterns), Value::Array(items)) => {
            patterns.len() == items.len() && patterns.iter().zip(items).all(|(a, b)| matches(a, b))
        }
        (Value::Number(a), Value::Number(b)) => a.as_f64() == b.as_f64(),
        (Value::Bool(false), Value::Null) => true,
        _ => pattern == actual,
    }
}

/// Whether two values are the same, with numbers compared by value.
pub fn equal(a: &Value, b: &Value) -> bool {
    match (a, b) {
        (Value::Object(a), Value::Object(b)) => {
            a.len() == b.len() && a.iter().all(|(key, a)| b.get(key).is_some_and(|b| equal(a, b)))
        }
        (Value::Array(a), Value::Array(b)) => {
            a.len() == b.len() && a.iter().zip(b).all(|(a, b)| equal(a, b))
        }
        (Value::Number(a), Value::Number(b)) => a.as_f64() == b.as_f64(),
        _ => a == b,
    }
}

pub struct Difference<'a> {
    pub field: &'a str,
    pub expected: &'a Value,
    pub found: &'a Value,
}

/// The innermost fields of a pattern that a record does not match. A record's own fields are no
/// ASN.1 NULLs, so there false is not absent.
pub fn differences<'a>(pattern: &'a Value, record: &'a Value) -> Vec<Difference<'a>> {
    let mut all = Vec::new();
    for (field, expected) in pattern.as_object().into_iter().flatten() {
        match &record[field] {
            found @ Value::Null if expected == false => {
                all.push(Difference { field, expected, found })
            }
            found => compare(Difference { field, expected, found }, &mut all),
        }
    }
    all
}

fn compare<'a>(pair: Difference<'a>, all: &mut Vec<Difference<'a>>) {
    match (pair.expected, pair.found) {
        (Value::Object(fields), found @ Value::Object(_)) => {
            for (field, expected) in fields {
                compare(Difference { field, expected, found: &found[field] }, all);
            }
        }
        (expected, found) if matches(expected, found) => {}
        _ => all.push(pair),
    }
}
