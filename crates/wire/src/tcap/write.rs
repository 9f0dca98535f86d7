//! Writing messages and components.

use super::*;
use crate::{
    ber::{integer_octets, primitive, wrap},
    codec::to_tbcd,
    syntax::{Args, code_of},
};

fn integer(tag: Tag, value: i64) -> Vec<u8> {
    primitive(tag, &integer_octets(value))
}

fn component(tag: Tag, id: i64, rest: &[&[u8]]) -> Vec<u8> {
    wrap(tag, &[integer(Tag::INTEGER, id), rest.concat()].concat())
}

pub fn invoke(id: i64, linked: Option<i64>, code: i64, argument: &[u8]) -> Vec<u8> {
    let linked = linked.map(|it| integer(Tag::Context(0), it)).unwrap_or_default();
    component(INVOKE, id, &[&linked, &integer(Tag::INTEGER, code), argument])
}

pub fn result(id: i64, code: i64, result: &[u8]) -> Vec<u8> {
    let coded = wrap(Tag::SEQUENCE, &[&integer(Tag::INTEGER, code), result].concat());
    component(RESULT, id, &[if result.is_empty() { &[] } else { &coded }])
}

pub fn error(id: i64, code: i64, parameter: &[u8]) -> Vec<u8> {
    component(ERROR, id, &[&integer(Tag::INTEGER, code), parameter])
}

pub fn reject(args: &Args) -> Option<Vec<u8>> {
    let problem = (0..).zip(PROBLEMS).find_map(|(tag, (key, names))| {
        Some(integer(Tag::Context(tag), code_of(names, args.get(*key)?.as_str()?)?))
    });
    Some(component(REJECT, args.get("invokeID")?.as_i64()?, &[&problem?]))
}

pub struct Outgoing<'a> {
    pub kind: Kind,
    pub origin: u32,
    pub destination: u32,
    /// It is proposed in a Begin, and accepted in the first answer.
    pub context: Option<&'a [u8]>,
    /// The subscriber of a MAP operation whose argument does not name her.
    pub imsi: Option<&'a str>,
    pub components: &'a [u8],
    /// Why TCAP itself aborts. Without it, the abort is its user's.
    pub provider_cause: Option<&'a str>,
}

impl Outgoing<'_> {
    pub fn octets(&self) -> Vec<u8> {
        let mut content = Vec::new();
        if matches!(self.kind, Kind::Begin | Kind::Continue) {
            content.extend(primitive(ORIGIN, &self.origin.to_be_bytes()));
        }
        if self.kind != Kind::Begin {
            content.extend(primitive(DESTINATION, &self.destination.to_be_bytes()));
        }
        if self.kind == Kind::Abort {
            content.extend(match self.provider_cause.and_then(|it| code_of(PROVIDER_CAUSES, it)) {
                Some(cause) => integer(ABORT_CAUSE, cause),
                None => portion(&wrap(USER_ABORT, &integer(Tag::Context(0), 0))),
            });
        } else if let Some(context) = self.context {
            content.extend(portion(&self.negotiation(context)));
        }
        if !self.components.is_empty() {
            content.extend(wrap(COMPONENTS, self.components));
        }
        wrap(Tag::Application(self.kind as u32), &content)
    }

    fn negotiation(&self, context: &[u8]) -> Vec<u8> {
        let version_1 = primitive(Tag::Context(0), &[0x07, 0x80]);
        let mut pdu = [version_1, wrap(Tag::Context(1), &primitive(Tag::OID, context))].concat();
        if self.kind == Kind::Begin {
            // MAP-OPEN's destination reference, in the land mobile numbering plan.
            if let Some(imsi) = self.imsi.and_then(to_tbcd) {
                let reference = primitive(Tag::Context(0), &[vec![0x96], imsi].concat());
                pdu.extend(wrap(
                    USER_INFORMATION,
                    &external(MAP_SYNTAX, &wrap(Tag::Context(0), &reference)),
                ));
            }
            return wrap(REQUEST, &pdu);
        }
        let zero = integer(Tag::INTEGER, 0);
        pdu.extend(wrap(Tag::Context(2), &zero));
        pdu.extend(wrap(Tag::Context(3), &wrap(Tag::Context(1), &zero)));
        wrap(RESPONSE, &pdu)
    }
}

fn external(syntax: &[u8], value: &[u8]) -> Vec<u8> {
    wrap(Tag::EXTERNAL, &[primitive(Tag::OID, syntax), wrap(Tag::Context(0), value)].concat())
}

fn portion(pdu: &[u8]) -> Vec<u8> {
    wrap(DIALOGUE, &external(DIALOGUE_SYNTAX, pdu))
}
