//! `cargo xtask`: installs what a command needs, then runs it.

mod package;
mod setup;
mod wasm_std;

use std::{env, path::Path};

use anyhow::{Result, bail};
use xshell::{Shell, cmd};

use crate::setup::WASM;

const USAGE: &str = "usage: cargo xtask COMMAND

  serve [TRUNK OPTIONS]  build the page and serve it at http://127.0.0.1:8080
  build                  write the static site to dist/
  package                write the npm package and the source archive to target/package/
  test                   run the tests: native, WebAssembly and browser
  lint                   run rustfmt, clippy, ESLint and the type checker
  bench                  measure the speed of the engine and the page beside their peers
  screenshot             take the README's picture
  env                    print the variables that plain trunk and cargo need, if any";

fn main() -> Result<()> {
    let arguments: Vec<String> = env::args().skip(1).collect();
    let sh = Shell::new()?;
    sh.change_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("../.."));
    match arguments.split_first().map(|(command, rest)| (command.as_str(), rest)) {
        Some(("serve", options)) => trunk(&sh, "serve", options),
        Some(("build", [])) => build(&sh),
        Some(("package", [])) => package::write(&sh),
        Some(("prepare", [])) => package::prepare(&sh),
        Some(("test", [])) => test(&sh),
        Some(("lint", [])) => lint(&sh),
        Some(("bench", [])) => bench(&sh),
        Some(("screenshot", [])) => {
            build(&sh)?;
            Ok(cmd!(sh, "npx jiti docs/screenshot.ts").run()?)
        }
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

/// Chromium shows the build which code a first visit runs, so that the rest can come later.
fn build(sh: &Shell) -> Result<()> {
    setup::node_packages(sh)?;
    setup::chromium(sh)?;
    let _split = sh.push_env("CARAVAN_SPLIT", "1");
    trunk(sh, "build", &[])
}

fn test(sh: &Shell) -> Result<()> {
    setup::node_packages(sh)?;
    let variables = setup::page_tools(sh)?;
    setup::firefox(sh)?;
    setup::fonts(sh)?;
    let tools =
        ["xtask", "caravan-split", "caravan-bench-engine"].map(|it| ["--exclude", it]).concat();
    cmd!(sh, "cargo test --locked --workspace {tools...}").run()?;
    cmd!(sh, "cargo test --locked --package caravan-wasm-tests --target {WASM}")
        .envs(variables)
        .run()?;
    build(sh)?;
    // The tests above have built it.
    let target = sh.var_os("CARGO_TARGET_DIR").unwrap_or("target".into());
    let cli = Path::new(&target).join("debug/caravan");
    Ok(cmd!(sh, "npx playwright test").env("CARAVAN_CLI", cli).run()?)
}

fn bench(sh: &Shell) -> Result<()> {
    build(sh)?;
    cmd!(sh, "cargo build --locked --package caravan-cli").run()?;
    let engine = cmd!(sh, "cargo run --locked --release --package caravan-bench-engine");
    engine.envs(setup::page_tools(sh)?).run()?;
    Ok(cmd!(sh, "npx jiti bench/page.ts").run()?)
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
        "caravan-explorer",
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
