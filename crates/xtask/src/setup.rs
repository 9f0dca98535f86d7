//! Finding or installing each tool. Nothing is installed without a line that says so.

use std::{
    env,
    ffi::OsString,
    path::{Path, PathBuf},
};

use anyhow::{Context, Result, bail};
use which::which;
use xshell::{Shell, cmd};

use crate::wasm_std;

pub const WASM: &str = "wasm32-unknown-unknown";

/// What a command's environment needs beyond the user's own.
pub type Variables = Vec<(&'static str, OsString)>;

struct Tool {
    package: &'static str,
    binary: &'static str,
    version: &'static str,
    options: &'static [&'static str],
    minutes: u32,
}

const TOOLS: [Tool; 2] = [
    // Its version must be that of the wasm-bindgen crate.
    Tool {
        package: "wasm-bindgen-cli",
        binary: "wasm-bindgen",
        version: "0.2.130",
        options: &[],
        minutes: 2,
    },
    Tool {
        package: "trunk",
        binary: "trunk",
        version: "0.21.14",
        options: &["--locked"],
        minutes: 6,
    },
];

pub fn announce(what: &str) {
    eprintln!("\n==> Installing {what}");
}

/// Outside the checkout, so that another clone finds it.
pub fn cache() -> Result<PathBuf> {
    let root = env::var_os("XDG_CACHE_HOME")
        .map(PathBuf::from)
        .or(env::home_dir().map(|home| home.join(".cache")));
    Ok(root.context("there is no home folder; set XDG_CACHE_HOME")?.join("caravan"))
}

/// The WebAssembly target, Trunk and wasm-bindgen.
pub fn page_tools(sh: &Shell) -> Result<Variables> {
    for tool in TOOLS {
        if let Some(folder) = tool.install(sh)? {
            sh.set_var("PATH", path_with(sh, folder)?);
        }
    }
    // The target's own PATH, if it has one, comes later and so wins.
    let path = sh.var_os("PATH").filter(|path| Some(path) != env::var_os("PATH").as_ref());
    Ok(path.map(|path| ("PATH", path)).into_iter().chain(wasm_target(sh)?).collect())
}

pub fn path_with(sh: &Shell, first: PathBuf) -> Result<OsString> {
    let path = sh.var_os("PATH").unwrap_or_default();
    Ok(env::join_paths([first].into_iter().chain(env::split_paths(&path)))?)
}

pub fn wasm_target(sh: &Shell) -> Result<Variables> {
    if env::var_os("CARAVAN_BUILD_STD").is_some() {
        return wasm_std::provide(sh);
    }
    let libraries = cmd!(sh, "rustc --print target-libdir --target {WASM}").read()?;
    if Path::new(&libraries).exists() {
        return Ok(Variables::new());
    }
    if !wasm_std::is_built(sh) {
        announce("Rust's WebAssembly target, with rustup");
        if cmd!(sh, "rustup target add {WASM}").run().is_ok() {
            return Ok(Variables::new());
        }
    }
    wasm_std::provide(sh)
}

impl Tool {
    /// Returns a folder to put first on PATH, if one is needed. The tool goes where cargo puts
    /// tools, unless another version is there: that one is left alone.
    fn install(&self, sh: &Shell) -> Result<Option<PathBuf>> {
        let Self { package, binary, version, options, minutes } = *self;
        let fits = |program: &Path| {
            cmd!(sh, "{program} --version")
                .read()
                .is_ok_and(|it| it.split_whitespace().any(|word| word == version))
        };
        let existing = which(binary).ok();
        if existing.as_deref().is_some_and(fits) {
            return Ok(None);
        }
        let root = cache()?.join(format!("{package}-{version}"));
        if fits(&root.join("bin").join(binary)) {
            return Ok(Some(root.join("bin")));
        }
        let root = existing.map(|_| root);
        let place =
            root.as_ref().map_or("cargo's bin folder".into(), |root| root.display().to_string());
        announce(&format!(
            "{package} {version} into {place}, once (about {minutes} minutes on two cores)"
        ));
        let root_option = root.iter().flat_map(|root| [Path::new("--root"), root]);
        // Unoptimised, it builds in a fraction of the time and is still quick enough.
        let profile = [("OPT_LEVEL", "0"), ("LTO", "false"), ("CODEGEN_UNITS", "16")];
        cmd!(sh, "cargo install {package} --version {version} {options...} {root_option...}")
            .envs(profile.map(|(name, value)| (format!("CARGO_PROFILE_RELEASE_{name}"), value)))
            .run()?;
        Ok(root.map(|root| root.join("bin")))
    }
}

