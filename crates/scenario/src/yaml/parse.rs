use std::{collections::BTreeMap, ops::Range};

use granit_parser::{Event, Parser, ScalarStyle, Span, StrInput, StructureStyle};

use super::{Entry, Kind, Node, Style, syntax};
use crate::{
    LARGEST_SCENARIO,
    diagnostic::{Fault, Result},
    encoding::too_large,
};

pub const DEEPEST: usize = 32;
/// How much all aliases together may add, counting one for a value and one for each character.
const ALIAS_BUDGET: usize = 1_000_000;

pub fn parse(text: &str) -> Result<Node> {
    if text.len() > LARGEST_SCENARIO {
        return Err(too_large());
    }
    // The parser would take it for the end of the text.
    if let Some(at) = text.find('\0') {
        return Err(Fault::new(
            at..at + 1,
            "this is not text: it has a zero byte",
            "Save it as UTF-8.",
        ));
    }
    let mut builder = Builder {
        text,
        events: Parser::new_from_str(text),
        anchors: BTreeMap::new(),
        budget: ALIAS_BUDGET,
    };
    let mut document: Option<Node> = None;
    loop {
        match builder.next()? {
            (Event::StreamEnd { .. }, _) => break,
            (
                Event::StreamStart { .. } | Event::DocumentStart { .. } | Event::DocumentEnd { .. },
                _,
            ) => {}
            (event, span) => match builder.node(event, span, 0)? {
                node if node.is_null() => {}
                node if document.is_some() => {
                    return Err(
                        node.fault("a second document starts here", "Keep one scenario in a file.")
                    );
                }
                node => document = Some(node),
            },
        }
    }
    document.ok_or_else(|| Fault::new(0..0, "the scenario is empty", "Start it with `caravan: 1`."))
}

struct Builder<'a> {
    text: &'a str,
    events: Parser<'a, StrInput<'a>>,
    anchors: BTreeMap<usize, Node>,
    budget: usize,
}

impl<'a> Builder<'a> {
    fn next(&mut self) -> Result<(Event<'a>, Range<usize>)> {
        match self.events.next() {
            Some(Ok((event, span))) => Ok((event, self.trimmed(span))),
            Some(Err(error)) => Err(syntax::explain(self.text, &error)),
            None => Err(Fault::new(
                self.text.len()..self.text.len(),
                "the text ends too early",
                "Close what is open.",
            )),
        }
    }

    fn trimmed(&self, span: Span) -> Range<usize> {
        let range = span.byte_range().unwrap_or(0..0);
        let length = self.text.get(range.clone()).map_or(0, |text| text.trim_end().len());
        range.start..range.start + length
    }

    fn node(&mut self, event: Event<'a>, mut span: Range<usize>, depth: usize) -> Result<Node> {
        if depth > DEEPEST {
            return Err(too_deep(span));
        }
        let anchor = event.anchor_id();
        let is_text = event.tag().is_some_and(|tag| tag.is_yaml_core_schema_tag("str"));
        if let Some(tag) = event.tag().filter(|tag| !tag.is_yaml_core_schema()) {
            return Err(self.unknown_tag(&tag.original(), span));
        }
        let (kind, style) = match event {
            Event::Scalar { value, style: ScalarStyle::Plain { .. }, .. } if !is_text => {
                match &*value {
                    "" | "~" | "null" | "Null" | "NULL" => (Kind::Null, Style::Plain),
                    text => (Kind::Scalar(text.into()), Style::Plain),
                }
            }
            Event::Scalar { value, .. } => (Kind::Scalar(value.into()), Style::Quoted),
            Event::Alias { anchor_id, .. } => return self.alias(anchor_id, span, depth),
            Event::SequenceStart { style, .. } => {
                (Kind::List(self.children(&mut span, '[', depth)?), layout(style))
            }
            Event::MappingStart { style, .. } => {
                let children = self.children(&mut span, '{', depth)?;
                let entries = self.pair(children)?;
                span.end = entries.last().map_or(0, |it| it.value.span.end).max(span.end);
                (Kind::Map(entries), layout(style))
            }
            _ => return Err(Fault::new(span, "a value is missing here", "Add one.")),
        };
        let node = Node { span, kind, style };
        if let Some(anchor) = anchor {
            self.anchors.insert(anchor, node.clone());
        }
        Ok(node)
    }

