//! Adding steps to a scenario without reading again those that it has.

use std::rc::Rc;

use caravan_model::{
    Duration, Name, same_name,
    step::{Action, Step},
};
use serde_json::Value;

use super::{
    line_end,
    lists::as_item,
    replace,
    steps::{next_step, step_lines},
    tree::to_value,
};
use crate::{
    Diagnostic, Judge, LARGEST_SCENARIO, Scenario, read,
    yaml::{self, Entry, Kind, Node, Style, WIDEST},
};

/// The sections that say what a step can name.
const SETTING: [&str; 6] =
    ["caravan", "networks", "subscribers", "lines", "announcements", "services"];

/// Where the steps stand in a text, and what it takes to read one more.
#[derive(Clone, Debug)]
pub struct StepList {
    setting: Rc<[Entry]>,
    /// Of the dashes, unless the list is in brackets.
    indent: Option<usize>,
    /// Where each step ends.
    ends: Vec<usize>,
    /// The last place that an alias refers to, which must stay.
    anchor: usize,
}

/// A text with other steps after the first few.
pub struct Sequel {
    pub text: String,
    pub list: StepList,
    pub steps: Vec<Step>,
    /// The same as data, for forms.
    pub written: Vec<Value>,
}

/// A scenario, and what else one reading of its text gives.
pub struct Reading {
    pub scenario: Scenario,
    pub judge: Judge,
    /// `None` if there are no steps, or they are laid out in a rare way.
    pub list: Option<StepList>,
}

impl Reading {
    pub fn new(text: &str) -> Result<Self, Diagnostic> {
        let document = yaml::parse(text).map_err(|fault| fault.locate(text))?;
        let scenario = read::scenario(&document).map_err(|fault| fault.locate(text))?;
        let (judge, list) = (Judge::new(&scenario, &document), StepList::new(text, document));
        Ok(Self { scenario, judge, list })
    }
}

impl StepList {
    fn new(text: &str, document: Node) -> Option<Self> {
        let list = document.child("steps")?;
        let items = list.items().ok()?;
        let before = text.get(..items.last()?.span.start)?;
        let indent = match list.style {
            Style::Flow => None,
            Style::Plain if text.matches('\r').count() == text.matches("\r\n").count() => {
                let lead = before.rsplit('\n').next()?;
                Some(lead.find('-').filter(|_| lead.trim_matches(' ') == "-")?)
            }
            _ => return None,
        };
        let end = |item: &Node| if indent.is_some() { line_end(text, item) } else { item.span.end };
        let ends = items.iter().map(end).collect();
        let anchor = last_anchor(&document, list.span.end);
        let Kind::Map(mut setting) = document.kind else { return None };
        setting.retain(|entry| SETTING.iter().any(|key| same_name(entry.name(), key)));
        Some(Self { setting: setting.into(), indent, ends, anchor })
    }

    /// What [`continue_steps`](super::continue_steps) and then [`push`](super::push) would make of
    /// `text`. `None` if only reading the whole can tell, as for a step with a mistake.
    pub fn continued(
        &self,
        text: &str,
        kept: usize,
        wait: Duration,
        act: Option<(&Name, &Action)>,
        step: Option<&Value>,
    ) -> Option<Sequel> {
        let mut lines = step_lines(wait, act);
        if let Some(line) = step.map(as_item) {
            // A long line is laid out anew.
            let fits = self.indent? + "- ".len() + line.len() <= WIDEST;
            lines.push(fits.then_some(line)?);
        }
        let ends = self.ends.get(..kept)?;
        let (cut, last) = (*ends.last()?, *self.ends.last()?);
        // What follows a block of text can change how it ends.
        let previous = ends.iter().nth_back(1).copied().unwrap_or(0);
        if self.anchor >= cut || text.get(previous..cut)?.contains(['|', '>']) {
            return None;
        }
        let (mut ends, mut added) = (ends.to_vec(), String::new());
        for line in &lines {
            added += &next_step(self.indent, line);
            ends.push(cut + added.len());
        }
        let items: Vec<_> = lines.iter().map(|it| yaml::parse(it).ok()).collect::<Option<_>>()?;
        let (written, steps) = (items.iter().map(to_value).collect(), self.read(items)?);
        let list = Self { ends, setting: self.setting.clone(), ..*self };
        let text = replace(text, cut..last, &added);
        (text.len() <= LARGEST_SCENARIO).then_some(Sequel { text, list, steps, written })
    }

    /// A step that adds a switch to the network, or a script to the services, needs all the others.
    fn read(&self, items: Vec<Node>) -> Option<Vec<Step>> {
        let node = |kind| Node { span: 0..0, kind, style: Style::Plain };
        let steps =
            Entry { key: node(Kind::Scalar("steps".into())), value: node(Kind::List(items)) };
        let entries = self.setting.iter().cloned().chain([steps]).collect();
        let Scenario { network, program, steps, .. } =
            read::scenario(&node(Kind::Map(entries))).ok()?;
        (network.switches.is_empty() && program.scripts.is_empty()).then_some(steps)
    }
}

/// The start of the last value before `end` that an alias stands for.
fn last_anchor(node: &Node, end: usize) -> usize {
    let last = |node| last_anchor(node, end);
    match (&node.kind, node.style) {
        (_, Style::Alias { origin, .. }) => Some(origin).filter(|it| *it < end),
        (Kind::List(items), _) => items.iter().map(last).max(),
        (Kind::Map(entries), _) => {
            entries.iter().flat_map(|it| [&it.key, &it.value]).map(last).max()
        }
        _ => None,
    }
    .unwrap_or(0)
}
