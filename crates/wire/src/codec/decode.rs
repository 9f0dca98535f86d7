//! From BER to `args`. It recurses only as deep as the tables go, whatever the input.

use serde_json::Value;

use super::{Report, leaf, to_hex};
use crate::{
    ber::Element,
    syntax::{Args, Fallback, Field, Syntax, Type, View},
};

/// Where elements that the tables lack are kept, as hex.
pub const UNKNOWN_ELEMENTS: &str = "unknownElements";

/// An argument or result in the layout of `phase`.
pub fn decode(
    syntax: &Syntax,
    field: &Field,
    element: &Element,
    phase: u8,
    report: &mut Report,
) -> Args {
    let mut decoder = Decoder { phase, complete: syntax.complete, report };
    let mut args = room_for(element);
    if field.accepts(element.tag) {
        decoder.field(field, element, &mut args);
    } else {
        let problem = format!("has the tag {}, so it is no {}", element.tag, field.name);
        decoder.keep(element, &mut args);
        decoder.report.warn("The parameter", element.range(), problem);
    }
    if let Some(adapter) = field.adapter {
        (adapter.decoded)(&mut args);
    }
    args
}

/// Growing a map as it fills would take a tenth of an import's time.
fn room_for(element: &Element) -> Args {
    Args::with_capacity((element.content.len() / 6).clamp(3, 28))
}

struct Decoder<'a> {
    phase: u8,
    complete: bool,
    report: &'a mut Report,
}

