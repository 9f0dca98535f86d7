//! Measurements that need a process of their own. Each prints one number.

use std::{fs, hint::black_box};

use anyhow::{Context, Result, bail};
use caravan_explore::{Options, Search};
use caravan_scenario::Scenario;

use crate::work::{self, CALLS, Load};

pub fn answer(arguments: &[&str]) -> Result<f64> {
    let load = |callers: &str, at_once: &str, in_a_row: &str| -> Result<_> {
        Ok(Load {
            callers: callers.parse()?,
            at_once: at_once.parse()?,
            in_a_row: in_a_row.parse()?,
        })
    };
    match arguments {
        ["runs", runs] => records(runs.parse()?),
        ["states", file] => Ok(states(&fs::read_to_string(file)?)? as f64),
        ["seconds", callers, at_once, in_a_row] => seconds(load(callers, at_once, in_a_row)?),
        ["bytes", callers, at_once, in_a_row] => bytes(load(callers, at_once, in_a_row)?),
        _ => bail!("this benchmark takes no arguments"),
    }
}

/// For Callgrind to count.
fn records(runs: usize) -> Result<f64> {
    let scenario = Load { in_a_row: CALLS, ..Load::ONE }.verified()?;
    Ok((0..runs).map(|_| black_box(scenario.run()).records.len() as f64).sum())
}

/// A whole search with the default bounds, on one thread.
pub fn states(text: &str) -> Result<usize> {
    let mut search = Search::new(text, Options::default())?;
    while search.advance(1) {}
    Ok(search.report()?.states)
}

/// From the text to the trace. Only a process's first run pays for fresh memory at every size.
fn seconds(load: Load) -> Result<f64> {
    Load::ONE.verified()?;
    let text = load.text()?;
    work::seconds(1, || {
        black_box(Scenario::parse(&text)?.run());
        Ok(())
    })
}

/// How far the same work raises the peak of resident memory.
fn bytes(load: Load) -> Result<f64> {
    let peak = || -> Result<f64> {
        let status = fs::read_to_string("/proc/self/status")?;
        let line = status.lines().find_map(|it| it.strip_prefix("VmHWM:"));
        let kibibytes = line.and_then(|it| it.split_whitespace().next()).context("no VmHWM")?;
        Ok(kibibytes.parse::<f64>()? * 1024.0)
    };
    Load::ONE.verified()?;
    let before = peak()?;
    load.verified()?;
    Ok(peak()? - before)
}
