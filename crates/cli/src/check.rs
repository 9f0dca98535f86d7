use std::{
    path::{Path, PathBuf},
    process::ExitCode,
};

use caravan_diagram::describe;
use walkdir::{DirEntry, WalkDir};

use crate::{
    INVALID,
    files::{Error, Output, Source, complain, display},
};

pub fn check(paths: &[PathBuf], output: Output) -> Result<ExitCode, Error> {
    let mut files = Vec::new();
    for path in paths {
        files.extend(scenarios_in(path)?);
    }
    files.iter().try_for_each(|file| output.refuse_to_overwrite(file))?;
    let mut report = Vec::new();
    let (mut passed, mut invalid) = (0, false);
    for file in &files {
        match check_file(file) {
            Ok(Verdict::Passed(line)) => {
                passed += 1;
                report.push(line);
            }
            Ok(Verdict::Failed(lines)) => report.extend(lines),
            Err(error) => {
                invalid = true;
                complain(&error);
                report.push(format!("INVALID {}", display(file)));
            }
        }
    }
    let failed = files.len() - passed;
    report.push(format!("{passed} passed, {failed} failed"));
    output.write(|out| writeln!(out, "{}", report.join("\n")))?;
    Ok(ExitCode::from(if invalid { INVALID } else { u8::from(failed > 0) }))
}

fn scenarios_in(path: &Path) -> Result<Vec<PathBuf>, Error> {
    if !path.is_dir() {
        return Ok(vec![path.into()]);
    }
    let is_scenario = |file: &Path| {
        let extension = file.extension().unwrap_or_default();
        file.is_file()
            && ["yaml", "yml", "json"].iter().any(|it| extension.eq_ignore_ascii_case(it))
    };
    let mut files = Vec::new();
    // Such as .github, and the ._ files that macOS leaves beside each file in an archive.
    let is_hidden = |entry: &DirEntry| {
        entry.depth() > 0 && entry.file_name().as_encoded_bytes().starts_with(b".")
    };
    for entry in
        WalkDir::new(path).sort_by_file_name().into_iter().filter_entry(|it| !is_hidden(it))
    {
        let entry =
            entry.map_err(|error| Error(error.to_string().replace(char::is_control, "?")))?;
        files.extend(Some(entry.into_path()).filter(|file| is_scenario(file)));
    }
    if files.is_empty() {
        return Err(Error(format!(
            "{}: this folder has no .yaml, .yml or .json file",
            display(path)
        )));
    }
    Ok(files)
}

enum Verdict {
    Passed(String),
    Failed(Vec<String>),
}

fn check_file(file: &Path) -> Result<Verdict, Error> {
    let source = Source::read(file)?;
    let scenario = source.parse()?;
    let run = scenario.run();
    let quote = |index: usize| {
        let record = run.records.get(index)?;
        let words = describe(&record.body).replace(char::is_control, " ");
        Some(format!("        {}  {words}", record.at.timestamp()))
    };
    let mut lines = Vec::new();
    for failure in scenario.check(&run, &source.text) {
        lines.push(source.show(&failure.diagnostic));
        lines.extend(failure.record.and_then(quote));
    }
    if lines.is_empty() {
        let note = match (run.halted, scenario.has_expectations()) {
            (true, _) => " (a limit stopped the run)",
            (_, false) => " (it has no expectations)",
            _ => "",
        };
        return Ok(Verdict::Passed(format!("ok      {}{note}", source.name)));
    }
    lines.insert(0, format!("FAILED  {}", source.name));
    Ok(Verdict::Failed(lines))
}
