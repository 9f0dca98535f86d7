//! Every scenario in the README and the manual runs, and meets its expectations.
//!
//! A block that needs more than `caravan: 1` to be one has the fence `yaml fragment`.

#![allow(clippy::unwrap_used)]

use std::{fs, path::Path};

use assert_cmd::Command;

struct Block {
    line: usize,
    fence: String,
    text: String,
}

fn blocks(markdown: &str) -> Vec<Block> {
    let (mut blocks, mut lines) = (Vec::new(), (1..).zip(markdown.lines()));
    while let Some((line, opening)) = lines.next() {
        let rest = opening.trim_start();
        let fence = rest.trim_start_matches('`');
        let (indent, ticks) = (opening.len() - rest.len(), &rest[..rest.len() - fence.len()]);
        if ticks.len() >= 3 {
            let inside = lines.by_ref().map(|it| it.1).take_while(|it| it.trim() != ticks);
            let text = inside.map(|it| format!("{}\n", it.get(indent..).unwrap_or(""))).collect();
            blocks.push(Block { line, fence: fence.trim().to_lowercase(), text });
        }
    }
    blocks
}

/// What is wrong with a block, if it should be a scenario.
fn fault(Block { fence, text, .. }: &Block) -> Option<String> {
    let is_whole = text.lines().any(|it| it.starts_with("caravan:"));
    let scenario = match &**fence {
        _ if is_whole => text.clone(),
        "yaml" | "yml" => format!("caravan: 1\n{text}"),
        _ => return None,
    };
    let mut command = Command::new(env!("CARGO_BIN_EXE_caravan"));
    let output = command.args(["check", "-"]).write_stdin(scenario).output().unwrap();
    (!output.status.success())
        .then(|| String::from_utf8([output.stderr, output.stdout].concat()).unwrap())
}

#[test]
fn every_scenario_in_the_manual_runs() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let pages = fs::read_dir(root.join("docs")).unwrap().map(|it| it.unwrap().path());
    let pages = pages.filter(|it| it.extension().is_some_and(|it| it == "md"));
    let (mut faults, mut scenarios) = (Vec::new(), 0);
    for page in pages.chain([root.join("README.md")]) {
        for block in blocks(&fs::read_to_string(&page).unwrap()) {
            scenarios += usize::from(block.fence == "yaml");
            let place = format!("{}:{}", page.file_name().unwrap().display(), block.line);
            faults.extend(fault(&block).map(|fault| format!("{place}\n{fault}")));
        }
    }
    assert!(scenarios > 0);
    assert!(
        faults.is_empty(),
        "Mend these, or fence them as `yaml fragment`.\n\n{}",
        faults.join("\n")
    );
}

#[test]
fn only_a_marked_fragment_is_excused() {
    for (markdown, is_faulty) in [
        ("```yaml\nlines: {a: +441}\n```", false),
        ("```yaml\n- when: initialDP\n```", true),
        ("```yaml fragment\n- when: initialDP\n```", false),
        ("  ```yaml fragment\n  caravan: 1\n  expect: [in-order: continue]\n  ```", true),
    ] {
        assert_eq!(fault(&blocks(markdown)[0]).is_some(), is_faulty, "{markdown}");
    }
}
