//! The verdicts of `check` as JUnit XML, with one test case for each file.

use std::io::{self, Write};

use crate::check::{Checked, Verdict};

pub fn write(files: &[Checked], out: &mut dyn Write) -> io::Result<()> {
    let count = |is: fn(&Verdict) -> bool| files.iter().filter(|it| is(&it.verdict)).count();
    let totals = format!(
        r#"name="caravan" tests="{}" failures="{}" errors="{}" time="{:.3}""#,
        files.len(),
        count(|it| matches!(it, Verdict::Failed { .. })),
        count(|it| matches!(it, Verdict::Invalid(_))),
        files.iter().fold(0.0, |sum, it| sum + it.time.as_secs_f64()),
    );
    writeln!(out, r#"<?xml version="1.0" encoding="UTF-8"?>"#)?;
    writeln!(out, "<testsuites {totals}>\n  <testsuite {totals}>")?;
    for Checked { name, verdict, time } in files {
        let (name, time) = (escape(name), time.as_secs_f64());
        write!(
            out,
            r#"    <testcase classname="caravan" name="{name}" file="{name}" time="{time:.3}">"#
        )?;
        match verdict {
            Verdict::Passed(None) => Ok(()),
            Verdict::Passed(Some(remark)) => write!(out, "<system-out>{remark}</system-out>"),
            Verdict::Failed { cause, details } => problem(out, "failure", cause, details),
            Verdict::Invalid(error) => {
                let cause = error.0.lines().next().unwrap_or_default();
                problem(out, "error", cause.trim_start_matches([' ', '×']), &error.0)
            }
        }?;
        writeln!(out, "</testcase>")?;
    }
    writeln!(out, "  </testsuite>\n</testsuites>")
}

fn problem(out: &mut dyn Write, element: &str, cause: &str, details: &str) -> io::Result<()> {
    write!(out, r#"<{element} message="{}">{}</{element}>"#, escape(cause), escape(details))
}

fn escape(text: &str) -> String {
    let is_forbidden =
        |c: char| (c.is_control() && c != '\n') || matches!(c, '\u{fffe}' | '\u{ffff}');
    let text = text.replace(is_forbidden, " ").replace('&', "&amp;");
    text.replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}
