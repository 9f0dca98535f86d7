//! Which functions go where. Two readings of one file agree on their indices.

use std::collections::BTreeSet;

use anyhow::{Result, bail};
use walrus::{
    ConstExpr, ElementItems, ExportItem, FunctionId, FunctionKind, Module,
    ir::{Visitor, dfs_in_order},
};

/// A function whose name has one of these lines in it can wait, and so can all that only it calls.
const LATER: &str = include_str!("later.txt");

/// The export of the table through which the first part calls the rest.
pub const ENTRIES: &str = "entries";

pub struct Plan {
    pub first: BTreeSet<usize>,
    /// The functions of the rest that the first part calls. Their order is that of the table.
    pub entries: BTreeSet<usize>,
}

struct Callees<'a>(&'a mut Vec<FunctionId>);

impl Visitor<'_> for Callees<'_> {
    fn visit_function_id(&mut self, function: &FunctionId) {
        self.0.push(*function);
    }
}

impl Plan {
    pub fn new(module: &Module) -> Result<Self> {
        let later = LATER.lines().filter(|it| !it.is_empty() && !it.starts_with('#'));
        let later: Vec<_> = later.collect();
        let names = || module.funcs.iter().filter_map(|it| it.name.as_deref());
        if let Some(stale) = later.iter().find(|part| !names().any(|name| name.contains(**part))) {
            bail!("no function has `{stale}` in its name; mend crates/split/src/later.txt");
        }
        let mut plan = Self { first: BTreeSet::new(), entries: BTreeSet::new() };
        let mut pending = roots(module);
        while let Some(id) = pending.pop() {
            let function = module.funcs.get(id);
            let name = function.name.as_deref().unwrap_or_default();
            match &function.kind {
                _ if plan.first.contains(&id.index()) => {}
                FunctionKind::Local(_) if later.iter().any(|part| name.contains(part)) => {
                    plan.entries.insert(id.index());
                }
                FunctionKind::Local(body) => {
                    plan.first.insert(id.index());
                    dfs_in_order(&mut Callees(&mut pending), body, body.entry_block());
                }
                _ => drop(plan.first.insert(id.index())),
            }
        }
        Ok(plan)
    }
}

/// What can be called other than by name, and the imports, which only the first part is given.
fn roots(module: &Module) -> Vec<FunctionId> {
    let exported = module.exports.iter().filter_map(|export| match export.item {
        ExportItem::Function(id) => Some(id),
        _ => None,
    });
    let in_tables = module.elements.iter().flat_map(|element| match &element.items {
        ElementItems::Functions(ids) => ids.clone(),
        ElementItems::Expressions(_, items) => {
            let function = |it: &ConstExpr| if let ConstExpr::RefFunc(id) = it { Some(*id) } else { None };
            items.iter().filter_map(function).collect()
        }
    });
    let imported = module.funcs.iter().filter(|it| matches!(it.kind, FunctionKind::Import(_)));
    exported.chain(in_tables).chain(module.start).chain(imported.map(|it| it.id())).collect()
}

/// The name under which the first part lends something to the rest.
pub fn loan(kind: char, index: usize) -> String {
    format!("{kind}{index:x}")
}
