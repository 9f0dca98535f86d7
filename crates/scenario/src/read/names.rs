//! What a scenario declares, so that the rest of it can refer to that.

use std::collections::BTreeMap;

use caravan_model::{Name, Number, fold_name};

use super::keys::repeated;
use crate::{
    diagnostic::{Result, suggest},
    yaml::{Entry, Node},
};

#[derive(Clone, Debug, Default)]
pub struct Names {
    pub parties: Scope<Number>,
    pub services: Scope<usize>,
    pub networks: Scope<()>,
    pub nodes: Scope<()>,
    /// The nodes whose names stand for numbers.
    pub resources: Scope<Number>,
    pub has_trunks: bool,
}

#[derive(Clone, Debug)]
pub struct Scope<T>(BTreeMap<String, (Name, T)>);

impl<T> Default for Scope<T> {
    fn default() -> Self {
        Self(BTreeMap::new())
    }
}

impl<T> Scope<T> {
    pub fn declare(&mut self, entry: &Entry, value: T) -> Result<Name> {
        let name = new_name(&entry.key)?;
        match self.insert(name.clone(), value) {
            Some(_) => Err(repeated(entry)),
            None => Ok(name),
        }
    }

    /// Returns the earlier name that this one cannot be told from.
    pub fn insert(&mut self, name: Name, value: T) -> Option<Name> {
        self.0.insert(fold_name(&name), (name, value)).map(|(earlier, _)| earlier)
    }

    pub fn get(&self, name: &str) -> Option<&(Name, T)> {
        self.0.get(&fold_name(name.trim()))
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.0.values().map(|(name, _)| &**name)
    }

    pub fn resolve(&self, node: &Node, what: &str) -> Result<&(Name, T)> {
        let given = node.text()?;
        self.get(given).ok_or_else(|| {
            let help = match self.0.is_empty() {
                true => format!("The scenario declares no {what}; add this one."),
                false if what == "node" => suggest(given, self.names()),
                false => format!("{} Or declare this {what}.", suggest(given, self.names())),
            };
            node.fault(format!("unknown {what} `{given}`"), help)
        })
    }

    /// The spelling that a name was first given in.
    pub fn intern(&mut self, name: Name, value: T) -> &(Name, T) {
        self.0.entry(fold_name(&name)).or_insert((name, value))
    }
}

pub fn new_name(node: &Node) -> Result<Name> {
    const LONGEST: usize = 40;
    let name = node.text()?.trim();
    if fold_name(name).is_empty()
        || name.chars().count() > LONGEST
        || name.contains(char::is_control)
    {
        let help = format!("A name is one line of 1 to {LONGEST} characters, such as alice.");
        return Err(node.fault(format!("`{name}` cannot be a name"), help));
    }
    Ok(name.into())
}
