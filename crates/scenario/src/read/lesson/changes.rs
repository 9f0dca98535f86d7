//! `solution`, `setup` and `then`.

use super::at_most;
use crate::{
    diagnostic::Result,
    lesson::{Changes, Edit, Verb},
    read::keys::{entries, items, sections},
    yaml::{Kind, Node},
};

const MOST_EDITS: usize = 50;

/// A list is steps alone.
pub fn read(node: Option<&Node>) -> Result<Changes> {
    let Some(node) = node else { return Ok(Changes::default()) };
    let [set, add, insert, remove, steps] = match node.kind {
        Kind::List(_) => [None, None, None, None, Some(node)],
        _ => sections(node, ["set", "add", "insert", "remove", "steps"])?,
    };
    let mut edits = Vec::new();
    for (section, verb) in [set, add, insert].into_iter().zip([Verb::Set, Verb::Add, Verb::Insert])
    {
        for entry in entries(section)? {
            edits.push((&entry.key, verb(entry.value.clone())));
        }
    }
    edits.extend(remove.iter().flat_map(|it| it.one_or_more()).map(|it| (it, Verb::Remove)));
    edits.sort_by_key(|(key, _)| key.span.start);
    let keys: Vec<_> = edits.iter().map(|(key, _)| key.nothing()).collect();
    at_most(&keys, MOST_EDITS, "edits")?;
    let edit =
        |(key, verb): (&Node, _)| Ok(Edit { verb, path: path(key)?, span: key.span.clone() });
    let changes = Changes {
        edits: edits.into_iter().map(edit).collect::<Result<_>>()?,
        steps: items(steps)?.to_vec(),
        span: node.span.clone(),
    };
    if changes.is_empty() {
        let help = "List steps, or write `set`, `add`, `insert` or `remove`.";
        return Err(node.fault("this changes nothing", help));
    }
    Ok(changes)
}

pub fn path(node: &Node) -> Result<Vec<String>> {
    let path: Vec<String> = node.text()?.split('/').map(|it| it.trim().into()).collect();
    if path.iter().any(String::is_empty) {
        return Err(node.unexpected("a path", "Write it like `subscribers/alice/o-csi`."));
    }
    Ok(path)
}
