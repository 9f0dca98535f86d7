//! Mermaid: a sequence diagram for a ladder, and a flowchart for a state model.

use super::{
    Document,
    ink::Ink,
    prose,
    rungs::{Mark, Rungs},
    standing::{Standing, Visit},
};
use crate::bcsm::Passage;

fn code(code: u32) -> String {
    format!("#{code};")
}

fn escape(text: &str, room: u8, marks: &str) -> String {
    let lines = prose::wrap_characters(text, room);
    let lines = lines.iter().map(|line| prose::encode(line, marks, code));
    let text = lines.collect::<Vec<_>>().join("<br>");
    // Nothing at all would be a syntax error.
    if text.is_empty() { "#160;".into() } else { text }
}

fn in_sequence(text: &str, room: u8) -> String {
    escape(text, room, "()+?!.-_/'")
}

/// A flowchart's labels are Markdown, in which even `1.` and `www.` mean something.
fn in_flowchart(text: &str) -> String {
    // Line breaks, formulas, icons and placeholders are sought after the codes are decoded, so an
    // invisible word joiner breaks them up.
    let openers = ['\\', '$', ':', 'ﬂ', '¶'].map(|it| code(it.into()));
    let text = escape(text, 70, "_");
    openers.iter().fold(text, |text, it| text.replace(it, &format!("{it}#8288;")))
}

pub fn ladder(document: &Document, rungs: &Rungs) -> String {
    let mut out = vec!["sequenceDiagram".to_owned()];
    let title = document.title.map(prose::line).filter(|it| !it.is_empty());
    out.extend(title.map(|it| format!("title {}", in_sequence(&it, 200).replace("<br>", " "))));
    let columns = &rungs.ladder.columns;
    for (number, column) in columns.iter().enumerate() {
        let (name, role) = (in_sequence(&column.name, 60), in_sequence(rungs.role(column), 60));
        out.push(format!("participant n{number} as {name}<br>{role}"));
    }
    if columns.is_empty() {
        out.push(format!("participant n0 as {}", Rungs::EMPTY));
    }
    let over = |from: usize, to: usize| match from == to {
        true => format!("Note over n{from}"),
        false => format!("Note over n{},n{}", from.min(to), from.max(to)),
    };
    // A note over several columns is as wide as they are, whatever it holds.
    let room = |span: usize| if span == 0 { 40 } else { 26 * span.min(4) as u8 };
    let last = columns.len().saturating_sub(1);
    let story = document.description.filter(|it| !prose::lines(it).is_empty());
    out.extend(story.map(|it| format!("{}: {}", over(0, last), in_sequence(it, room(last)))));
    for rung in &rungs.rungs {
        let (from, to) = (rung.row.from, rung.row.to);
        out.extend(rung.time.as_ref().map(|time| format!("Note left of n0: {time}")));
        out.push(match rung.mark {
            Mark::Flow(_) => format!("n{from}->>n{to}: {}", in_sequence(&rung.label('\n'), 48)),
            _ => format!("{}: {}", over(from, to), in_sequence(&rung.label('\n'), 40)),
        });
        for note in &rung.notes {
            out.push(format!("{}: {}", over(from, to), in_sequence(note, room(from.abs_diff(to)))));
        }
    }
    out.join("\n    ") + "\n"
}

fn define_class(name: &str, inks: [Ink; 3]) -> String {
    let [fill, stroke, text] = inks.map(Ink::light);
    format!("classDef {name} fill:{fill},stroke:{stroke},color:{text}")
}

pub fn bcsm(document: &Document, standing: &Standing) -> String {
    let (caption, control) = (standing.caption(), standing.control());
    let heading = [document.title, document.description, Some(&caption), Some(&control)];
    let heading: Vec<_> = heading.into_iter().flatten().map(in_flowchart).collect();
    let mut out = vec![
        "---\nconfig:\n  flowchart: {wrappingWidth: 700}\n---\nflowchart TD".to_owned(),
        "classDef heading fill:none,stroke:none".into(),
        define_class("ahead", [Ink::Surface, Ink::StrongLine, Ink::Muted]),
        define_class("visited", [Ink::Highlight, Ink::Cap, Ink::Text]),
        define_class("current", [Ink::Cap, Ink::Cap, Ink::Surface]),
        format!("heading[\"{}\"]:::heading", heading.join("<br>")),
    ];
    for (number, stop) in standing.stops.iter().enumerate() {
        let arming = stop.arming().map(|it| format!("<br>{it}")).unwrap_or_default();
        let label = format!("\"{}{arming}\"", stop.place.point.name());
        let shape = if stop.is_dp() { format!("([{label}])") } else { format!("[{label}]") };
        let class = match stop.visit {
            Visit::Never => "ahead",
            Visit::Past => "visited",
            Visit::Current => "current",
        };
        out.push(format!("p{number}{shape}:::{class}"));
    }
    out.push("heading ~~~ p0".into());
    out.extend(standing.links().map(|(from, to, stroke)| match stroke.passage {
        Passage::Untaken => format!("p{from} -.-> p{to}"),
        Passage::Taken | Passage::Unusual => format!("p{from} ==> p{to}"),
    }));
    out.join("\n    ") + "\n"
}
