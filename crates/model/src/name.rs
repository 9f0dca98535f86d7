use std::{fmt, ops::Deref};

use serde::{Deserialize, Serialize};
use smol_str::SmolStr;

/// The name of a party, node, network or service. Cloning one never allocates.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Name(SmolStr);

crate::text_schema!(Name, "name");

impl From<&str> for Name {
    fn from(text: &str) -> Self {
        Self(text.into())
    }
}

impl Name {
    /// The name of a node that belongs to this one, such as `msc-alice`.
    pub fn prefixed(&self, node: &str) -> Self {
        Self(smol_str::format_smolstr!("{node}-{self}"))
    }
}

impl Deref for Name {
    type Target = str;

    fn deref(&self) -> &str {
        &self.0
    }
}

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self)
    }
}

fn significant(name: &str) -> impl Iterator<Item = char> {
    name.chars().filter(|c| !matches!(c, '-' | '_')).flat_map(char::to_lowercase)
}

/// A name without what scenarios ignore in it: letter case, `-` and `_`.
pub fn fold_name(name: &str) -> String {
    significant(name).collect()
}

pub fn same_name(a: &str, b: &str) -> bool {
    significant(a).eq(significant(b))
}
