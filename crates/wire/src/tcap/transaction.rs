//! The transaction and dialogue portions of a message.

use std::fmt;

use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::*;
use crate::{
    ber::{Element, Elements, oid_text},
    codec::{Report, to_hex},
    syntax::{Args, name_of},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Unidirectional = 1,
    Begin = 2,
    End = 4,
    Continue = 5,
    Abort = 7,
}

impl Kind {
    fn of(tag: Tag) -> Option<Self> {
        let all = [Self::Continue, Self::Begin, Self::End, Self::Abort, Self::Unidirectional];
        all.into_iter().find(|kind| tag == Tag::Application(*kind as u32))
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Unidirectional => "TC-UNI",
            Self::Begin => "TC-BEGIN",
            Self::End => "TC-END",
            Self::Continue => "TC-CONTINUE",
            Self::Abort => "TC-ABORT",
        }
    }

    pub fn closes(self) -> bool {
        matches!(self, Self::End | Self::Abort | Self::Unidirectional)
    }
}

/// Whether a message with this first octet is one of ANSI's package types.
pub fn is_ansi(first: u8) -> bool {
    matches!(first, 0xe1..=0xe6 | 0xf6)
}

/// A transaction id. Its length is part of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Id {
    value: u32,
    length: u8,
}

impl fmt::Display for Id {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:01$x}", self.value, 2 * usize::from(self.length))
    }
}

pub struct Transaction<'a> {
    pub kind: Kind,
    pub origin: Option<Id>,
    pub destination: Option<Id>,
    pub context: Option<&'a [u8]>,
    /// Why it is aborted.
    pub cause: Args,
    pub components: Option<Element<'a>>,
    pub whole: Element<'a>,
}

impl<'a> Transaction<'a> {
    /// `None` if it is no TCAP message. The report is left inside it, where the components belong.
    pub fn read(octets: &'a [u8], offset: usize, report: &mut Report) -> Option<Self> {
        let whole = Elements::new(octets, offset).next()?.ok().filter(|it| it.constructed)?;
        let kind = Kind::of(whole.tag)?;
        if !matches!(whole.children().next()?.ok()?.tag, Tag::Application(8..=12)) {
            return None;
        }
        let (origin, destination, context, components) = (None, None, None, None);
        let mut this =
            Self { kind, origin, destination, context, cause: Args::new(), components, whole };
        report.open(kind.name(), whole.range());
        if whole.cut {
            report.warn(kind.name(), whole.range(), "is cut off");
        }
        for child in whole.children() {
            match child {
                Ok(child) => this.portion(child, report),
                Err(range) => report.junk(range),
            }
        }
        let extra = octets.len() - whole.whole.len();
        if extra > 0 {
            report.warn(
                kind.name(),
                whole.range(),
                format_args!("is followed by {extra} more octets"),
            );
        }
        Some(this)
    }

    fn portion(&mut self, element: Element<'a>, report: &mut Report) {
        match element.tag {
            ORIGIN => self.origin = id("otid", &element, report),
            DESTINATION => self.destination = id("dtid", &element, report),
            ABORT_CAUSE => self.note("p-abortCause", PROVIDER_CAUSES, &element, report),
            DIALOGUE => {
                report.open("dialoguePortion", element.range());
                if self.dialogue(&element, report).is_none() {
                    report.warn("dialoguePortion", element.range(), "cannot be read");
                }
                report.close();
            }
            COMPONENTS if self.components.is_none() => self.components = Some(element),
            tag => {
                report.leaf(tag, element.range(), || to_hex(element.content));
                report.warn(format_args!("Element {tag}"), element.range(), "is not part of TCAP");
            }
        }
    }

    fn dialogue(&mut self, portion: &Element<'a>, report: &mut Report) -> Option<()> {
        let pdu = inner(&portion.child(Tag::EXTERNAL)?.child(Tag::Context(0))?)?;
        for member in pdu.children() {
            let member = member.ok()?;
            match (pdu.tag, member.tag) {
                (REQUEST | RESPONSE, Tag::Context(1)) => {
                    let context = member.child(Tag::OID).filter(|it| !it.cut)?.content;
                    self.context = Some(context);
                    report.leaf("application-context-name", member.range(), || describe(context));
                }
                (RESPONSE, Tag::Context(2)) if self.kind == Kind::Abort => {
                    let results = &[(0, "accepted"), (1, "reject-permanent")];
                    self.note("result", results, &inner(&member)?, report);
                }
                (RESPONSE, Tag::Context(3)) if self.kind == Kind::Abort => {
                    let reasons =
                        &[(0, "null"), (1, "no-reason-given"), (2, "context-not-supported")];
                    self.note("diagnostic", reasons, &inner(&inner(&member)?)?, report);
                }
                (pdu, tag) => match abort_reason(&member) {
                    Some(reason) => self.note("reason", ABORT_REASONS, &reason, report),
                    None => report
                        .leaf(member_name(pdu, tag), member.range(), || to_hex(member.content)),
                },
            }
        }
        Some(())
    }

    fn note(&mut self, name: &str, names: Names, element: &Element, report: &mut Report) {
        let named = element.integer().and_then(|code| name_of(names, code));
        let text = named.map_or_else(|| to_hex(element.content), String::from);
        report.leaf(name, element.range(), || text.clone());
        self.cause.insert(name.into(), Value::String(text));
    }
}

fn inner<'a>(element: &Element<'a>) -> Option<Element<'a>> {
    element.children().next()?.ok()
}

fn abort_reason<'a>(information: &Element<'a>) -> Option<Element<'a>> {
    let external = information.child(Tag::EXTERNAL)?;
    external.child(Tag::OID).filter(|oid| oid.content == ABORT_SYNTAX)?;
    inner(&external.child(Tag::Context(0))?)
}

fn member_name(pdu: Tag, member: Tag) -> &'static str {
    match (pdu, member) {
        (USER_ABORT, Tag::Context(0)) => "abort-source",
        (_, Tag::Context(0)) => "protocol-version",
        (_, Tag::Context(2)) => "result",
        (_, Tag::Context(3)) => "result-source-diagnostic",
        (_, USER_INFORMATION) => "user-information",
        _ => "unknown",
    }
}

fn describe(context: &[u8]) -> String {
    let oid = oid_text(context);
    match User::of(context) {
        User::Cap(Some(phase)) => format!("{oid} (CAP phase {phase})"),
        User::Map(Some(version)) => format!("{oid} (MAP version {version})"),
        _ => oid,
    }
}

fn id(name: &str, element: &Element, report: &mut Report) -> Option<Id> {
    report.leaf(name, element.range(), || to_hex(element.content));
    let length = element.content.len();
    if !(1..=4).contains(&length) {
        report.warn(name, element.range(), format_args!("has {length} octets, not 1 to 4"));
    }
    let value = element.content.iter().fold(0, |sum: u32, octet| sum << 8 | u32::from(*octet));
    (length > 0).then_some(Id { value, length: length.min(4) as u8 })
}
