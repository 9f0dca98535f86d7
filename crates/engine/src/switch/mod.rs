//! An MSC or a GMSC: finds the call that each event belongs to.

mod access;
mod bcsm;
mod call;
mod camel;
mod events;
mod legs;
mod optimal;
mod originating;
mod paging;
mod records;
mod release;
mod supplementary;
mod terminating;
mod trunk;
mod ussd;

use std::{collections::BTreeMap, sync::Arc};

use caravan_model::{
    BcsmId, Cell, DialogueId, Number,
    bcsm::CallCase,
    csi::Csi,
    message::{
        Message,
        access::Radio,
        cap::Instruction,
        isup::{Iam, Isup},
        location::CamelSupport,
        map::Map,
    },
    network::Role,
};

pub use self::paging::PAGING_TIME;
use self::{
    call::{Call, Ccf},
    camel::Gap,
    ussd::Translator,
};
use crate::{
    cap::{abort_unknown, stray, too_late},
    directory::NodeId,
    net::{Channel, ChannelKey, Circuit, Dialogue, Envelope, Handoff, Net, Part, Timer},
    sms::{Messaging, Subscription},
    srf::Heard,
};

#[derive(Clone, Debug, Default, Hash)]
pub struct Switch {
    /// Boxed, since a map's smallest node has room for eleven.
    calls: BTreeMap<BcsmId, Box<Call>>,
    exchange: Exchange,
    /// Paging ahead of a call, with the VLR that has asked for it.
    pre_paging: BTreeMap<Circuit, (Dialogue, Option<Timer>)>,
    /// Mobiles that wait for the VLR's answer to something other than a call.
    requests: BTreeMap<DialogueId, Circuit>,
    messaging: Messaging,
    translator: Translator,
}

/// What the calls of a switch share.
#[derive(Clone, Debug, Default, Hash)]
struct Exchange {
    support: CamelSupport,
    n_csi: Option<Arc<Csi>>,
    /// The TO-CSIs, by the number of the line behind each trunk.
    trunks: BTreeMap<Number, Arc<Csi>>,
    gaps: Vec<Gap>,
    owners: BTreeMap<ChannelKey, BcsmId>,
    /// Each mobile's radio connections, and whether another call may wait beside each.
    radio: BTreeMap<NodeId, BTreeMap<Circuit, bool>>,
    /// Where each mobile was last heard from.
    positions: BTreeMap<NodeId, Cell>,
}

impl Exchange {
    fn owner(&self, channel: impl Into<Channel>) -> Option<BcsmId> {
        self.owners.get(&channel.into().key()).copied()
    }

    fn is_engaged(&self, ms: Option<NodeId>) -> bool {
        ms.is_some_and(|ms| self.radio.contains_key(&ms))
    }
}

impl Switch {
    pub fn new(support: CamelSupport, n_csi: Option<Arc<Csi>>) -> Self {
        Self { exchange: Exchange { support, n_csi, ..Exchange::default() }, ..Self::default() }
    }

    pub fn add_trunk(&mut self, line: Number, to_csi: Arc<Csi>) {
        self.exchange.trunks.insert(line, to_csi);
    }

    fn call_on(&self, circuit: Circuit) -> Option<&Call> {
        self.calls.get(&self.exchange.owner(circuit)?).map(|call| &**call)
    }

    /// Hands `onward` each circuit that shares a call segment with this one, and returns what the
    /// switch plays there.
    pub fn carry(&self, circuit: Circuit, onward: impl FnMut(Circuit)) -> Option<&Heard> {
        let parts = &self.call_on(circuit)?.parts;
        let segment = parts.segment_on(circuit)?;
        parts.circuits_in(segment).filter(|other| *other != circuit).for_each(onward);
        parts.attachment(segment)?.resource.as_ref()?.heard.as_ref()
    }

    pub fn hear_key(&mut self, net: &mut Net, circuit: Circuit, key: char) {
        if let Some(call) = self.exchange.owner(circuit) {
            self.on_call(net, call, |ccf| ccf.on_key(circuit, key, false));
        }
    }

    pub fn receive(&mut self, net: &mut Net, envelope: Envelope) {
        let envelope = self.messaging.receive(net, envelope, |_, _| Subscription::InVlr);
        match envelope.and_then(|it| self.translator.receive(net, it)) {
            Some(it)
                if matches!(
                    it.parts.first().map(|it| &it.message),
                    Some(Message::TransactionInstruction(_))
                ) =>
            {
                stray(net, it)
            }
            Some(it) => self.receive_for_calls(net, it),
            None => {}
        }
        self.translator.report_free(net, |ms| self.exchange.is_engaged(Some(ms)));
    }

