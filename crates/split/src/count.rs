//! A copy of the page that notes which functions run: one byte for each, in a memory of its own.

use walrus::{
    Module,
    ir::{Const, MemArg, Store, StoreKind, Value},
};

const PAGE_SIZE: usize = 1 << 16;

pub fn instrument(module: &mut Module) {
    let pages = module.funcs.iter().count().div_ceil(PAGE_SIZE) as u64;
    let memory = module.memories.add_local(false, false, pages, None, None);
    module.exports.add("ran", memory);
    for (id, function) in module.funcs.iter_local_mut() {
        let store = Store {
            memory,
            kind: StoreKind::I32_8 { atomic: false },
            arg: MemArg { align: 1, offset: 0 },
        };
        let mut body = function.builder_mut().func_body();
        body.instr_at(0, Const { value: Value::I32(id.index() as i32) });
        body.instr_at(1, Const { value: Value::I32(1) });
        body.instr_at(2, store);
    }
}
