//! PlantUML: a sequence diagram for a ladder, and a state diagram for a state model.

use caravan_model::record::Severity;

use super::{
    Document,
    ink::Ink,
    prose,
    rungs::{Mark, Rungs},
    standing::{Standing, Visit},
};
use crate::bcsm::Passage;

/// All of a text stays on the line of its command, since the preprocessor obeys a line's start.
fn escape(text: &str, room: u8) -> String {
    let lines = prose::wrap_characters(text, room);
    let code = |code| match char::from_u32(code) {
        // Nothing out here is syntax, and older versions read only four digits.
        Some(c) if code > 0xffff => c.into(),
        _ => format!("<U+{code:04X}>"),
    };
    let lines = lines.iter().map(|line| prose::encode(line, "()+?.-_/':", code));
    let text = lines.collect::<Vec<_>>().join("\\n");
    if text.is_empty() { "<U+00A0>".into() } else { text }
}

/// `subtitle` has the lines that follow the title.
fn begin(document: &Document, subtitle: &[&str]) -> Vec<String> {
    let mut out = vec!["@startuml".to_owned(), "skinparam shadowing false".into()];
    let title: Vec<_> = document.title.iter().chain(subtitle).map(|it| escape(it, 80)).collect();
    out.extend((!title.is_empty()).then(|| format!("title {}", title.join("\\n"))));
    out.extend(document.description.map(|it| format!("caption {}", escape(it, 100))));
    out
}

fn end(out: Vec<String>) -> String {
    out.join("\n") + "\n@enduml\n"
}

pub fn ladder(document: &Document, rungs: &Rungs) -> String {
    let mut out = begin(document, &[]);
    for (number, column) in rungs.ladder.columns.iter().enumerate() {
        let (name, role) = (escape(&column.name, 60), rungs.role(column));
        out.push(format!("participant \"{name}\\n{role}\" as n{number}"));
    }
    if rungs.rungs.is_empty() {
        out.push(format!("participant \"{}\" as n0", Rungs::EMPTY));
    }
    for rung in &rungs.rungs {
        let (from, to, label) = (rung.row.from, rung.row.to, escape(&rung.label('\n'), 48));
        out.extend(rung.time.as_ref().map(|time| format!("== {time} ==")));
        out.push(match rung.mark {
            Mark::Flow(family) => {
                format!("n{from} -[{}]> n{to} : {label}", Ink::of(family).light())
            }
            Mark::Dp => format!("hnote over n{from} {} : {label}", Ink::Highlight.light()),
            Mark::Finding(Severity::Error) => {
                format!("rnote over n{from} {} : {label}", Ink::StopWash.light())
            }
            Mark::Finding(_) => format!("rnote over n{from} {} : {label}", Ink::WarnWash.light()),
            _ => format!("rnote over n{from} {} : {label}", Ink::Sunken.light()),
        });
        let over = if from == to { format!("n{from}") } else { format!("n{from}, n{to}") };
        out.extend(rung.notes.iter().map(|it| format!("note over {over} : {}", escape(it, 60))));
    }
    end(out)
}

pub fn bcsm(document: &Document, standing: &Standing) -> String {
    let mut out = begin(document, &[&standing.caption(), &standing.control()]);
    out.push("hide empty description".into());
    for (number, stop) in standing.stops.iter().enumerate() {
        let colour = match stop.visit {
            Visit::Never => Ink::Surface.light(),
            Visit::Past => Ink::Highlight.light(),
            // PlantUML's text is black, which needs the paler of the two accents.
            Visit::Current => Ink::Cap.dark(),
        };
        let kind = if stop.is_dp() { "DP " } else { "" };
        out.push(format!("state \"{kind}{}\" as p{number} {colour}", stop.place.point.name()));
        out.extend(stop.arming().map(|it| format!("p{number} : {it}")));
    }
    out.extend(standing.links().map(|(from, to, stroke)| match stroke.passage {
        Passage::Untaken => format!("p{from} -[{}]-> p{to}", Ink::StrongLine.light()),
        Passage::Taken => format!("p{from} -[{},bold]-> p{to}", Ink::Cap.light()),
        Passage::Unusual => format!("p{from} -[{},dashed]-> p{to}", Ink::Cap.light()),
    }));
    end(out)
}
