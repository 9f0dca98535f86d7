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
    matches(a, b) && matches(b, a)
}

pub struct Difference<'a> {
    pub field: &'a str,
    pub expected: &'a Value,
    pub found: &'a Value,
}

/// The innermost fields of a pattern that a record does not match.
pub fn differences<'a>(pattern: &'a Value, actual: &'a Value) -> Vec<Difference<'a>> {
    let fields = pattern.as_object().into_iter().flatten();
    let differing = fields.filter(|(field, expected)| !matches(expected, &actual[field]));
    let innermost = differing.flat_map(|(field, expected)| match &actual[field] {
        found if found.is_object() && expected.is_object() => differences(expected, found),
        found => vec![Difference { field, expected, found }],
    });
    innermost.collect()
}
