//! The first part: each entry into the rest becomes a stub, and what the rest borrows is exported.

use std::collections::BTreeSet;

use walrus::{
    ExportItem, FunctionBuilder, FunctionId, FunctionKind, Module, RefType, TableId, passes::gc,
};

use crate::plan::{ENTRIES, Plan, loan};

pub fn cut(module: &mut Module, plan: &Plan, borrowed: &BTreeSet<String>) {
    let mut items: Vec<(String, ExportItem)> = Vec::new();
    items.extend(module.funcs.iter().map(|it| (loan('f', it.id().index()), it.id().into())));
    items.extend(module.memories.iter().map(|it| (loan('m', it.id().index()), it.id().into())));
    items.extend(module.tables.iter().map(|it| (loan('t', it.id().index()), it.id().into())));
    items.extend(module.globals.iter().map(|it| (loan('g', it.id().index()), it.id().into())));
    for (name, item) in items.into_iter().filter(|it| borrowed.contains(&it.0)) {
        module.exports.add(&name, item);
    }

    let ids = module.funcs.iter().map(|it| it.id());
    let entries: Vec<_> = ids.filter(|id| plan.entries.contains(&id.index())).collect();
    let table = module.tables.add_local(false, entries.len() as u64, None, RefType::FUNCREF);
    module.exports.add(ENTRIES, table);
    let ensure = ensure_loaded(module, table);
    for (slot, id) in (0..).zip(entries) {
        let ty = module.funcs.get(id).ty();
        let (params, results) = module.types.params_results(ty);
        let (params, results) = (params.to_vec(), results.to_vec());
        let args: Vec<_> = params.iter().map(|it| module.locals.add(*it)).collect();
        let mut stub = FunctionBuilder::new(&mut module.types, &params, &results);
        let mut body = stub.func_body();
        body.call(ensure);
        for arg in &args {
            body.local_get(*arg);
        }
        body.i32_const(slot).call_indirect(ty, table);
        module.funcs.get_mut(id).kind = FunctionKind::Local(stub.local_func(args));
    }
    gc::run(module);
}

/// Calls the page's `split.load` while the table is still empty.
fn ensure_loaded(module: &mut Module, table: TableId) -> FunctionId {
    let ty = module.types.add(&[], &[]);
    let (load, _) = module.add_import_func("split", "load", ty);
    let mut ensure = FunctionBuilder::new(&mut module.types, &[], &[]);
    ensure.func_body().i32_const(0).table_get(table).ref_is_null().if_else(
        None,
        |then| {
            then.call(load);
        },
        |_| {},
    );
    ensure.finish(Vec::new(), &mut module.funcs)
}
