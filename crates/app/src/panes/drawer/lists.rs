//! Findings and expectations.

use caravan_diagram::describe;
use caravan_model::record::Body;
use serde_json::Value;
use yew::prelude::*;

use super::line;
use crate::{
    panes::{LONGEST_LIST, cut_short, tint},
    state::{Msg, Store},
    widgets::{Icon, empty, icon_button, send, text::capitalised},
};

pub fn findings(store: &Store) -> Html {
    let findings = &store.trace.findings;
    if findings.is_empty() {
        return empty(
            "No findings",
            "A refused operation, an expired Tssf or a skipped step would be listed here.",
        );
    }
    let lines = findings.iter().take(LONGEST_LIST).filter_map(|&index| {
        let record = store.trace.records.get(index)?;
        let Body::Finding(finding) = &record.body else { return None };
        let facts = [finding.severity.to_string(), record.at.timestamp(), finding.node.to_string()];
        let facts: Vec<_> = facts.into_iter().chain(finding.clause.map(String::from)).collect();
        let visit = send(store, Msg::Visit(index));
        Some(line(
            tint(record),
            Icon::Alert,
            finding.message.clone(),
            facts.join(" · "),
            visit,
            html! {},
        ))
    });
    html! { <>{ for lines }{ cut_short(findings.len()) }</> }
}

pub fn expectations(store: &Store) -> Html {
    let verdicts = &store.trace.verdicts;
    if verdicts.is_empty() {
        return empty(
            "No expectations",
            "Select a row and press Expect. Each later run is checked against it.",
        );
    }
    let lines = verdicts.iter().enumerate().take(LONGEST_LIST).map(|(index, verdict)| {
        let record = verdict.record.and_then(|it| store.trace.records.get(it));
        let record = record
            .map_or(String::new(), |it| format!("{} at {}", describe(&it.body), it.at.timestamp()));
        let (class, icon, note) = match &verdict.failure {
            None if record.is_empty() => ("good code", Icon::Check, "Holds".into()),
            None => ("good code", Icon::Check, format!("Holds: {record}")),
            Some(why) if record.is_empty() => ("error code", Icon::Close, capitalised(why)),
            Some(why) => ("error code", Icon::Close, format!("{}: {record}", capitalised(why))),
        };
        let visit = verdict.record.map(|it| send(store, Msg::Visit(it))).unwrap_or_default();
        let delete = icon_button(Icon::Trash, format!("Delete expectation {}", index + 1));
        let remove = Msg::Edit(vec!["expect".into(), index.to_string()], Value::Null);
        line(
            class,
            icon,
            verdict.text.clone(),
            note,
            visit,
            delete.enabled(store.is_valid()).on(send(store, remove)),
        )
    });
    html! { <>{ for lines }{ cut_short(verdicts.len()) }</> }
}
