//! One message, from hex as people paste it.

mod hex;

use crate::{
    Dialogue, Error,
    ber::{Elements, Tag},
    codec::{Report, UNKNOWN_ELEMENTS},
    dialogue::{Carrier, Message},
    part::Role,
    sccp::Unitdata,
    syntax::{CAP, MAP},
    tcap::{Transaction, User, is_ansi},
};

/// What the hex cannot say about itself.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Hint {
    /// The hex is this operation's bare argument, or with `.result` after the name its result.
    pub operation: Option<String>,
    /// The CAP phase, where there is no application context.
    pub phase: Option<u8>,
}

/// A TCAP message, components or an SCCP message, as a dialogue of one message.
pub fn decode(text: &str, hint: &Hint) -> Result<Dialogue, Error> {
    let octets = hex::read(text)?;
    let mut dialogue = Dialogue {
        number: 1,
        carrier: Carrier::Tcap(None),
        ends: Default::default(),
        ids: [None; 2],
        has_beginning: false,
        has_end: false,
        watched_until: 0,
        messages: vec![Message { place: 0, frame: 0, millis: 0, side: 0, octets: octets.clone() }],
    };
    let cap = User::Cap(hint.phase);
    if let Some(name) = &hint.operation {
        dialogue.carrier = parameter(name, cap)?;
    } else {
        let (carrier, context) = recognise(&octets, &mut dialogue)?;
        let mut faults = |user| {
            dialogue.carrier = carrier(user);
            let parts = dialogue.parts(user).filter(|it| it.role != Role::Other);
            parts.map(|it| it.warnings.len() + usize::from(!it.is_named())).sum::<usize>()
        };
        let is_map = hint.phase.is_none()
            && faults(cap) > 0
            && faults(User::Map(Some(3))) == 0
            && is_sure_of_map(&dialogue);
        dialogue.carrier = carrier(context.unwrap_or(if is_map { User::Map(None) } else { cap }));
    }
    if dialogue.parts(dialogue.user()).next().is_none() {
        return Err(unrecognised(&octets));
    }
    Ok(dialogue)
}

/// MAP's tables accept nearly anything, so they count only where they do open the parameter, or
/// where CAP has no such operation.
fn is_sure_of_map(dialogue: &Dialogue) -> bool {
    let all = |user| dialogue.parts(user);
    all(User::Map(Some(3))).zip(all(User::Cap(None))).all(|(map, cap)| {
        !map.args.contains_key("parameter")
            || !cap.is_named()
            || cap.args.keys().all(|key| key == UNKNOWN_ELEMENTS || key == "parameter")
            || map.role == Role::Error
    })
}

type Recognised = (fn(User) -> Carrier, Option<User>);

fn recognise(octets: &[u8], dialogue: &mut Dialogue) -> Result<Recognised, Error> {
    let first = Elements::new(octets, 0).next().and_then(Result::ok).filter(|it| it.constructed);
    if first.is_some_and(|it| matches!(it.tag, Tag::Context(1..=4 | 7))) {
        return Ok((Carrier::Components, None));
    }
    let (carrier, data): (fn(User) -> Carrier, _) = match Unitdata::read(octets, true) {
        Some(unitdata) if unitdata.segment.is_some_and(|it| !it.first) => {
            let fix = "Paste the first segment, or import the capture so that they are joined.";
            return Err(Error::new("it is a later segment of a long SCCP message", fix));
        }
        Some(unitdata) => {
            dialogue.ends = [unitdata.calling.0, unitdata.called.0];
            (Carrier::Sccp, unitdata.data)
        }
        None => (Carrier::Guessed, octets),
    };
    let message =
        Transaction::read(data, 0, &mut Report::default()).ok_or_else(|| unrecognised(data))?;
    dialogue.ids = [message.origin, message.destination];
    Ok((carrier, message.context.map(User::of)))
}

fn parameter(name: &str, cap: User) -> Result<Carrier, Error> {
    let (operation, is_result) =
        name.strip_suffix(".result").map_or((name, false), |it| (it, true));
    let found = [(&CAP, cap), (&MAP, User::Map(Some(3)))].into_iter().find_map(|(syntax, user)| {
        Some(Carrier::Parameter(user, syntax.by_name(operation)?.code, is_result))
    });
    let cause = || format!("`{}` is not an operation that can be decoded", name.escape_debug());
    found.ok_or_else(|| {
        Error::new(cause(), "Use its ASN.1 name, such as initialDP or sendRoutingInfo.result.")
    })
}

fn unrecognised(octets: &[u8]) -> Error {
    let first = octets.first().copied().unwrap_or(0);
    match first {
        0x30 | 0x04 => Error::new(
            "it looks like a bare argument, which does not say whose it is",
            "Name its operation, or paste the whole component.",
        ),
        _ if is_ansi(first) => Error::new(
            "it is ANSI TCAP, which CAP and MAP do not use",
            "Paste an ITU TCAP message.",
        ),
        _ => Error::new(
            format!(
                "what starts with {first:02x} here is no TCAP message, component or SCCP message"
            ),
            "In Wireshark, select the TCAP or SCCP layer and copy it as a hex stream.",
        ),
    }
}
