//! Choosing the layout in which an argument, result or error parameter is read.

use super::User;
use crate::{
    ber::Element,
    codec::{Report, decode, to_hex},
    syntax::{Args, CAP, Field, MAP, Parameter},
};

/// The phases that differ in their layouts, the likeliest first.
const LAYOUTS: [u8; 3] = [4, 3, 2];

pub fn read(
    user: User,
    kind: Parameter,
    found: Option<Element>,
    component: &Element,
    report: &mut Report,
) -> Args {
    if let Parameter::NoResult = kind {
        report.warn("The component", component.range(), "is a result, but its operation has none");
    }
    let Some(element) = found else {
        if let (Parameter::Required(field), false) = (kind, component.cut) {
            report.warn(
                "The component",
                component.range(),
                format_args!("lacks its {}", field.name),
            );
        }
        return Args::new();
    };
    match (kind, user) {
        (Parameter::Required(field) | Parameter::Optional(field), User::Cap(phase)) => {
            cap(field, &element, phase, report)
        }
        (Parameter::Required(field) | Parameter::Optional(field), User::Map(version)) => {
            let mut attempt = report.fork();
            let args = decode(&MAP, field, &element, 0, &mut attempt);
            // The tables lack the layouts of versions 1 and 2, which know nothing of CAMEL.
            if !attempt.warnings.is_empty() && version.is_none_or(|it| it < 3) {
                return unopened(&element, report);
            }
            report.join(attempt);
            args
        }
        (Parameter::None | Parameter::NoResult, _) => {
            let args = unopened(&element, report);
            report.warn("The parameter", element.range(), "is there, but the standard has none");
            args
        }
        _ => unopened(&element, report),
    }
}

fn unopened(element: &Element, report: &mut Report) -> Args {
    report.leaf("parameter", element.range(), || to_hex(element.whole));
    Args::from_iter([("parameter".into(), to_hex(element.whole).into())])
}

/// In the dialogue's phase, unless the layout of another has fewer faults.
fn cap(field: &Field, element: &Element, phase: Option<u8>, report: &mut Report) -> Args {
    let attempt = |layout| {
        let mut attempt = report.fork();
        (decode(&CAP, field, element, layout, &mut attempt), attempt, layout)
    };
    let expected = phase.map_or(LAYOUTS[0], |phase| phase.max(2));
    let mut best = attempt(expected);
    for layout in LAYOUTS.into_iter().filter(|layout| *layout != expected) {
        if !best.1.warnings.is_empty() {
            let other = attempt(layout);
            best = if other.1.warnings.len() < best.1.warnings.len() { other } else { best };
        }
    }
    let (args, attempt, layout) = best;
    report.join(attempt);
    if let Some(phase) = phase.filter(|_| layout != expected) {
        let problem =
            format_args!("has the layout of phase {layout}, in a dialogue of phase {phase}");
        report.warn(field.name, element.range(), problem);
    }
    args
}
