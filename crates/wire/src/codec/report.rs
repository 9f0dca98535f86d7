//! What a reader notes on its way: warnings always, and the field tree if somebody will look.

use std::{fmt::Display, ops::Range};

use serde::{Deserialize, Serialize};

/// One line of a field tree.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Field {
    /// A field belongs to the nearest one before it that is less deep.
    pub depth: u8,
    pub name: String,
    /// Empty for a field that only holds others.
    pub value: String,
    /// Its octets in [`Dissection::octets`], with its tag and length.
    pub range: Range<usize>,
    pub warning: Option<String>,
}

/// A message as octets, and as fields in the order of the octets.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Dissection {
    pub octets: Vec<u8>,
    pub fields: Vec<Field>,
    /// The octets of the flow that was asked for. One TCAP message can hold several flows.
    pub flow: Range<usize>,
}

#[derive(Default)]
pub struct Report {
    pub warnings: Vec<String>,
    pub fields: Vec<Field>,
    wants_tree: bool,
    depth: u8,
}

impl Report {
    pub fn with_tree() -> Self {
        Self { wants_tree: true, ..Self::default() }
    }

    pub fn wants_tree(&self) -> bool {
        self.wants_tree
    }

    /// An empty report at the same place, for an attempt that may be thrown away.
    pub fn fork(&self) -> Self {
        Self { wants_tree: self.wants_tree, depth: self.depth, ..Self::default() }
    }

    pub fn join(&mut self, fork: Self) {
        self.warnings.extend(fork.warnings);
        self.fields.extend(fork.fields);
    }

    pub fn leaf(
        &mut self,
        name: impl Display,
        range: Range<usize>,
        value: impl FnOnce() -> String,
    ) {
        if self.wants_tree {
            let (depth, name, value) = (self.depth, name.to_string(), value());
            self.fields.push(Field { depth, name, value, range, warning: None });
        }
    }

    pub fn open(&mut self, name: impl Display, range: Range<usize>) {
        self.leaf(name, range, String::new);
        self.depth += 1;
    }

    pub fn close(&mut self) {
        self.depth -= 1;
    }

    /// `problem` goes on from the name: "is cut off".
    pub fn warn(&mut self, name: impl Display, range: Range<usize>, problem: impl Display) {
        let warning = format!("{name} at octet {} {problem}.", range.start);
        // Fields are in the order of their octets, so the search ends at the first one before it.
        let later = self.fields.iter_mut().rev().take_while(|it| it.range.start >= range.start);
        if let Some(field) = later.take(1000).find(|it| it.range == range) {
            field.warning.get_or_insert_with(|| warning.clone());
        }
        self.warnings.push(warning);
    }

    /// Octets where an element should begin, and none does.
    pub fn junk(&mut self, range: Range<usize>) {
        self.leaf("unreadable", range.clone(), String::new);
        let problem = format_args!("is not BER, so {} octets are skipped", range.len());
        self.warn("The data", range.clone(), problem);
    }
}
