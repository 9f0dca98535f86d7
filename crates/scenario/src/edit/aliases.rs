//! Writes out the aliases that an edit would otherwise change as well, or leave with no anchor.

use std::ops::Range;

use crate::{
    diagnostic::Result,
    yaml::{self, Kind, Node, Style},
};

/// Where the values around an edit start, and the text that it replaces.
type Reach = (Vec<usize>, Range<usize>);

/// The reach of an edit to the value at a path of keys.
pub fn reach(document: &Node, path: &[&str]) -> Reach {
    let (mut node, mut around) = (document, Vec::new());
    for key in path {
        around.push(node.span.start);
        match node.child(key) {
            Some(child) => node = child,
            None => return (around, 0..0),
        }
    }
    (around, node.span.clone())
}

/// The text without aliases on the way to an edit or to what it changes, and its tree.
pub fn detach(text: &str, reach: impl Fn(&Node) -> Reach) -> Result<(String, Node)> {
    let document = yaml::parse(text)?;
    let (around, replaced) = reach(&document);
    let is_affected = |alias: &Node, origin| {
        replaced.contains(&origin) || around.contains(&origin) || around.contains(&alias.span.start)
    };
    let (mut written, mut copied) = (String::new(), 0);
    let mut pending = vec![&document];
    while let Some(node) = pending.pop() {
        match (&node.kind, node.style) {
            (_, Style::Alias { origin, .. }) if is_affected(node, origin) => {
                written.extend([text.get(copied..node.span.start).unwrap_or(""), &node.to_flow()]);
                copied = node.span.end;
            }
            (_, Style::Alias { .. }) => {}
            (Kind::List(items), _) => pending.extend(items.iter().rev()),
            (Kind::Map(entries), _) => {
                pending.extend(entries.iter().rev().flat_map(|it| [&it.value, &it.key]))
            }
            _ => {}
        }
    }
    written.push_str(text.get(copied..).unwrap_or(""));
    let document = if copied == 0 { document } else { yaml::parse(&written)? };
    Ok((written, document))
}
