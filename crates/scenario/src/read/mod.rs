//! From a YAML tree to a [`Scenario`].

mod announcements;
mod expectations;
mod keys;
mod lesson;
mod matcher;
mod names;
mod network;
mod services;
mod steps;
mod unknown;
mod value;

use std::sync::Arc;

pub use keys::{find, repeated, sections};
pub use matcher::matcher;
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
        notes,
        course,
        challenge,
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
            "notes",
            "lesson",
            "challenge",
        ],
    )?;
    let text =
        |node: Option<&Node>| node.map(|it| it.text().map(|it| it.trim().to_owned())).transpose();
    let (mut network, mut names) = network::read(networks, subscribers, lines, services)?;
    network.announcements = announcements::read(announcements, &names)?;
    let services = services::read(services, &names)?;
    // A lesson may name a switch that only one of its solutions moves to.
    let mut taught = None;
    if let Some(course) = course {
        let (all, names) = (lesson::all_steps(steps, course)?, taught.insert(names.clone()));
        steps::read(Some(&all), names, &mut network.clone(), &services)?;
    }
    let (steps, scripts) = steps::read(steps, &mut names, &mut network, &services)?;
    let expectations = expectations::read(expect, &names, &services)?;
    let teaching = match (course.zip(taught.as_ref()), challenge) {
        (Some(_), Some(challenge)) => {
            let message = "a file cannot be both a lesson and a challenge";
            return Err(challenge.fault(message, "Give each a file of its own."));
        }
        (Some((course, names)), None) => Some(lesson::lesson(course, names, &services)?),
        (None, Some(challenge)) => Some(lesson::challenge(challenge, !expectations.is_empty())?),
        (None, None) => None,
    };
    Ok(Scenario {
        title: text(title)?,
        description: text(description)?,
        expectations,
        teaching,
        notes: lesson::notes(notes, &names)?,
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