    /// In `if: !busy`, YAML sees a tag and no value.
    fn unknown_tag(&self, tag: &str, value: Range<usize>) -> Fault {
        let before = self.text.get(..value.start).and_then(|text| text.rfind(tag));
        let at = before.or_else(|| self.text.find(tag)).unwrap_or(value.start);
        let help = "In an expression write `not`, and put text that starts with ! in quotes.";
        Fault::new(at..at + tag.len(), format!("YAML takes `{tag}` for a tag"), help)
    }

    /// Reads to the end of a collection, and stretches its span over it.
    fn children(
        &mut self,
        span: &mut Range<usize>,
        bracket: char,
        depth: usize,
    ) -> Result<Vec<Node>> {
        let bracketed = self.text.get(span.clone()).is_some_and(|it| it.starts_with(bracket));
        let mut children: Vec<Node> = Vec::new();
        loop {
            match self.next()? {
                (Event::SequenceEnd { .. } | Event::MappingEnd { .. }, end) => {
                    let last = children.iter().rfind(|child| !child.is_null());
                    span.end =
                        if bracketed { end.end } else { last.map_or(span.end, |it| it.span.end) };
                    return Ok(children);
                }
                (event, span) => children.push(self.node(event, span, depth + 1)?),
            }
        }
    }

    fn pair(&self, children: Vec<Node>) -> Result<Vec<Entry>> {
        let mut entries = Vec::with_capacity(children.len() / 2);
        let mut children = children.into_iter();
        while let (Some(key), Some(mut value)) = (children.next(), children.next()) {
            match key.kind {
                Kind::Scalar(ref text) if &**text == "<<" => {
                    let help = "Write the keys out, or use an alias for a whole value.";
                    return Err(key.fault("merge keys are not read", help));
                }
                Kind::Scalar(_) => {}
                Kind::Map(_) => {
                    let span = key.span.start.saturating_sub(1)..key.span.end + 1;
                    let message = "YAML takes {{ }} without quotes for a mapping";
                    return Err(Fault::new(span, message, syntax::QUOTE_EXPRESSION));
                }
                _ => return Err(key.unexpected("a key", "Write a name before the colon.")),
            }
            let written = self.text.get(value.span.clone()).unwrap_or("");
            if value.is_null() && !matches!(written, "~" | "null" | "Null" | "NULL") {
                // A value that is left out stands right after its colon.
                let rest = self.text.get(key.span.end..).unwrap_or("");
                let after = rest.trim_start_matches(' ').strip_prefix(':').unwrap_or(rest);
                let at = self.text.len() - after.len();
                value.span = at..at;
            }
            syntax::refuse_keys_as_comment(self.text, &value)?;
            entries.push(Entry { key, value });
        }
        Ok(entries)
    }

    fn alias(&mut self, anchor: usize, span: Range<usize>, depth: usize) -> Result<Node> {
        let Some(original) = self.anchors.get(&anchor) else {
            return Err(Fault::new(
                span,
                "this alias is inside its own anchor",
                "Write the value out.",
            ));
        };
        let (size, height) = measure(original);
        if depth + height > DEEPEST {
            return Err(too_deep(span));
        }
        let Some(budget) = self.budget.checked_sub(size) else {
            let message = format!("aliases add more than {ALIAS_BUDGET} values and characters");
            return Err(Fault::new(span, message, "Use fewer or smaller aliases."));
        };
        self.budget = budget;
        let style = Style::Alias { quoted: original.is_quoted(), origin: original.span.start };
        Ok(Node { span, kind: original.kind.clone(), style })
    }
}

fn layout(style: StructureStyle) -> Style {
    match style {
        StructureStyle::Flow => Style::Flow,
        _ => Style::Plain,
    }
}

fn too_deep(span: Range<usize>) -> Fault {
    Fault::new(span, format!("values are nested more than {DEEPEST} deep"), "Flatten them.")
}

/// A node's size and height.
fn measure(node: &Node) -> (usize, usize) {
    let add = |(size, height): (usize, usize), child| {
        let (child_size, child_height) = measure(child);
        (size + child_size, height.max(child_height + 1))
    };
    match &node.kind {
        Kind::Null => (1, 0),
        Kind::Scalar(text) => (1 + text.len(), 0),
        Kind::List(items) => items.iter().fold((1, 0), add),
        Kind::Map(entries) => entries.iter().flat_map(|it| [&it.key, &it.value]).fold((1, 0), add),
    }
}
