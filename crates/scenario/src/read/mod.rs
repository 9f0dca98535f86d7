//! From a YAML tree to a [`Scenario`].

mod announcements;
mod expectations;
mod keys;
mod matcher;
mod names;
mod network;
mod services;
mod steps;
mod unknown;
mod value;

use std::sync::Arc;

pub use keys::{find, repeated, sections};
pub use names::Names;
pub use value::{Mode, evident_number, untyped};

use crate::{FORMAT, Scenario, diagnostic::Result, service::Program, yaml::Node};

pub fn scenario(document: &Node) -> Result<Scenario> {
    check_version(document)?;
    let [
        _,
        title,
        description,
        networks,
        subscribers,
        lines,
        announcements,
        services,
        steps,
        expect,
    ] = sections(
        document,
        [
            "caravan",
            "title",
            "description",
            "networks",
            "subscribers",
            "lines",
            "announcements",
            "services",
            "steps",
            "expect",
        ],
    )?;
    let text =
        |node: Option<&Node>| node.map(|it| it.text().map(|it| it.trim().to_owned())).transpose();
    let (mut network, mut names) = network::read(networks, subscribers, lines, services)?;
    network.announcements = announcements::read(announcements, &names)?;
    let services = services::read(services, &names)?;
    let (steps, scripts) = steps::read(steps, &mut names, &mut network, &services)?;
    Ok(Scenario {
        title: text(title)?,
        description: text(description)?,
        expectations: expectations::read(expect, &names, &services)?,
        program: Arc::new(Program { services, scripts, names }),
        network,
        steps,
    })
}

/// Comes before everything else, since another version may have other keys.
fn check_version(document: &Node) -> Result<()> {
    let help = format!("Start the file with `caravan: {FORMAT}`.");
    if document.entries().is_err() {
        return Err(document.unexpected("a scenario", &help));
    }
    let Some(entry) = document.entry("caravan") else {
        let first = document.entries()?.first().map_or(document, |entry| &entry.key);
        return Err(first.fault("the format version is missing", help));
    };
    match entry.value.as_text().and_then(|text| text.trim().parse::<f64>().ok()) {
        Some(version) if version == f64::from(FORMAT) => Ok(()),
        Some(version) if version > f64::from(FORMAT) && version.is_finite() => {
            Err(entry.value.fault(
                format!(
                    "this scenario is in format {version}, and this Caravan reads format {FORMAT}"
                ),
                "Open it with a newer Caravan.",
            ))
        }
        _ => Err(entry.value.unexpected("the format version", &help)),
    }
}