impl Decoder<'_> {
    fn field(&mut self, field: &Field, element: &Element, args: &mut Args) {
        if field.view == View::Flag {
            args.insert(field.key.into(), true.into());
        }
        if matches!(field.view, View::Flat | View::Flag) {
            self.members(field, element, args);
        } else if let Some(value) = self.value(field, element)
            && (field.view != View::Implied
                || field.fallback.and_then(Fallback::value).as_ref() != Some(&value))
        {
            args.insert(field.key.into(), value);
        }
    }

    fn value(&mut self, field: &Field, element: &Element) -> Option<Value> {
        match field.kind {
            Type::Sequence(_) | Type::Choice(_) | Type::Nested(_) => {
                let mut args = room_for(element);
                self.members(field, element, &mut args);
                Some(args.into())
            }
            Type::Either(fields) => {
                let mut value = None;
                self.alternative(field, fields, element, &mut Args::new(), |this, field, it, _| {
                    let read = this.value(field, it);
                    value = if field.view == View::Label { Some(field.key.into()) } else { read };
                });
                value
            }
            Type::List(item, least, most) => {
                Some(self.list(field, item, least..=most, element).into())
            }
            Type::Sole(item) => self.list(field, item, 1..=1, element).into_iter().next(),
            _ => leaf::read(field, element, self.report),
        }
    }

    fn members(&mut self, field: &Field, element: &Element, args: &mut Args) {
        match field.kind {
            Type::Sequence(fields) => {
                self.open(field, element);
                self.sequence(field, fields, element, args);
                self.report.close();
            }
            Type::Choice(fields) | Type::Nested(fields) => {
                self.alternative(field, fields, element, args, Self::field);
            }
            // A NULL that stands for no arguments.
            _ => drop(leaf::read(field, element, self.report)),
        }
    }

    /// Its content is read whatever its form: the tag's form bit is a common slip.
    fn open(&mut self, field: &Field, element: &Element) {
        self.report.open(field.name, element.range());
        if element.cut {
            self.report.warn(field.name, element.range(), "is cut off");
        } else if field.kind.is_constructed() && !element.constructed {
            self.report.warn(
                field.name,
                element.range(),
                "is primitive, but should be constructed",
            );
        }
    }

    fn sequence(&mut self, parent: &Field, fields: &[Field], element: &Element, args: &mut Args) {
        let (mut seen, mut next) = (0_u64, 0);
        for child in element.children() {
            let Ok(child) = child.map_err(|range| self.report.junk(range)) else { break };
            match self.find(fields, next, &child) {
                Some(index) if seen & 1 << index == 0 => {
                    (seen, next) = (seen | 1 << index, index + 1);
                    self.field(&fields[index], &child, args);
                }
                Some(index) => {
                    self.keep(&child, args);
                    self.report.warn(fields[index].name, child.range(), "is there twice");
                }
                None => self.unknown(parent, &child, args),
            }
        }
        for (index, field) in fields.iter().enumerate() {
            let absent = seen & 1 << index == 0;
            if field.required {
                if absent && field.is_in(self.phase) && field.condition.is_none() && !element.cut {
                    let problem = format_args!("lacks {}, which is mandatory", field.name);
                    self.report.warn(parent.name, element.range(), problem);
                }
            } else if let Some(default) = field.fallback.and_then(Fallback::value)
                && field.view != View::Implied
                && (absent || field.view == View::Flat)
                && !args.contains_key(field.key)
            {
                args.insert(field.key.into(), default);
            }
        }
    }

    /// Members without tags of their own are told apart by their order, so the search starts after
    /// the last one found. An element of another phase is accepted if this phase has no use for
    /// its tag.
    fn find(&self, fields: &[Field], next: usize, element: &Element) -> Option<usize> {
        let order = (next..fields.len()).chain(0..next);
        let mut found = order.filter(|index| fields[*index].accepts(element.tag));
        let first = found.next()?;
        let in_phase = |index: &usize| fields[*index].is_in(self.phase);
        Some(if in_phase(&first) { first } else { found.find(in_phase).unwrap_or(first) })
    }

    fn alternative(
        &mut self,
        field: &Field,
        fields: &[Field],
        element: &Element,
        args: &mut Args,
        mut take: impl FnMut(&mut Self, &Field, &Element, &mut Args),
    ) {
        let mut choose =
            |this: &mut Self, it: &Element, args: &mut Args| match this.find(fields, 0, it) {
                Some(index) => take(this, &fields[index], it, args),
                None => this.unknown(field, it, args),
            };
        if field.tag().is_none() {
            return choose(self, element, args);
        }
        self.open(field, element);
        let mut children = element.children();
        match children.next() {
            Some(Ok(child)) => choose(self, &child, args),
            Some(Err(range)) => self.report.junk(range),
            None => self.report.warn(field.name, element.range(), "is empty"),
        }
        if children.next().is_some() {
            let problem = "holds more than one alternative, of which the first is read";
            self.report.warn(field.name, element.range(), problem);
        }
        self.report.close();
    }

    fn list(
        &mut self,
        field: &Field,
        item: &Field,
        allowed: std::ops::RangeInclusive<usize>,
        element: &Element,
    ) -> Vec<Value> {
        self.open(field, element);
        let (mut items, mut count) = (Vec::new(), 0);
        for child in element.children() {
            let Ok(child) = child.map_err(|range| self.report.junk(range)) else { break };
            count += 1;
            if item.accepts(child.tag) {
                items.extend(self.value(item, &child));
            } else {
                self.report.leaf(child.tag, child.range(), || to_hex(child.content));
                let problem = format_args!("is no {}, and is left out", item.name);
                self.report.warn(child.tag, child.range(), problem);
            }
        }
        if !allowed.contains(&count) && !element.cut {
            let problem =
                format!("has {count} items, not {} to {}", allowed.start(), allowed.end());
            self.report.warn(field.name, element.range(), problem);
        }
        self.report.close();
        items
    }

    fn unknown(&mut self, parent: &Field, element: &Element, args: &mut Args) {
        self.keep(element, args);
        if self.complete || element.cut {
            let problem = format_args!("is not part of the standard's {}", parent.name);
            self.report.warn(format_args!("Element {}", element.tag), element.range(), problem);
        }
    }

    fn keep(&mut self, element: &Element, args: &mut Args) {
        self.report.leaf(element.tag, element.range(), || to_hex(element.content));
        if let Value::Array(kept) = args.entry(UNKNOWN_ELEMENTS).or_insert(Value::Array(Vec::new()))
        {
            kept.push(to_hex(element.whole).into());
        }
    }
}

impl Fallback {
    pub(super) fn value(self) -> Option<Value> {
        match self {
            Self::Is(flag) => Some(flag.into()),
            Self::Count(count) => Some(count.into()),
            Self::Millis(millis) => Some(leaf::time(millis)),
            Self::Named(name) => Some(name.into()),
            Self::Json(text) => serde_json::from_str(text).ok(),
            Self::Sender | Self::Receiver => None,
        }
    }
}
