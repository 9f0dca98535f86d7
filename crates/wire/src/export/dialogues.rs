//! Flows as components, and components as TCAP messages.

use std::collections::BTreeMap;

use caravan_model::{
    DialogueId, Duration, Name,
    message::Protocol,
    network::Role,
    record::{Flow, Record},
};
use serde_json::Value;

use super::{Export, Node, Packet, Sent, phases::Phases};
use crate::{
    codec::{Ends, encode},
    dialogue::Carrier,
    sccp::LARGEST_DATA,
    syntax::{Args, Parameter, address_to_sgsn, code_of, context_of},
    tcap::{self, Kind, Outgoing, User, cap_context, map_context},
};

/// Leaves room for the transaction and dialogue portions.
const MOST_COMPONENT_OCTETS: usize = LARGEST_DATA - 120;

struct Dialogue {
    user: User,
    context: Option<Vec<u8>>,
    opener: Name,
    begun: bool,
    answered: bool,
    /// Its last answer has ended it, so the trace's own end is not sent again.
    ended: bool,
    /// The last invoke id of the opener, and of the other side.
    counters: [i64; 2],
    /// Operations that may yet be answered: side, name and invoke id.
    invoked: Vec<(usize, &'static str, i64)>,
}

/// What one node sends in one dialogue at one moment.
struct Envelope {
    id: DialogueId,
    sender: Name,
    side: usize,
    at: Duration,
    from: Node,
    to: Node,
    imsi: Option<String>,
    components: Vec<(usize, Vec<u8>)>,
    /// The kind, the record if there is one, and the cause of an abort.
    close: Option<(Kind, Option<usize>, Option<String>)>,
}

#[derive(Default)]
pub struct Dialogues {
    all: BTreeMap<DialogueId, Dialogue>,
    /// All are from the node that is acting.
    outbox: Vec<Envelope>,
}

impl Dialogues {
    pub fn is_interrupted_by(&self, record: &Record, flow: &Flow) -> bool {
        self.outbox.first().is_some_and(|it| it.sender != flow.from || it.at != record.at)
    }

    pub fn send(&mut self, mut sent: Sent, phases: &Phases, export: &mut Export) {
        let name = sent.flow.message.name();
        let Some(id) = sent.flow.dialogue else { return export.omit_all(name) };
        if sent.args.contains_key("prearranged") {
            return;
        }
        let dialogue = self.all.entry(id).or_insert_with(|| Dialogue::new(&sent, phases));
        let side = usize::from(dialogue.opener != sent.flow.from);
        let (index, at, from, to) = (sent.index, sent.record.at, sent.from, sent.to);
        let mut envelope = Envelope {
            id,
            sender: sent.flow.from.clone(),
            side,
            at,
            from,
            to,
            imsi: None,
            components: Vec::new(),
            close: None,
        };
        let text = |value: Option<Value>| value.and_then(|it| it.as_str().map(String::from));
        if name == "insertSubscriberData" && to.role == Role::Sgsn {
            address_to_sgsn(&mut sent.args);
        }
        match name {
            "end" | "abort" if dialogue.ended || dialogue.context.is_none() => return,
            "end" => envelope.close = Some((Kind::End, Some(index), None)),
            "abort" => {
                envelope.close =
                    Some((Kind::Abort, Some(index), text(sent.args.shift_remove("p-abortCause"))))
            }
            _ => {
                envelope.imsi =
                    text((name == "registerSS").then(|| sent.args.shift_remove("imsi")).flatten());
                match dialogue
                    .component(side, sent, export)
                    .filter(|it| it.len() <= MOST_COMPONENT_OCTETS)
                {
                    Some(component) => envelope.components.push((index, component)),
                    None => return export.omit_all(name),
                }
                // The last answer ends a MAP dialogue, but USSD from the network may go on.
                let is_last = side == 1
                    && dialogue.invoked.is_empty()
                    && !matches!(
                        name,
                        "unstructuredSS-Request.result" | "unstructuredSS-Notify.result"
                    );
                if matches!(dialogue.user, User::Map(_)) && is_last {
                    dialogue.ended = true;
                    envelope.close = Some((Kind::End, None, None));
                }
            }
        }
        self.post(envelope);
    }

    fn post(&mut self, envelope: Envelope) {
        let size =
            |it: &Envelope| it.components.iter().map(|(_, octets)| octets.len()).sum::<usize>();
        let begun = self.all.get(&envelope.id).is_some_and(|it| it.begun);
        // An Abort carries no components, and a Begin cannot end its dialogue.
        let joins = |open: &&mut Envelope| {
            open.id == envelope.id
                && open.close.is_none()
                && envelope.close.as_ref().is_none_or(|(kind, ..)| *kind == Kind::End && begun)
                && size(open) + size(&envelope) <= MOST_COMPONENT_OCTETS
        };
        match self.outbox.last_mut().filter(joins) {
            Some(open) => {
                open.components.extend(envelope.components);
                open.close = envelope.close;
            }
            None => self.outbox.push(envelope),
        }
    }

