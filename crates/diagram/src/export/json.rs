//! JSON, in which text is whole and unchanged.

use serde_json::{Map, Value, json};

use super::{Document, rungs::Rungs, standing::Standing};

const VERSION: u32 = 1;

pub fn ladder(document: &Document, rungs: &Rungs) -> String {
    let columns = rungs.ladder.columns.iter();
    let columns = columns.map(|it| json!({"name": it.name, "role": rungs.role(it)}));
    let rows = rungs.rungs.iter().map(|it| {
        present(json!({
            "index": it.row.record,
            "from": it.row.from,
            "to": it.row.to,
            "label": it.label(' '),
            "entered": it.entered,
            "notes": Some(&it.notes).filter(|it| !it.is_empty()),
            "record": it.record,
        }))
    });
    write(document, "ladder", json!({"columns": list(columns), "rows": list(rows)}))
}

pub fn bcsm(document: &Document, standing: &Standing) -> String {
    let (scene, state) = (standing.scene, standing.scene.latest);
    let path = scene.path.iter().map(|(index, point)| {
        let at = document.records.get(*index).map(|it| it.at);
        present(json!({"index": index, "at": at, "point": point.name()}))
    });
    let armed = scene.armed.iter().map(|(dp, leg, armed)| {
        present(json!({"point": dp.name(), "dp": dp, "leg": leg, "armed": armed}))
    });
    let ssfs = scene.ssfs.iter().map(|(dialogue, segment, state)| {
        present(json!({"dialogue": dialogue, "segment": segment, "state": state.name()}))
    });
    let fields = json!({
        "bcsm": state.bcsm,
        "machine": state.case.bcsm().name(),
        "case": state.case,
        "node": state.node,
        "served": state.served,
        "at": standing.now,
        "point": scene.path.last().map(|it| it.1.name()),
        "path": list(path),
        "armed": list(armed),
        "ssfs": list(ssfs),
    });
    write(document, "bcsm", fields)
}

fn list(items: impl Iterator<Item = Value>) -> Value {
    items.collect()
}

/// As in the trace, a field with no value is left out.
fn present(mut object: Value) -> Value {
    if let Some(fields) = object.as_object_mut() {
        fields.retain(|_, value| !value.is_null());
    }
    object
}

/// Each item of a list has a line of its own.
fn write(document: &Document, diagram: &str, fields: Value) -> String {
    let Document { title, description, .. } = document;
    let head =
        json!({"caravan": VERSION, "diagram": diagram, "title": title, "description": description});
    let parts = [present(head), present(fields)];
    let fields = parts.iter().filter_map(Value::as_object).flat_map(Map::iter);
    let fields = fields.map(|(name, value)| match value.as_array().filter(|it| !it.is_empty()) {
        Some(items) => {
            let items: Vec<_> = items.iter().map(Value::to_string).collect();
            format!("\"{name}\": [\n{}\n]", items.join(",\n"))
        }
        None => format!("\"{name}\": {value}"),
    });
    let text = format!("{{{}}}\n", fields.collect::<Vec<_>>().join(",\n"));
    // JSON lets DEL and the C1 controls stand as they are, and a terminal would obey them.
    let mut printable = String::with_capacity(text.len());
    for c in text.chars() {
        match c.is_control() && c != '\n' {
            true => printable += &format!("\\u{:04x}", u32::from(c)),
            false => printable.push(c),
        }
    }
    printable
}