pub fn is_debian(sh: &Shell) -> bool {
    sh.read_file("/etc/os-release")
        .is_ok_and(|release| release.lines().any(|line| line == "ID=debian"))
}

pub fn apt_install(sh: &Shell, packages: &[&str]) -> Result<()> {
    announce(&format!("Debian's {}", packages.join(", ")));
    let elevate = if cmd!(sh, "id -u").read()? == "0" { "env" } else { "sudo" };
    // Progress goes to standard error, since `env` prints its result to standard output.
    let script = format!(
        "exec 1>&2; apt-get update && DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends {}",
        packages.join(" ")
    );
    Ok(cmd!(sh, "{elevate} sh -c {script}").run()?)
}

/// Puts a Node.js that Playwright accepts on the shell's PATH. Debian 12's is too old.
fn node(sh: &Shell) -> Result<()> {
    const OLDEST: u32 = 20;
    if which("npm").is_err() {
        if !is_debian(sh) {
            bail!("the editor and the tests need Node.js and npm; install them and run this again");
        }
        apt_install(sh, &["nodejs", "npm"])?;
    }
    let version = cmd!(sh, "node --version").read()?;
    let major = version.trim_start_matches('v').split('.').next().and_then(|it| it.parse().ok());
    if major >= Some(OLDEST) {
        return Ok(());
    }
    let (root, package) = (cache()?.join(format!("node-{OLDEST}")), format!("node@{OLDEST}"));
    let bin = root.join("node_modules/.bin");
    if !bin.join("node").exists() {
        announce(&format!("Node.js {OLDEST} into {}", root.display()));
        cmd!(sh, "npm install --no-audit --no-fund --prefix {root} {package}").run()?;
    }
    sh.set_var("PATH", path_with(sh, bin)?);
    Ok(())
}

pub fn node_packages(sh: &Shell) -> Result<()> {
    node(sh)?;
    let modified =
        |path: &str| sh.current_dir().join(path).metadata().and_then(|it| it.modified()).ok();
    if modified("node_modules/.package-lock.json") < modified("package-lock.json") {
        announce("the packages of package.json into node_modules");
        cmd!(sh, "npm ci --ignore-scripts --no-audit --no-fund").run()?;
    }
    Ok(())
}

/// Tells later commands, by `variable`, where a browser is. Returns whether there is one.
fn find_browser(sh: &Shell, variable: &str, commands: &[&str], debian: &str) -> Result<bool> {
    let find = || {
        let on_path = || commands.iter().find_map(|name| which(name).ok());
        sh.var_os(variable).map(PathBuf::from).or_else(on_path)
    };
    if find().is_none() && is_debian(sh) {
        apt_install(sh, &[debian])?;
    }
    Ok(find().map(|path| sh.set_var(variable, path)).is_some())
}

pub fn chromium(sh: &Shell) -> Result<()> {
    let commands = ["chromium", "chromium-browser", "google-chrome"];
    if !find_browser(sh, "CARAVAN_CHROMIUM", &commands, "chromium")? {
        announce("Playwright's Chromium, unless it is there already");
        cmd!(sh, "npx playwright install chromium").run()?;
    }
    Ok(())
}

/// SVG exports are laid out for the widths of Arial, and their test measures them.
pub fn fonts(sh: &Shell) -> Result<()> {
    if is_debian(sh) && !Path::new("/usr/share/fonts/truetype/liberation").exists() {
        apt_install(sh, &["fonts-liberation"])?;
    }
    Ok(())
}

pub fn firefox(sh: &Shell) -> Result<()> {
    if !find_browser(sh, "CARAVAN_FIREFOX", &["firefox", "firefox-esr"], "firefox-esr")? {
        eprintln!("No Firefox is on PATH or in CARAVAN_FIREFOX, so its test is skipped.");
    }
    Ok(())
}
