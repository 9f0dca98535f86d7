//! Cuts the page's WebAssembly in two, so that a first visit waits only for what it needs.
//!
//! The rest shares the memory, tables and globals of the first part. A call into it goes through a
//! stub that has it loaded if need be, so where the cut lies changes the speed and never the result.

mod first;
mod plan;
mod rest;

use std::{env, fs};

use anyhow::{Context, Result, bail};
use walrus::{Module, ModuleConfig};

use crate::plan::Plan;

/// Names are read, and left out of what is written.
fn read(path: &str) -> Result<Module> {
    let mut config = ModuleConfig::new();
    config.generate_name_section(false).generate_producers_section(false);
    config.parse_file(path).with_context(|| format!("cannot read {path}"))
}

fn main() -> Result<()> {
    let paths: Vec<String> = env::args().skip(1).collect();
    let [page, rest_path, workers @ ..] = &paths[..] else {
        bail!("usage: caravan-split PAGE.wasm REST.wasm [WORKER.wasm...]");
    };
    let (mut first, mut rest) = (read(page)?, read(page)?);
    let plan = Plan::new(&first)?;
    let borrowed = rest::cut(&mut rest, &plan);
    first::cut(&mut first, &plan, &borrowed);
    fs::write(page, first.emit_wasm())?;
    fs::write(rest_path, rest.emit_wasm())?;
    // A worker only loses its names.
    workers.iter().try_for_each(|path| Ok(fs::write(path, read(path)?.emit_wasm())?))
}
