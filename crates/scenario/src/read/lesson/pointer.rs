//! `point`, and the record that a note is on.

use caravan_model::{
    bcsm::{Bcsm, Point},
    record::Entered,
};

use super::changes::path;
use crate::{
    diagnostic::Result,
    lesson::{Occurrence, Pane, Pointer, Selector, Target},
    read::{Names, find, keys::sections, matcher},
    yaml::Node,
};

pub fn read(node: Option<&Node>, names: &Names) -> Result<Pointer> {
    let Some(node) = node else { return Ok(Pointer::default()) };
    let [record, occurrence, telephone, pane, bcsm, form] =
        sections(node, ["record", "occurrence", "telephone", "pane", "bcsm", "form"])?;
    let record = record.map(|it| selector(it, occurrence, Occurrence::Last, names)).transpose()?;
    match (occurrence, &record) {
        (Some(node), None) => {
            return Err(node.fault("this is an occurrence of nothing", "Add a `record`."));
        }
        (Some(node), Some(Selector { occurrence: Occurrence::All, .. })) => {
            return Err(node.fault("a step points at one record", "Write a number or `last`."));
        }
        _ => {}
    }
    let mut fixed = Vec::new();
    for party in telephone.iter().flat_map(|it| it.one_or_more()) {
        fixed.push(Target::Telephone(names.parties.resolve(party, "party")?.0.clone()));
    }
    if let Some(pane) = pane {
        fixed.push(Target::Pane(find(pane, "pane", Pane::NAMED)?));
    }
    if let Some(point) = bcsm {
        let (model, point) = find(point, "DP or PIC", points())?;
        fixed.push(Target::Point(model, point));
    }
    let form = form.map(|it| path(it).map(|path| (path, it.span.clone()))).transpose()?;
    Ok(Pointer { record, form, fixed })
}

fn points() -> Vec<(&'static str, (Bcsm, Point))> {
    let points = Entered::all().filter_map(|it| match it {
        Entered::Bcsm(model, point) => Some((point.name(), (model, point))),
        _ => None,
    });
    points.collect()
}

pub fn selector(
    record: &Node,
    occurrence: Option<&Node>,
    usual: Occurrence,
    names: &Names,
) -> Result<Selector> {
    let occurrence = occurrence.map(|node| match node.text()?.trim().parse::<usize>() {
        Ok(0) => Err(node.fault("there is no occurrence 0", "Occurrences count from 1.")),
        Ok(number) => Ok(Occurrence::Nth(number - 1)),
        Err(_) => {
            let words = [
                ("first", Occurrence::Nth(0)),
                ("last", Occurrence::Last),
                ("all", Occurrence::All),
            ];
            let help = "Write a number from 1, `first`, `last` or, in a note, `all`.";
            find(node, "occurrence", words).map_err(|_| node.unexpected("an occurrence", help))
        }
    });
    let matcher = matcher(record, names)?;
    Ok(Selector { matcher, occurrence: occurrence.transpose()?.unwrap_or(usual) })
}
