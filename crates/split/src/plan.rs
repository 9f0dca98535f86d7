//! Which functions go where. Two readings of one file agree on their indices.

use std::collections::BTreeSet;

use walrus::{
    ConstExpr, ElementItems, ExportItem, FunctionId, FunctionKind, Module,
    ir::{Visitor, dfs_in_order},
};

/// A function of so few instructions is hardly larger than its stub would be.
const TINY: u64 = 24;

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
    /// `ran` has a byte for each function, which is 0 unless a first visit runs it.
    pub fn new(module: &Module, ran: &[u8]) -> Self {
        let mut plan = Self { first: BTreeSet::new(), entries: BTreeSet::new() };
        let mut pending = roots(module);
        while let Some(id) = pending.pop() {
            let has_run = ran.get(id.index()).is_some_and(|it| *it != 0);
            match &module.funcs.get(id).kind {
                _ if plan.first.contains(&id.index()) => {}
                FunctionKind::Local(body) if has_run || body.size() <= TINY => {
                    plan.first.insert(id.index());
                    dfs_in_order(&mut Callees(&mut pending), body, body.entry_block());
                }
                FunctionKind::Local(_) => drop(plan.entries.insert(id.index())),
                _ => drop(plan.first.insert(id.index())),
            }
        }
        plan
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
            let function =
                |it: &ConstExpr| if let ConstExpr::RefFunc(id) = it { Some(*id) } else { None };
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
