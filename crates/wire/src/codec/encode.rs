//! From `args` to BER.

use serde_json::Value;

use super::leaf;
use crate::{
    ber,
    syntax::{Args, Fallback, Field, Type, View},
};

/// The numbers of the nodes that a message passes between.
#[derive(Clone, Copy)]
pub struct Ends<'a> {
    pub sender: &'a str,
    pub receiver: &'a str,
}

/// The element, and the fields of `args` that the layout of `phase` has no place for.
pub fn encode(field: &Field, mut args: Args, phase: u8, ends: Ends) -> (Vec<u8>, Vec<String>) {
    if let Some(adapter) = field.adapter {
        (adapter.to_encode)(&mut args);
    }
    let encoder = Encoder { phase, ends };
    let mut piece = encoder.field(&field.required(), &args).unwrap_or_default();
    piece.account_for(&args);
    (piece.octets, piece.lost)
}

/// Some elements, and what of `args` went into them.
#[derive(Default)]
struct Piece {
    octets: Vec<u8>,
    used: Vec<&'static str>,
    lost: Vec<String>,
    /// How many mandatory elements have no value.
    missing: usize,
}

impl Piece {
    fn add(&mut self, other: Self) {
        self.octets.extend(other.octets);
        self.used.extend(other.used);
        self.lost.extend(other.lost);
        self.missing += other.missing;
    }

    /// Ends an object. A flag that is off needs no place.
    fn account_for(&mut self, args: &Args) {
        let used = std::mem::take(&mut self.used);
        let left = args.iter().filter(|(key, it)| !used.contains(&key.as_str()) && *it != false);
        self.lost.extend(left.map(|(key, _)| key.clone()));
    }

    fn tagged(mut self, field: &Field) -> Self {
        if let Some(tag) = field.tag() {
            let write = if field.kind.is_constructed() { ber::wrap } else { ber::primitive };
            self.octets = write(tag, &self.octets);
        }
        self
    }
}

struct Encoder<'a> {
    phase: u8,
    ends: Ends<'a>,
}

impl Encoder<'_> {
    /// `None` if `args` gives no reason to send it.
    fn field(&self, field: &Field, args: &Args) -> Option<Piece> {
        let given = args.get(field.key);
        let applies = field.condition.is_none_or(|(key, it)| args.get(key) == Some(&it.into()));
        if !field.is_in(self.phase) {
            return None;
        }
        if !applies {
            return field.required.then(|| Piece::default().tagged(field));
        }
        let default = field.fallback.and_then(Fallback::value);
        if self.phase < field.added && given.is_some() && given == default.as_ref() {
            return Some(Piece { used: vec![field.key], ..Piece::default() });
        }
        match field.view {
            View::Flat => {
                let piece = self.members(field, args)?;
                (field.required || !piece.used.is_empty()).then(|| piece.tagged(field))
            }
            View::Flag => {
                let mut piece =
                    self.members(field, args).filter(|_| given == Some(&true.into()))?;
                piece.used.push(field.key);
                Some(piece.tagged(field))
            }
            View::Keyed | View::Implied | View::Label => match given {
                Some(value) => Some(Piece { used: vec![field.key], ..self.value(field, value)? }),
                None if field.required || field.view == View::Implied => {
                    self.value(field, &self.supplied(field.fallback?)?)
                }
                None => None,
            },
        }
    }

    fn supplied(&self, fallback: Fallback) -> Option<Value> {
        match fallback {
            Fallback::Sender => Some(self.ends.sender.into()),
            Fallback::Receiver => Some(self.ends.receiver.into()),
            _ => fallback.value(),
        }
    }

    fn members(&self, field: &Field, args: &Args) -> Option<Piece> {
        match field.kind {
            Type::Sequence(fields) => {
                let mut all = Piece::default();
                for member in fields {
                    match self.field(member, args) {
                        Some(piece) => all.add(piece),
                        None => {
                            all.missing += usize::from(member.required && member.is_in(self.phase))
                        }
                    }
                }
                Some(all)
            }
            // The alternative that is whole and says the most.
            Type::Choice(fields) | Type::Nested(fields) => {
                let pieces = fields.iter().filter_map(|it| self.field(it, args));
                let pieces = pieces.filter(|piece| !piece.octets.is_empty());
                pieces.min_by_key(|piece| (piece.missing, std::cmp::Reverse(piece.used.len())))
            }
            _ => Some(Piece::default()),
        }
    }

    fn value(&self, field: &Field, value: &Value) -> Option<Piece> {
        let content = match field.kind {
            Type::Sequence(_) | Type::Choice(_) | Type::Nested(_) => {
                let args = value.as_object()?;
                let mut piece = self.members(field, args)?;
                piece.account_for(args);
                piece
            }
            Type::Either(fields) => fields.iter().find_map(|it| self.alternative(it, value))?,
            Type::List(item, ..) => {
                let mut all = Piece::default();
                for value in value.as_array()? {
                    all.add(self.value(item, value)?);
                }
                all
            }
            Type::Sole(item) => self.value(item, value)?,
            _ => Piece { octets: leaf::write(&field.kind, value)?, ..Piece::default() },
        };
        Some(content.tagged(field))
    }

    fn alternative(&self, field: &Field, value: &Value) -> Option<Piece> {
        match (field.view, field.kind) {
            (View::Label, _) if value != field.key => None,
            (View::Label, _) => {
                self.value(field, &field.fallback.map_or(Some(true.into()), Fallback::value)?)
            }
            (_, Type::Octets(content, least, most)) => {
                let fits = (least..=most).contains(&content.write(value)?.len());
                self.value(field, value).filter(|_| fits)
            }
            _ => self.value(field, value),
        }
    }
}
