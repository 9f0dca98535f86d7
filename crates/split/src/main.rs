//! Cuts the page's WebAssembly in two, so that a first visit waits only for what it needs.
//!
//! The rest shares the memory, tables and globals of the first part. A call into it goes through a
//! stub that has it loaded if need be, so where the cut lies changes the speed and never the result.

mod count;
mod first;
mod plan;
mod rest;

use std::{env, fs};

use anyhow::{Context, Result, bail};
use walrus::{Module, ModuleConfig};

use crate::plan::Plan;

const USAGE: &str = "usage: caravan-split count PAGE.wasm COUNTING.wasm
       caravan-split cut PAGE.wasm RAN FIRST.wasm REST.wasm";

fn read(path: &str) -> Result<Module> {
    let mut config = ModuleConfig::new();
    config.generate_name_section(false).generate_producers_section(false);
    config.parse_file(path).with_context(|| format!("cannot read {path}"))
}

fn main() -> Result<()> {
    let arguments: Vec<String> = env::args().skip(1).collect();
    match arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["count", page, counting] => {
            let mut module = read(page)?;
            count::instrument(&mut module);
            module.emit_wasm_file(counting)
        }
        ["cut", page, ran, first_path, rest_path] => {
            let (mut first, mut rest) = (read(page)?, read(page)?);
            let plan = Plan::new(&first, &fs::read(ran)?);
            let borrowed = rest::cut(&mut rest, &plan);
            first::cut(&mut first, &plan, &borrowed);
            first.emit_wasm_file(first_path)?;
            rest.emit_wasm_file(rest_path)
        }
        _ => bail!("{USAGE}"),
    }
}
