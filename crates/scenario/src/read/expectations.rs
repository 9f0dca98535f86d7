//! `expect`.

use super::{
    Names,
    keys::{items, sections},
    matcher::matcher,
    untyped,
};
use crate::{
    diagnostic::{Result, suggest},
    expectation::Expectation,
    service::Service,
    yaml::{Entry, Node},
};

pub fn read(
    section: Option<&Node>,
    names: &Names,
    services: &[Service],
) -> Result<Vec<Expectation>> {
    let mut expectations = Vec::new();
    for node in items(section)? {
        match sections(node, ["in-order", "never", "count", "times", "vars"])? {
            [Some(list), None, None, None, None] if !list.one_or_more().is_empty() => {
                let matchers = list.one_or_more().iter().map(|node| matcher(node, names));
                expectations.push(Expectation::InOrder(matchers.collect::<Result<_>>()?));
            }
            [None, Some(never), None, None, None] => {
                expectations.push(Expectation::Count(matcher(never, names)?, 0))
            }
            [None, None, Some(count), Some(times), None] => {
                expectations.push(Expectation::Count(
                    matcher(count, names)?,
                    names.typed::<u32>(times)? as usize,
                ));
            }
            [None, None, None, None, Some(vars)] if !vars.entries()?.is_empty() => {
                for service in vars.entries()? {
                    expectations.extend(variables(service, names, services)?);
                }
            }
            _ => {
                let help = "Write one of `in-order: [M, …]`, `never: M`, `{count: M, times: 2}` and `vars: {…}`.";
                return Err(node.fault("this is not one whole expectation", help));
            }
        }
    }
    Ok(expectations)
}

fn variables(entry: &Entry, names: &Names, services: &[Service]) -> Result<Vec<Expectation>> {
    let (service, index) = names.services.resolve(&entry.key, "service")?;
    let declared = services.get(*index).map(|it| it.vars.clone()).unwrap_or_default();
    if entry.value.entries()?.is_empty() {
        let help = "Name a variable and its value, as in `{credit: 0}`.";
        return Err(entry.key.fault(format!("nothing is expected of {service}"), help));
    }
    let expectations = entry.value.entries()?.iter().map(|variable| {
        let name = variable.name();
        if !declared.contains(name) {
            return Err(variable.key.fault(
                format!("{service} has no `{name}` in its vars"),
                suggest(name, declared.names()),
            ));
        }
        Ok(Expectation::Variable {
            service: service.clone(),
            name: name.into(),
            value: untyped(&variable.value)?,
            span: variable.key.span.start..variable.value.span.end,
        })
    });
    expectations.collect()
}