    pub fn flush(&mut self, export: &mut Export) {
        for envelope in self.outbox.drain(..) {
            if let Some(dialogue) = self.all.get_mut(&envelope.id) {
                dialogue.transmit(envelope, export);
            }
        }
    }
}

impl Dialogue {
    fn new(sent: &Sent, phases: &Phases) -> Self {
        let name = sent.flow.message.name();
        let (user, context) = match sent.flow.message.definition().protocol {
            Protocol::Map => {
                let context = context_of(name);
                (User::Map(context.map(|(_, version)| version)), context.map(map_context))
            }
            _ => {
                let phase = phases.of(sent.flow, &sent.args);
                (
                    User::Cap(Some(phase)),
                    Some(cap_context(name, phase, sent.from.role == Role::Srf)),
                )
            }
        };
        let opener = sent.flow.from.clone();
        Self {
            user,
            context,
            opener,
            begun: false,
            answered: false,
            ended: false,
            counters: [0; 2],
            invoked: Vec::new(),
        }
    }

    fn component(&mut self, side: usize, mut sent: Sent, export: &mut Export) -> Option<Vec<u8>> {
        let name = sent.flow.message.name();
        if name == "reject" {
            return tcap::reject(&sent.args);
        }
        let syntax = self.user.syntax()?;
        let (operation, suffix) = name.split_once('.').unwrap_or((name, ""));
        let operation = syntax.by_name(operation)?;
        let own_id = sent.flow.invoke.map(|id| i64::from(id.0));
        let error = (suffix == "error").then(|| sent.args.shift_remove("error")).flatten();
        let user = self.user;
        let parameter = |kind| parameter(kind, user, sent, export);
        if suffix.is_empty() {
            let id = own_id.unwrap_or(self.counters[side] % 127 + 1);
            self.counters[side] = id;
            self.invoked.retain(|it| (it.0, it.2) != (side, id));
            self.invoked.push((side, operation.name, id));
            let linked =
                (name == "specializedResourceReport").then(|| self.announcement()).flatten();
            return Some(tcap::invoke(id, linked, operation.code, &parameter(operation.argument)));
        }
        // Answers come in order, but it is the newest of its kind that is refused.
        let asked = |it: &(usize, &str, i64)| {
            (it.0, it.1) == (1 - side, operation.name) && own_id.is_none_or(|id| id == it.2)
        };
        let place = if error.is_some() {
            self.invoked.iter().rposition(asked)
        } else {
            self.invoked.iter().position(asked)
        };
        let id = place.map(|at| self.invoked.remove(at).2).or(own_id)?;
        let Some(error) = error else {
            return Some(tcap::result(id, operation.code, &parameter(operation.result)));
        };
        let code = code_of(syntax.errors, on_the_wire(error.as_str()?))?;
        Some(tcap::error(id, code, &parameter(syntax.error_parameter(code))))
    }

    /// The operation that a Specialized Resource Report is linked to.
    fn announcement(&self) -> Option<i64> {
        let plays = |name| matches!(name, "playAnnouncement" | "promptAndCollectUserInformation");
        self.invoked.iter().rev().find(|it| plays(it.1)).map(|it| it.2)
    }

    fn transmit(&mut self, envelope: Envelope, export: &mut Export) {
        let Envelope { id, side, at, from, to, .. } = envelope;
        let (closing, closed_by, provider_cause) = envelope
            .close
            .map_or((None, None, None), |(kind, record, cause)| (Some(kind), record, cause));
        let kind = closing.unwrap_or(if self.begun { Kind::Continue } else { Kind::Begin });
        let negotiates = !self.begun || (side == 1 && !self.answered);
        let ids = [id.0, id.0 | 1 << 31];
        // Real TCAP sends nothing when it gives up before any answer. Its own id stands in.
        let peer = if side == 0 && !self.answered && closing.is_some() { 0 } else { 1 - side };
        (self.begun, self.answered) = (true, self.answered || side == 1);
        let components: Vec<u8> =
            envelope.components.iter().flat_map(|(_, it)| it).copied().collect();
        let message = Outgoing {
            kind,
            origin: ids[side],
            destination: ids[peer],
            context: self.context.as_deref().filter(|_| negotiates),
            imsi: envelope.imsi.as_deref(),
            components: &components,
            provider_cause: provider_cause.as_deref(),
        };
        let (octets, packet) = (message.octets(), export.packets.len());
        let mut start = octets.len() - components.len();
        for (record, component) in &envelope.components {
            export.places.insert(*record, (packet, start..start + component.len()));
            start += component.len();
        }
        export.places.extend(closed_by.map(|record| (record, (packet, 0..octets.len()))));
        let (carrier, link_selection) = (Carrier::Tcap(Some(self.user)), id.0 as u8);
        export.packets.push(Packet { at, from, to, carrier, link_selection, octets });
    }
}

/// MAP has no error of its own for operator barring: it is a cause of `callBarred`.
fn on_the_wire(error: &str) -> &str {
    if error == "operatorBarring" { "callBarred" } else { error }
}

fn parameter(kind: Parameter, user: User, sent: Sent, export: &mut Export) -> Vec<u8> {
    let (phase, layout) = match user {
        User::Cap(Some(phase)) => (phase, format!("phase {phase}")),
        _ => (0, "MAP".into()),
    };
    let (sender, receiver) = (sent.from.number(), sent.to.number());
    let (octets, lost) = match (kind, sent.args) {
        (Parameter::Optional(_), args) if args.is_empty() => Default::default(),
        (Parameter::Required(field) | Parameter::Optional(field), args) => {
            encode(field, args, phase, Ends { sender: &sender, receiver: &receiver })
        }
        (_, args) => (Vec::new(), keys(args)),
    };
    export.omit(sent.flow.message.name(), lost, &layout);
    octets
}

fn keys(args: Args) -> Vec<String> {
    args.into_iter().map(|(key, _)| key).collect()
}
