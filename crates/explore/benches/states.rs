//! States a second, for each example: `cargo bench -p caravan-explore`.

use std::{error::Error, fs, num::NonZeroUsize, path::Path, thread, time::Instant};

use caravan_explore::{Options, Report, Search};

fn main() -> Result<(), Box<dyn Error>> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../static/examples");
    let paths = fs::read_dir(folder)?.map(|entry| entry.map(|it| it.path()));
    let mut paths = paths.collect::<Result<Vec<_>, _>>()?;
    paths.sort();
    let cores = thread::available_parallelism()?;
    println!("example                  threads  states        ms  states/s  findings  complete");
    for path in paths {
        let text = fs::read_to_string(&path)?;
        for threads in [NonZeroUsize::MIN, cores] {
            let start = Instant::now();
            let mut search = Search::new(&text, Options::default())?;
            while search.advance_on(threads, 1024) {}
            let Report { states, findings, complete, .. } = search.report()?;
            let seconds = start.elapsed().as_secs_f64();
            let name = path.file_stem().unwrap_or_default().to_string_lossy();
            let (millis, rate) = (seconds * 1000.0, states as f64 / seconds);
            print!("{name:24}{threads:>8}{states:>8}{millis:>10.0}{rate:>10.0}");
            println!("{:>10}{complete:>10}", findings.len());
        }
    }
    Ok(())
}
