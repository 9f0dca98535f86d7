//! From `args` to an ISUP message.

use serde_json::Value;

use super::tables::*;
use crate::syntax::Args;

/// The message, and the fields of `args` that have no place in it.
pub fn write(name: &str, circuit: u16, mut args: Args) -> Option<(Vec<u8>, Vec<String>)> {
    let layout = LAYOUTS.iter().find(|layout| layout.name == name)?;
    let flags = Flags::take(&mut args);
    indicators(name, &mut args);
    let mut take = |code: u8| -> Vec<Vec<u8>> {
        let Some(parameter) = PARAMETERS.iter().find(|it| it.code == code) else {
            return Vec::new();
        };
        let values = match args.get(parameter.name) {
            Some(Value::Array(values)) => values.as_slice(),
            value => value.map_or(&[][..], std::slice::from_ref),
        };
        let write = |value| parameter.content.write(value).filter(|it| it.len() < 250);
        let all: Option<Vec<_>> =
            values.iter().map(|it| Some(flags.mark(code, write(it)?))).collect();
        all.inspect(|_| drop(args.shift_remove(parameter.name))).unwrap_or_default()
    };
    let with_length = |octets: Vec<u8>| [vec![octets.len() as u8], octets].concat();
    let mut out = circuit.to_le_bytes().to_vec();
    out.push(layout.code);
    for (code, default) in layout.fixed {
        out.extend(take(*code).pop().unwrap_or_else(|| default.to_vec()));
    }
    let variable = layout.variable.map(|code| with_length(take(code).concat()));
    let mut optional = Vec::new();
    for parameter in PARAMETERS {
        for octets in take(parameter.code) {
            optional.extend([vec![parameter.code], with_length(octets)].concat());
        }
    }
    out.extend(variable.is_some().then_some(2));
    let variable = variable.unwrap_or_default();
    out.push(if optional.is_empty() { 0 } else { 1 + variable.len() as u8 });
    optional.extend((!optional.is_empty()).then_some(0));
    let lost = args.into_iter().filter(|(_, value)| *value != false).map(|(key, _)| key);
    Some(([out, variable, optional].concat(), lost.collect()))
}

/// Fields that are bits of another parameter.
struct Flags {
    restricted: bool,
    ccbs_possible: bool,
}

impl Flags {
    fn take(args: &mut Args) -> Self {
        let mut is = |key, value: Value| args.shift_remove(key) == Some(value);
        let by_service = is("callingPartyRestrictionIndicator", "presentationRestricted".into());
        let restricted = is("presentationRestricted", true.into()) || by_service;
        Self { restricted, ccbs_possible: is("ccbsPossible", true.into()) }
    }

    fn mark(&self, code: u8, mut octets: Vec<u8>) -> Vec<u8> {
        match (code, octets.as_mut_slice()) {
            (0x0a | 0x21, [_, second, ..]) if self.restricted => *second |= 0x04,
            (0x12, _) if self.ccbs_possible => octets.push(0x81),
            _ => {}
        }
        octets
    }
}

/// Turns the fields that ISUP says with indicators into those.
fn indicators(message: &str, args: &mut Args) {
    let mut derived: Vec<(&str, Value)> = Vec::new();
    if message == "IAM" {
        let medium = match args.get("basicService").and_then(Value::as_str) {
            Some("video" | "data") => 2,
            Some("fax") => 3,
            _ => 0,
        };
        derived.push(("transmissionMediumRequirement", medium.into()));
    }
    let outgoing_access = args.shift_remove("cug-OutgoingAccess").is_some();
    if args.contains_key("cug-Interlock") {
        derived.push((
            "optionalForwardCallIndicators",
            if outgoing_access { "02" } else { "03" }.into(),
        ));
    }
    if let Some(charge) = args.shift_remove("chargeIndicator") {
        let bits =
            charge.as_str().and_then(|hex| u8::from_str_radix(hex, 16).ok()).unwrap_or(0) & 3;
        derived.push(("backwardCallIndicators", format!("{:02x}14", 0x14 | bits).into()));
    }
    let (key, value, event) = match args.shift_remove("event").as_ref().and_then(Value::as_str) {
        Some("inbandInformation") => ("optionalBackwardCallIndicators", "01", "03"),
        Some("remoteHold") => ("genericNotificationIndicator", "f9", "02"),
        Some("remoteRetrieval") => ("genericNotificationIndicator", "fa", "02"),
        _ => ("", "", ""),
    };
    if !key.is_empty() {
        derived.push((key, value.into()));
        // An early ACM does not say that the subscriber is free.
        derived.push(if message == "CPG" {
            ("eventInformation", event.into())
        } else {
            ("backwardCallIndicators", "1214".into())
        });
    }
    args.extend(derived.into_iter().map(|(key, value)| (key.into(), value)));
}
