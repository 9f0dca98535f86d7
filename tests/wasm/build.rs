//! A build script runs natively whatever the target, so this writes the native trace of every
//! example for the test to compare with.

use std::{env, error::Error, fmt::Write, fs, path::PathBuf};

use caravan_scenario::Scenario;

const EXAMPLES: &str = "../../static/examples";

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed={EXAMPLES}");
    let mut cases = String::new();
    for entry in fs::read_dir(EXAMPLES)? {
        let entry = entry?;
        let text = fs::read_to_string(entry.path())?;
        let mut trace = Vec::new();
        Scenario::parse(&text)?.run().write_json(&mut trace)?;
        writeln!(cases, "({:?}, {text:?}, {:?}),", entry.file_name(), String::from_utf8(trace)?)?;
    }
    Ok(fs::write(PathBuf::from(env::var("OUT_DIR")?).join("native.rs"), format!("&[{cases}]"))?)
}
