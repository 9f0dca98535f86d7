//! The WebAssembly target where rustup cannot download it: Debian's Rust comes with the source of
//! the standard library, which is built once into a sysroot of its own.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};
use xshell::{Shell, cmd};

use crate::setup::{Variables, WASM, announce, apt_install, cache, is_debian, path_with};

const PACKAGES: [&str; 4] = ["rustc-web", "cargo-web", "rust-web-src", "rust-web-clippy"];
const DEBIAN_BIN: &str = "/usr/bin";

/// Keyed by the compiler's version, since no other can use it.
fn sysroot(sh: &Shell) -> Result<PathBuf> {
    let version = cmd!(sh, "{DEBIAN_BIN}/rustc --version").ignore_stderr().read()?;
    let number = version.split_whitespace().nth(1).context("rustc printed no version")?;
    Ok(cache()?.join(format!("sysroot-{number}")))
}

pub fn is_built(sh: &Shell) -> bool {
    sysroot(sh).is_ok_and(|it| it.exists())
}

pub fn provide(sh: &Shell) -> Result<Variables> {
    if !is_debian(sh) {
        bail!(
            "rustup could not add {WASM}. Check the network, or install that target with your system's packages"
        );
    }
    if !is_built(sh) {
        apt_install(sh, &PACKAGES)?;
    }
    let sysroot = sysroot(sh)?;
    let mut variables = vec![
        ("PATH", path_with(sh, DEBIAN_BIN.into())?),
        // Cargo run by rustup would otherwise hand its own compiler down.
        ("CARGO", Path::new(DEBIAN_BIN).join("cargo").into()),
        ("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER", linker(sh)?.into()),
    ];
    if !sysroot.exists() {
        build(sh, &sysroot, &variables)?;
    }
    let flags = format!("--sysroot {}", sysroot.display());
    variables.push(("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS", flags.into()));
    // Two compilers in one build folder would keep rebuilding each other's work.
    variables.push(("CARGO_TARGET_DIR", sh.current_dir().join("target/debian").into()));
    Ok(variables)
}

/// Debian's Rust has no linker for WebAssembly, and rustup's has.
fn linker(sh: &Shell) -> Result<PathBuf> {
    let rustc = cmd!(sh, "rustup which rustc").read()?;
    let libraries = cmd!(sh, "{rustc} --print target-libdir").read()?;
    Ok(Path::new(&libraries).with_file_name("bin").join("rust-lld"))
}

fn build(sh: &Shell, sysroot: &Path, variables: &Variables) -> Result<()> {
    announce(&format!(
        "the standard library for {WASM} into {}, once (about 2 minutes)",
        sysroot.display()
    ));
    let scratch = sh.create_temp_dir()?;
    let _inside = sh.push_dir(scratch.path());
    sh.write_file("Cargo.toml", "[package]\nname = \"empty\"\nedition = \"2024\"\n[workspace]\n")?;
    sh.write_file("src/lib.rs", "")?;
    cmd!(sh, "{DEBIAN_BIN}/cargo build --release -Zbuild-std=std,panic_abort,test --target {WASM} --target-dir target")
        .envs(variables.clone())
        .env("RUSTC_BOOTSTRAP", "1")
        .env("RUSTFLAGS", "-Cembed-bitcode=yes -Zforce-unstable-if-unmarked -Cpanic=abort")
        .run()?;
    // Renamed when it is whole, so that an interrupted build is not taken for a finished one.
    let partial = sysroot.with_file_name("partial-sysroot");
    let libraries = sh.create_dir(partial.join(format!("lib/rustlib/{WASM}/lib")))?;
    for file in sh.read_dir(format!("target/{WASM}/release/deps"))? {
        let name = file.file_name().unwrap_or_default().to_string_lossy();
        if (name.ends_with(".rlib") || name.ends_with(".rmeta")) && !name.starts_with("libempty") {
            sh.copy_file(&file, &libraries)?;
        }
    }
    Ok(std::fs::rename(partial, sysroot)?)
}
