//! `cargo xtask`: installs what a command needs, then runs it.

mod setup;
mod wasm_std;

use std::{env, path::Path};

use anyhow::{Result, bail};
use xshell::{Shell, cmd};

use crate::setup::WASM;

const USAGE: &str = "usage: cargo xtask COMMAND

  serve [TRUNK OPTIONS]  build the page and serve it at http://127.0.0.1:8080
  build                  write the static site to dist/
  test                   run the tests: native, WebAssembly and browser
  lint                   run rustfmt, clippy, ESLint and the type checker
  env                    print the variables that plain trunk and cargo need, if any";

fn main() -> Result<()> {
    let arguments: Vec<String> = env::args().skip(1).collect();
    let sh = Shell::new()?;
    sh.change_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("../.."));
    match arguments.split_first().map(|(command, rest)| (command.as_str(), rest)) {
        Some(("serve", options)) => trunk(&sh, "serve", options),
        Some(("build", [])) => trunk(&sh, "build", &[]),
        Some(("test", [])) => test(&sh),
        Some(("lint", [])) => lint(&sh),
        Some(("env", [])) => {
            for (name, value) in setup::page_tools(&sh)? {
                println!("export {name}='{}'", value.to_string_lossy().replace('\'', r"'\''"));
            }
            Ok(())
        }
        _ => bail!("{USAGE}"),
    }
}

fn trunk(sh: &Shell, command: &str, options: &[String]) -> Result<()> {
    setup::node_packages(sh)?;
    let variables = setup::page_tools(sh)?;
    let trunk = cmd!(sh, "trunk {command} --release --skip-version-check {options...}");
    // Trunk takes NO_COLOR for a flag, and refuses the usual value of 1.
    Ok(trunk.envs(variables).env_remove("NO_COLOR").run()?)
}

fn test(sh: &Shell) -> Result<()> {
    setup::node_packages(sh)?;
    let variables = setup::page_tools(sh)?;
    let chromium = setup::chromium(sh)?;
    cmd!(sh, "cargo test --locked --workspace --exclude xtask").run()?;
    cmd!(sh, "cargo test --locked --package caravan-wasm-tests --target {WASM}")
        .envs(variables)
        .run()?;
    trunk(sh, "build", &[])?;
    cmd!(sh, "npx playwright test").envs(chromium.map(|path| ("CARAVAN_CHROMIUM", path))).run()?;
    Ok(())
}

fn lint(sh: &Shell) -> Result<()> {
    let variables = setup::wasm_target(sh)?;
    setup::node_packages(sh)?;
    cmd!(sh, "cargo fmt --all --check").run()?;
    cmd!(sh, "cargo clippy --locked --workspace --all-targets -- -D warnings").run()?;
    let packages = [
        "--package",
        "caravan-app",
        "--package",
        "caravan-worker",
        "--package",
        "caravan-wasm-tests",
    ];
    cmd!(sh, "cargo clippy --locked {packages...} --all-targets --target {WASM} -- -D warnings")
        .envs(variables)
        .run()?;
    cmd!(sh, "npx eslint --max-warnings 0").run()?;
    cmd!(sh, "npx tsc").run()?;
    Ok(())
}
