//! One line for each measure.

use std::{env, fs, path::Path};

use anyhow::{Context, Result};
use xshell::{Shell, cmd};

use crate::{
    probe,
    work::{self, CALLS, Load, PREPAID},
};

const PACKAGE: &str = env!("CARGO_PKG_NAME");
const MOST_INSTRUCTIONS: f64 = 200_000.0;
const MOST_FOR_WASM: f64 = 2.5;
const MOST_FOR_TEN_TIMES: f64 = 12.0;

pub fn print_all() -> Result<()> {
    let sh = Shell::new()?;
    sh.change_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("../.."));
    line(["measure", "ours", "peer", "ratio", "goal", "holds"]);
    instructions(&sh)?;
    web_assembly(&sh)?;
    growth(&sh, "calls in a row", 300, |in_a_row| Load { in_a_row, ..Load::ONE })?;
    growth(&sh, "calls at once", 300, |at_once| Load { callers: at_once, at_once, in_a_row: 1 })?;
    growth(&sh, "subscribers", 2000, |all| Load { callers: all / 2, ..Load::ONE })?;
    exploring()
}

fn line([measure, ours, peer, ratio, goal, holds]: [&str; 6]) {
    println!("{measure:<46} | {ours:>10} | {peer:>20} | {ratio:>5} | {goal:>8} | {holds}");
}

fn verdict(holds: bool) -> &'static str {
    if holds { "yes" } else { "NO" }
}

/// `peer` comes with the words that say what it is.
fn compare(measure: &str, ours: f64, peer: (f64, &str), most: f64, show: fn(f64) -> String) {
    let (ratio, peer) = (ours / peer.0, format!("{} {}", show(peer.0), peer.1));
    let (shown, goal) = (format!("{ratio:.2}"), format!("<= {most}"));
    line([measure, &show(ours), &peer, &shown, &goal, verdict(ratio <= most)]);
}

/// The difference between two processes leaves out starting, and reading the scenario.
fn instructions(sh: &Shell) -> Result<()> {
    let (me, folder) = (env::current_exe()?, sh.create_temp_dir()?);
    let file = folder.path().join("counts");
    let count = |runs: &str| -> Result<f64> {
        cmd!(sh, "valgrind -q --tool=callgrind --callgrind-out-file={file} {me} runs {runs}")
            .read()?;
        let counts = fs::read_to_string(&file)?;
        let total = counts.lines().find_map(|it| it.strip_prefix("summary: "));
        Ok(total.context("Callgrind wrote no summary")?.parse()?)
    };
    let each = (count("2")? - count("0")?) / (2 * CALLS) as f64;
    let (ours, goal) = (format!("{each:.0}"), format!("< {MOST_INSTRUCTIONS}"));
    let holds = verdict(each < MOST_INSTRUCTIONS);
    line(["prepaid call and trace, instructions", &ours, "-", "-", &goal, holds]);
    Ok(())
}

fn web_assembly(sh: &Shell) -> Result<()> {
    const TARGET: &str = "wasm32-unknown-unknown";
    let (cargo, folder) = (env::var("CARGO").unwrap_or("cargo".into()), sh.create_temp_dir()?);
    let (built, out) = (env::var("CARGO_TARGET_DIR").unwrap_or("target".into()), folder.path());
    cmd!(sh, "{cargo} build --quiet -p {PACKAGE} --profile web --target {TARGET}").quiet().run()?;
    cmd!(sh, "wasm-bindgen --target nodejs --out-dir {out} {built}/{TARGET}/web/{PACKAGE}.wasm")
        .read()?;
    let printed = cmd!(sh, "node {out}/{PACKAGE}.js").read()?;
    let wasm = printed.parse().context(printed)?;
    let native = (work::seconds_for_a_call()?, "native");
    let micros = |seconds| format!("{:.1} us", seconds * 1e6);
    compare("prepaid call and trace, time in wasm", wasm, native, MOST_FOR_WASM, micros);
    Ok(())
}

fn growth(sh: &Shell, what: &str, few: usize, load: fn(usize) -> Load) -> Result<()> {
    let me = env::current_exe()?;
    let least = |unit: &str, size: usize| {
        let Load { callers, at_once, in_a_row } = load(size);
        let load = &[callers, at_once, in_a_row].map(|it| it.to_string());
        (0..9).try_fold(f64::INFINITY, |least, _| -> Result<_> {
            Ok(least.min(cmd!(sh, "{me} {unit} {load...}").read()?.parse()?))
        })
    };
    let (many, peer) = (10 * few, format!("for {few}"));
    let both = |name, unit, show| -> Result<()> {
        let (ours, peer) = (least(unit, many)?, (least(unit, few)?, &*peer));
        compare(&format!("{many} {what}, {name}"), ours, peer, MOST_FOR_TEN_TIMES, show);
        Ok(())
    };
    both("time", "seconds", |seconds| format!("{:.1} ms", seconds * 1e3))?;
    both("memory", "bytes", |bytes| format!("{:.1} MB", bytes / 1e6))
}

fn exploring() -> Result<()> {
    let states = probe::states(PREPAID)?;
    let seconds = work::seconds(20, || probe::states(PREPAID).map(drop))?;
    let measure = format!("exploring prepaid ({states} states), states a second");
    line([&measure, &format!("{:.0}", states as f64 / seconds), "-", "-", "-", "-"]);
    Ok(())
}
