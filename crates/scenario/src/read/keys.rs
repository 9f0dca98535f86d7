//! Matching what is written against the names that are known.

use caravan_model::same_name;

use super::unknown::unknown_word;
use crate::{
    diagnostic::{Fault, Result},
    yaml::{Entry, Kind, Node},
};

/// The candidate that `node` names. `what` says what kind of thing they are.
pub fn find<'a, T>(
    node: &Node,
    what: &str,
    candidates: impl IntoIterator<Item = (&'a str, T), IntoIter: Clone>,
) -> Result<T> {
    let given = node.text()?.trim();
    let candidates = candidates.into_iter();
    let exact = candidates.clone().find(|(name, _)| *name == given);
    // TS 29.078 misspells one event, and people should not have to.
    let fits = |name: &str| {
        same_name(name, given) || (name == "disonnect" && same_name("disconnect", given))
    };
    let found = exact.or_else(|| candidates.clone().find(|(name, _)| fits(name)));
    let known = || candidates.map(|(name, _)| name).collect::<Vec<_>>();
    let (_, value) = found.ok_or_else(|| unknown_word(node, what, &known()))?;
    Ok(value)
}

pub fn repeated(entry: &Entry) -> Fault {
    let message = format!("`{}` is given twice", entry.name());
    entry.key.fault(message, "Keep one. Letter case, - and _ make no difference.")
}

/// The entries of a mapping that may have these keys.
pub fn mapping<'n>(node: &'n Node, keys: impl IntoIterator<Item = &'n str>) -> Result<&'n [Entry]> {
    node.entries().map_err(|fault| {
        let keys: Vec<_> = keys.into_iter().take(12).collect();
        let help = match (keys.first(), &node.kind) {
            (None, _) => "This takes no fields; write just its name.".into(),
            (_, Kind::Scalar(text)) if text.contains(':') => return fault,
            (Some(only), _) if keys.len() == 1 => format!("Write {{{only}: …}}."),
            (Some(first), _) => {
                format!("Write {{{first}: …}}. The keys here are {}.", keys.join(", "))
            }
        };
        Fault { help, ..fault }
    })
}

/// Refuses an entry of a section whose name is one of `keys`, which belong a level further in.
pub fn refuse_outdented<'a>(
    entries: &[Entry],
    keys: impl Iterator<Item = &'a str> + Clone,
) -> Result<()> {
    let is_key = |entry: &Entry| keys.clone().any(|key| same_name(key, entry.name()));
    let has_keys = |entry: &Entry| entry.value.entries().is_ok_and(|it| it.iter().any(is_key));
    match entries.iter().find(|entry| is_key(entry) && !has_keys(entry)) {
        Some(entry) => Err(entry.key.fault(
            format!("`{}` stands where a name belongs", entry.name()),
            "Indent it further, under the name that it belongs to.",
        )),
        None => Ok(()),
    }
}

/// The values of a mapping with these keys, in this order. An empty value counts as none.
pub fn sections<'n, const N: usize>(
    node: &'n Node,
    keys: [&'n str; N],
) -> Result<[Option<&'n Node>; N]> {
    let mut values = [None; N];
    for entry in mapping(node, keys)? {
        let index = find(&entry.key, "key", keys.into_iter().zip(0..))?;
        if values[index].replace(&entry.value).is_some() {
            return Err(repeated(entry));
        }
    }
    Ok(values.map(|value| value.filter(|node| !node.is_null())))
}

pub fn entries(section: Option<&Node>) -> Result<&[Entry]> {
    section.map_or(Ok(&[]), Node::entries)
}

pub fn items(section: Option<&Node>) -> Result<&[Node]> {
    section.map_or(Ok(&[]), Node::items)
}
