//! The ASN.1 of TS 29.078 and TS 29.002 as tables, with how each element appears in a flow's
//! `args`. The encoder and the decoder both walk them, so they cannot disagree.

/// A mandatory argument or result whose members are the flow's `args`.
macro_rules! parameter {
    ($name:literal, $kind:expr) => {
        $crate::syntax::Parameter::Required(&$crate::syntax::plain($name, $kind).flat())
    };
}

mod cap;
mod map;

pub use cap::CAP;
pub use map::{MAP, address_to_sgsn, context_of};
use serde_json::{Map, Value};

use crate::{ber::Tag, codec::Content};

pub type Args = Map<String, Value>;
pub type Names = &'static [(i64, &'static str)];

pub fn name_of(names: Names, code: i64) -> Option<&'static str> {
    names.iter().find(|(it, _)| *it == code).map(|(_, name)| *name)
}

pub fn code_of(names: Names, name: &str) -> Option<i64> {
    names.iter().find(|(_, it)| *it == name).map(|(code, _)| *code)
}

#[derive(Clone, Copy)]
pub enum Type {
    Null,
    Boolean,
    /// From and to.
    Integer(i64, i64),
    /// An INTEGER that counts units of so many milliseconds, from and to. Some values have names.
    Time(i64, i64, i64, Names),
    Enumerated(Names),
    /// A BIT STRING as the list of the bits that are set, and its least length. Without names, bits
    /// are counted from 1.
    Bits(&'static [&'static str], usize),
    /// An OCTET STRING: what it holds, and its least and greatest length.
    Octets(Content, usize, usize),
    Oid,
    Sequence(&'static [Field]),
    /// A CHOICE that appears as an object with one field.
    Choice(&'static [Field]),
    /// A CHOICE that appears as the value of its alternative.
    Either(&'static [Field]),
    /// A SEQUENCE OF, and its least and greatest length.
    List(&'static Field, usize, usize),
    /// A SEQUENCE OF exactly one, which appears as that one.
    Sole(&'static Field),
    /// An OCTET STRING that holds the BER of one of these.
    Nested(&'static [Field]),
    /// An explicitly tagged value of any type, as hex.
    Open,
    /// A SEQUENCE that is shown as hex, since nothing in CAMEL depends on it.
    Unopened,
}

impl Type {
    /// Whether a tag on it adds a level, instead of replacing its own tag.
    pub fn is_choice(&self) -> bool {
        matches!(self, Self::Choice(_) | Self::Either(_))
    }

    pub fn is_constructed(&self) -> bool {
        use Type::*;
        matches!(self, Sequence(_) | Choice(_) | Either(_) | List(..) | Sole(_) | Open | Unopened)
    }

    fn tag(&self) -> Tag {
        match self {
            Self::Null => Tag::NULL,
            Self::Boolean => Tag::BOOLEAN,
            Self::Integer(..) | Self::Time(..) => Tag::INTEGER,
            Self::Enumerated(_) => Tag::ENUMERATED,
            Self::Bits(..) => Tag::BIT_STRING,
            Self::Octets(..) | Self::Nested(_) => Tag::OCTET_STRING,
            Self::Oid => Tag::OID,
            _ => Tag::SEQUENCE,
        }
    }
}

/// How an element appears in `args`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum View {
    /// As a field called `key`.
    Keyed,
    /// As `Keyed`, but a field that is left out stands for the fallback, which is always sent.
    Implied,
    /// Its members stand in its place.
    Flat,
    /// As `Flat`, and `key` is true if it is there.
    Flag,
    /// As the value `key` of an `Either`, whatever it holds.
    Label,
}

/// The DEFAULT of an optional element, or what the simulator sends for a mandatory one.
#[derive(Clone, Copy)]
pub enum Fallback {
    Is(bool),
    Count(i64),
    Millis(i64),
    Named(&'static str),
    Json(&'static str),
    /// The address of the node that sends the message.
    Sender,
    Receiver,
}

/// Rearranges an object where `args` and the ASN.1 differ by more than names and wrappers.
pub struct Adapter {
    pub decoded: fn(&mut Args),
    pub to_encode: fn(&mut Args),
}

#[derive(Clone, Copy)]
pub struct Field {
    pub name: &'static str,
    pub key: &'static str,
    tag: Option<u32>,
    pub kind: Type,
    pub view: View,
    pub required: bool,
    pub fallback: Option<Fallback>,
    /// The first and last CAP phase that lays it out like this.
    phases: (u8, u8),
    /// Before this phase it is sent only if it differs from its default.
    pub added: u8,
    /// It is encoded only if this field of `args` has this value.
    pub condition: Option<(&'static str, &'static str)>,
    pub adapter: Option<&'static Adapter>,
}

/// An optional element with no tag of its own.
const fn plain(name: &'static str, kind: Type) -> Field {
    Field {
        name,
        key: name,
        tag: None,
        kind,
        view: View::Keyed,
        required: false,
        fallback: None,
        phases: (0, u8::MAX),
        added: 0,
        condition: None,
        adapter: None,
    }
}

/// An optional element with a context tag.
const fn at(tag: u32, name: &'static str, kind: Type) -> Field {
    Field { tag: Some(tag), ..plain(name, kind) }
}

const fn hex(least: usize, most: usize) -> Type {
    Type::Octets(Content::Hex, least, most)
}

const fn seconds(from: i64, to: i64) -> Type {
    Type::Time(1000, from, to, &[])
}

const fn tenths(from: i64, to: i64) -> Type {
    Type::Time(100, from, to, &[])
}

impl Field {
    pub const fn required(self) -> Self {
        Self { required: true, ..self }
    }

    const fn flat(self) -> Self {
        Self { view: View::Flat, ..self }
    }

    const fn view(self, view: View) -> Self {
        Self { view, ..self }
    }

    const fn key(self, key: &'static str) -> Self {
        Self { key, ..self }
    }

    const fn or(self, fallback: Fallback) -> Self {
        Self { fallback: Some(fallback), ..self }
    }

    const fn implied(self, value: Fallback) -> Self {
        self.view(View::Implied).or(value)
    }

    const fn since(self, phase: u8) -> Self {
        Self { phases: (phase, self.phases.1), ..self }
    }

    const fn until(self, phase: u8) -> Self {
        Self { phases: (self.phases.0, phase), ..self }
    }

    const fn added(self, added: u8) -> Self {
        Self { added, ..self }
    }

    const fn when(self, key: &'static str, value: &'static str) -> Self {
        Self { condition: Some((key, value)), ..self }
    }

    const fn adapted(self, adapter: &'static Adapter) -> Self {
        Self { adapter: Some(adapter), ..self }
    }

    pub fn is_in(&self, phase: u8) -> bool {
        (self.phases.0..=self.phases.1).contains(&phase)
    }

    /// `None` for an untagged CHOICE, which has the tag of its alternative.
    pub fn tag(&self) -> Option<Tag> {
        match self.tag {
            Some(number) => Some(Tag::Context(number)),
            None => (!self.kind.is_choice()).then(|| self.kind.tag()),
        }
    }

    pub fn accepts(&self, tag: Tag) -> bool {
        match (self.tag, &self.kind) {
            (Some(number), _) => tag == Tag::Context(number),
            (None, Type::Choice(fields) | Type::Either(fields)) => {
                fields.iter().any(|field| field.accepts(tag))
            }
            (None, kind) => tag == kind.tag(),
        }
    }
}

/// What an invocation or a result carries.
#[derive(Clone, Copy)]
pub enum Parameter {
    None,
    /// The operation has no result at all, not even an empty one.
    NoResult,
    Required(&'static Field),
    Optional(&'static Field),
    /// The tables do not describe it, so it is shown as hex.
    Unknown,
}

pub struct Operation {
    pub code: i64,
    pub name: &'static str,
    /// Whether the gsmSCF invokes it. In MAP that says nothing.
    pub from_scf: bool,
    pub argument: Parameter,
    pub result: Parameter,
}

/// A user of TCAP.
pub struct Syntax {
    pub operations: &'static [&'static [Operation]],
    /// Operations of which the tables have the name alone.
    pub named_only: Names,
    pub errors: Names,
    /// The errors that have a parameter.
    pub error_parameters: &'static [(i64, Field)],
    /// Whether the tables have every element of the standard, so that any other is worth a warning.
    pub complete: bool,
}

impl Syntax {
    pub fn operations(&self) -> impl Iterator<Item = &'static Operation> + use<> {
        self.operations.iter().copied().flatten()
    }

    pub fn by_code(&self, code: i64) -> Option<&'static Operation> {
        self.operations().find(|operation| operation.code == code)
    }

    pub fn by_name(&self, name: &str) -> Option<&'static Operation> {
        self.operations().find(|operation| caravan_model::same_name(operation.name, name))
    }

    pub fn name(&self, code: i64) -> Option<&'static str> {
        self.by_code(code).map(|it| it.name).or_else(|| name_of(self.named_only, code))
    }

    pub fn error_parameter(&self, code: i64) -> Parameter {
        match self.error_parameters.iter().find(|(it, _)| *it == code) {
            // The simulator has no value for them, and Wireshark 4.0 takes any for a fault.
            Some((_, field)) => Parameter::Optional(field),
            None if self.complete => Parameter::None,
            None => Parameter::Unknown,
        }
    }
}