    fn receive_for_calls(&mut self, net: &mut Net, envelope: Envelope) {
        let (channel, closes) = (envelope.channel, envelope.closes_dialogue());
        let mut handoff = envelope.handoff;
        let mut is_stray = true;
        for part in envelope.parts {
            net.because = part.record;
            if let Channel::Circuit(circuit) = channel {
                net.acknowledge(circuit, &part.message);
            }
            let is_cap = matches!(part.message, Message::Instruction(_));
            let mut unread = match (channel, &part.message) {
                (
                    Channel::Circuit(active),
                    Message::Radio(it @ (Radio::BuildMpty(_) | Radio::Transfer(_))),
                ) => {
                    self.on_two_calls(net, active, matches!(it, Radio::BuildMpty(_)));
                    None
                }
                _ => Some(part),
            };
            if let Some(call) = self.exchange.owner(channel) {
                self.on_call(net, call, |ccf| {
                    unread = unread.take().and_then(|it| ccf.receive(channel, it, closes))
                });
            }
            let unread =
                unread.and_then(|part| self.on_new(net, channel, part, &mut handoff, closes));
            is_stray &= is_cap && unread.is_some();
            if let Some(Message::Instruction(instruction)) = unread {
                too_late(net, instruction.definition());
            }
        }
        if let Some(dialogue) = channel.dialogue().filter(|_| is_stray && !closes) {
            abort_unknown(net, dialogue);
        }
    }

    /// A message that belongs to no call yet. Returns it if it starts nothing either.
    fn on_new(
        &mut self,
        net: &mut Net,
        channel: Channel,
        part: Part,
        handoff: &mut Option<Box<Handoff>>,
        closes: bool,
    ) -> Option<Message> {
        match (part.message, channel) {
            (Message::Isup(Isup::Iam(iam)), Channel::Circuit(circuit)) => {
                self.on_iam(net, circuit, *iam, handoff.take())
            }
            (Message::Radio(message), Channel::Circuit(circuit)) => {
                self.on_access(net, circuit, message)
            }
            (Message::Vlr(message), Channel::Dialogue(vlr)) => self.on_vlr(net, vlr, message),
            (Message::Map(Map::ResumeCallHandling(request)), Channel::Dialogue(vmsc)) => {
                self.resume_call_handling(net, vmsc, *request)
            }
            (
                message @ Message::Instruction(Instruction::InitiateCallAttempt(_)),
                Channel::Dialogue(scf),
            ) if part.begins => {
                let part = Part { message, ..part };
                self.admit(net, CallCase::Nc, Iam::default(), |ccf| {
                    ccf.start_for_scf(scf, part, closes)
                });
            }
            (message, _) => return Some(message),
        }
        None
    }

    fn on_iam(&mut self, net: &mut Net, circuit: Circuit, iam: Iam, handoff: Option<Box<Handoff>>) {
        let from_trunk = circuit.peer == NodeId::PSTN
            && self.exchange.trunks.contains_key(&iam.calling_party_number);
        match handoff.map(|it| *it) {
            Some(Handoff::Forwarded { forwarder, optimal }) => {
                self.admit(net, CallCase::Mf, iam, |ccf| {
                    ccf.start_forwarded(circuit, *forwarder, optimal)
                })
            }
            Some(Handoff::Gateway { options, suppress_t_csi }) => {
                self.admit(net, CallCase::Mt, iam, |ccf| {
                    (ccf.attempt_mut().options, ccf.attempt_mut().suppress.t_csi) =
                        (options, suppress_t_csi);
                    ccf.start_terminating(circuit);
                })
            }
            None if from_trunk => {
                self.admit(net, CallCase::To, iam, |ccf| ccf.start_from_trunk(circuit))
            }
            None => {
                let case = if net.me().role == Role::Gmsc { CallCase::Mt } else { CallCase::Vt };
                self.admit(net, case, iam, |ccf| ccf.start_terminating(circuit));
            }
        }
    }

    fn admit(&mut self, net: &mut Net, case: CallCase, iam: Iam, start: impl FnOnce(&mut Ccf)) {
        let id = net.new_bcsm();
        self.calls.insert(id, Box::new(Call::new(id, case, iam, net)));
        self.on_call(net, id, start);
    }

    pub fn expire(&mut self, net: &mut Net, timer: Timer) {
        match (net.site, net.circuit) {
            _ if self.messaging.expire(net, timer) => {}
            (Some(site), _) => self.on_call(net, site.call, |ccf| ccf.expire(timer, site)),
            (_, Some(circuit)) if self.translator.expire(net, circuit) => {}
            (_, Some(circuit)) => self.end_pre_paging(net, circuit, None),
            _ => {}
        }
        self.translator.report_free(net, |ms| self.exchange.is_engaged(Some(ms)));
    }

    /// Runs call control for a call, then clears it away if it has ended.
    fn on_call(&mut self, net: &mut Net, id: BcsmId, act: impl FnOnce(&mut Ccf)) {
        let Some(call) = self.calls.get_mut(&id) else { return };
        let mut ccf = Ccf::new(net, &mut self.exchange, call);
        act(&mut ccf);
        ccf.catch_up();
        if call.parts.legs.is_empty() {
            for channel in &call.channels {
                self.exchange.owners.remove(channel);
            }
            self.calls.remove(&id);
        }
    }
}
