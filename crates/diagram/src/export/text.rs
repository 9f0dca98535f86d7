//! Plain text, for a terminal or a ticket.

use std::collections::BTreeMap;

use caravan_model::record::{Body, Record};

use super::{Document, prose, rungs::Rungs, standing::Standing};
use crate::ladder::Filter;

const WIDTH: u8 = 100;

fn heading(document: &Document) -> String {
    let paragraphs = [document.title, document.description].into_iter().flatten();
    let paragraphs = paragraphs.map(|it| prose::wrap_characters(it, WIDTH).join("\n"));
    paragraphs.filter(|it| !it.is_empty()).map(|it| it + "\n\n").collect()
}

pub fn ladder(document: &Document, rungs: &Rungs, filter: &Filter) -> String {
    let noted = rungs.rungs.iter().filter(|it| !it.notes.is_empty());
    let notes: BTreeMap<_, _> = noted
        .map(|rung| {
            let lines = rung.notes.iter().flat_map(|it| prose::wrap_characters(it, 60));
            (rung.row.record, lines.collect())
        })
        .collect();
    let is_told = |record: &Record| {
        let node = match &record.body {
            Body::Party(party) => Some(&party.party),
            Body::Decision(decision) => Some(&decision.node),
            _ => None,
        };
        filter.call.is_none_or(|call| record.call == Some(call))
            && node.is_none_or(|node| !filter.hidden_nodes.contains(node))
    };
    let mut out = heading(document).into_bytes();
    // Writing to memory cannot fail.
    rungs.ladder.write_annotated(document.records, is_told, &notes, &mut out).ok();
    String::from_utf8_lossy(&out).into()
}

pub fn bcsm(document: &Document, standing: &Standing) -> String {
    let scene = standing.scene;
    let mut out = vec![prose::line(&standing.caption()), standing.control(), "\nPath".into()];
    for (index, point) in &scene.path {
        let Some(Record { at, body: Body::State(state), .. }) = document.records.get(*index) else {
            continue;
        };
        out.push(format!("  {}  {:36}  {}", at.timestamp(), point.name(), state.reason));
    }
    out.push(if scene.armed.is_empty() { "\nNothing is armed." } else { "\nArmed" }.into());
    for (dp, leg, arming) in &scene.armed {
        let leg = leg.map(|leg| format!(" on leg {leg}")).unwrap_or_default();
        out.push(format!("  {arming}  {dp}{leg}"));
    }
    heading(document) + &out.join("\n") + "\n"
}
