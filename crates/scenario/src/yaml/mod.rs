//! YAML as a tree that keeps each value's place and its text as written.
//!
//! Scalars stay text until a shape says what they are, so `+44…` and `0770…` lose nothing.

mod parse;
mod syntax;
mod write;

use std::{ops::Range, sync::Arc};

use caravan_model::same_name;
pub use parse::{DEEPEST, parse};
pub use write::{WIDEST, quoted, to_yaml};

use crate::diagnostic::{Fault, Result};

#[derive(Clone, Debug)]
pub struct Node {
    pub span: Range<usize>,
    pub kind: Kind,
    pub style: Style,
}

#[derive(Clone, Debug)]
pub enum Kind {
    Null,
    Scalar(Arc<str>),
    List(Vec<Node>),
    Map(Vec<Entry>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    /// A scalar without quotes, or a collection laid out by indentation.
    Plain,
    Quoted,
    Flow,
    /// A copy of what an anchor marks. The spans inside it are the anchor's.
    Alias {
        quoted: bool,
        /// Where the anchored value starts.
        origin: usize,
    },
    /// A number that an expression gave.
    Computed,
}

#[derive(Clone, Debug)]
pub struct Entry {
    pub key: Node,
    pub value: Node,
}

impl Entry {
    pub fn name(&self) -> &str {
        self.key.as_text().unwrap_or("")
    }
}

impl Node {
    pub fn fault(&self, message: impl Into<String>, help: impl Into<String>) -> Fault {
        Fault::new(self.span.clone(), message, help)
    }

    /// An empty value at this node's place.
    pub fn nothing(&self) -> Self {
        Self { span: self.span.clone(), kind: Kind::Null, style: Style::Plain }
    }

    pub fn is_null(&self) -> bool {
        matches!(self.kind, Kind::Null)
    }

    /// Nothing is written here, not even `null`.
    pub fn is_left_out(&self) -> bool {
        self.is_null() && self.span.is_empty()
    }

    pub fn is_quoted(&self) -> bool {
        matches!(self.style, Style::Quoted | Style::Alias { quoted: true, .. })
    }

    pub fn as_text(&self) -> Option<&str> {
        match &self.kind {
            Kind::Scalar(text) => Some(text),
            _ => None,
        }
    }

    /// `example` shows what belongs here.
    pub fn unexpected(&self, wanted: &str, example: &str) -> Fault {
        let found = match &self.kind {
            Kind::Null => "nothing".into(),
            Kind::Scalar(text) => format!("`{text}`"),
            Kind::List(_) => "a list".into(),
            Kind::Map(_) => "a mapping".into(),
        };
        self.fault(format!("expected {wanted}, but found {found}"), example)
    }

    pub fn text(&self) -> Result<&str> {
        let help = "Put text in quotes if it holds a colon, a bracket or a #.";
        self.as_text().ok_or_else(|| self.unexpected("text", help))
    }

    /// An empty value counts as an empty list.
    pub fn items(&self) -> Result<&[Node]> {
        match &self.kind {
            Kind::List(items) => Ok(items),
            Kind::Null => Ok(&[]),
            _ => Err(self.unexpected("a list", "Start each item with `- `, or write [a, b].")),
        }
    }

    /// The items of a list, or a lone value as a list of one.
    pub fn one_or_more(&self) -> &[Node] {
        self.items().unwrap_or(std::slice::from_ref(self))
    }

    /// An empty value counts as an empty mapping.
    pub fn entries(&self) -> Result<&[Entry]> {
        match &self.kind {
            Kind::Map(entries) => Ok(entries),
            Kind::Null => Ok(&[]),
            Kind::List(_) => Err(self.unexpected("a mapping", "Write `key: value` without `- `.")),
            Kind::Scalar(_) => {
                Err(self
                    .unexpected("a mapping", "Write `key: value`, with a space after the colon."))
            }
        }
    }

    pub fn entry(&self, key: &str) -> Option<&Entry> {
        self.entries().ok()?.iter().find(|entry| same_name(entry.name(), key))
    }

    /// A mapping's value by its key, or a list's item by its position.
    pub fn child(&self, key: &str) -> Option<&Node> {
        match &self.kind {
            Kind::List(items) => items.get(key.parse::<usize>().ok()?),
            _ => self.entry(key).map(|entry| &entry.value),
        }
    }

    pub fn at(&self, path: &[&str]) -> Option<&Node> {
        path.iter().try_fold(self, |node, key| node.child(key))
    }

    /// Reads `name` or `name: value` as the name's node and the value, if there is one.
    pub fn named(&self, example: &str) -> Result<(&Node, Option<&Node>)> {
        match &self.kind {
            Kind::Scalar(_) => Ok((self, None)),
            Kind::Map(entries) => match entries.as_slice() {
                [entry] => Ok((&entry.key, Some(&entry.value).filter(|it| !it.is_null()))),
                [first, second, ..] => Err(second.key.fault(
                    format!("`{}` cannot stand beside `{}`", second.name(), first.name()),
                    "Make it a list item of its own, or indent it further if it belongs inside.",
                )),
                [] => Err(self.unexpected("a name", example)),
            },
            _ => Err(self.unexpected("a name", example)),
        }
    }
}
