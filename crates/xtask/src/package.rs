//! What people install: the page as an npm package, and the command line as source.

use std::{env, path::Path};

use anyhow::Result;
use xshell::{Shell, cmd};

const FOLDER: &str = "target/package";

/// npm runs this before it packs, from a checkout or a git URL. It also does when it has only
/// installed this checkout's own dependencies, and then there is nothing to do.
pub fn prepare(sh: &Shell) -> Result<()> {
    let start = env::var_os("INIT_CWD").and_then(|it| Path::new(&it).canonicalize().ok());
    let root = sh.current_dir().canonicalize()?;
    let is_packing = env::var("npm_command").is_ok_and(|it| it == "pack");
    if start.is_some_and(|it| it.starts_with(root)) && !is_packing {
        return Ok(());
    }
    crate::build(sh)?;
    Ok(cmd!(sh, "npm run --silent server").run()?)
}

pub fn write(sh: &Shell) -> Result<()> {
    crate::setup::node_packages(sh)?;
    sh.create_dir(FOLDER)?;
    cmd!(sh, "npm pack --loglevel warn --pack-destination {FOLDER}").run()?;
    let name = concat!("caravan-", env!("CARGO_PKG_VERSION"));
    Ok(cmd!(sh, "git archive --prefix {name}/ --output {FOLDER}/{name}-source.tar.gz HEAD")
        .run()?)
}
