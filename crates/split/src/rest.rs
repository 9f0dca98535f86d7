//! The second part: it imports what stays in the first, and fills the table of entries.

use std::collections::BTreeSet;

use walrus::{
    ConstExpr, ElementItems, ElementKind, FunctionKind, GlobalKind, ImportedFunction, Module,
    RefType, ir::Value, passes::gc,
};

use crate::plan::{ENTRIES, Plan, loan};

macro_rules! clear {
    ($($list:expr),*) => {$(
        for id in $list.iter().map(|it| it.id()).collect::<Vec<_>>() {
            $list.delete(id);
        }
    )*};
}

/// Returns the names of its imports.
pub fn cut(module: &mut Module, plan: &Plan) -> BTreeSet<String> {
    clear!(module.imports, module.exports, module.elements, module.data);
    module.start = None;
    let imports = &mut module.imports;
    for function in module.funcs.iter_mut().filter(|it| plan.first.contains(&it.id().index())) {
        let import = imports.add("", &loan('f', function.id().index()), function.id());
        function.kind = FunctionKind::Import(ImportedFunction { import, ty: function.ty() });
    }
    for memory in module.memories.iter_mut() {
        memory.import = Some(imports.add("", &loan('m', memory.id().index()), memory.id()));
        memory.data_segments.clear();
    }
    for table in module.tables.iter_mut() {
        table.import = Some(imports.add("", &loan('t', table.id().index()), table.id()));
        table.elem_segments.clear();
    }
    for id in module.globals.iter().map(|it| it.id()).collect::<Vec<_>>() {
        let import = imports.add("", &loan('g', id.index()), id);
        module.globals.get_mut(id).kind = GlobalKind::Import(import);
    }

    let ids = module.funcs.iter().map(|it| it.id());
    let entries: Vec<_> = ids.filter(|id| plan.entries.contains(&id.index())).collect();
    let length = entries.len() as u64;
    let (table, _) = module.add_import_table("", ENTRIES, false, length, None, RefType::FUNCREF);
    let place = ElementKind::Active { table, offset: ConstExpr::Value(Value::I32(0)) };
    let element = module.elements.add(place, ElementItems::Functions(entries));
    module.tables.get_mut(table).elem_segments.insert(element);
    gc::run(module);
    module.imports.iter().map(|it| it.name.clone()).collect()
}
