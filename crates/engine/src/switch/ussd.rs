//! The MSC's part in USSD and call-backs: it translates between the radio and its VLR.

use std::collections::{BTreeMap, BTreeSet};

use caravan_model::{
    DialogueId, Duration,
    message::{
        Empty, Message, Tcap,
        access::Radio,
        data::Data,
        map::{Failure, MapError},
        supplementary::{MapSs, Subscriber, Ussd},
    },
    record::{Severity, TimerName},
};

use super::PAGING_TIME;
use crate::{
    directory::NodeId,
    net::{Channel, Circuit, Dialogue, Envelope, Net, Timer},
    relay::is_last,
};

const SILENCE: Duration = Duration::from_secs(120);

#[derive(Clone, Debug, Default, Hash)]
pub struct Translator {
    links: BTreeMap<Circuit, Link>,
    radios: BTreeMap<DialogueId, Circuit>,
    /// Busy mobiles that someone wants to call back.
    watched: BTreeSet<NodeId>,
}

#[derive(Clone, Debug, Hash)]
struct Link {
    vlr: Dialogue,
    timer: Option<Timer>,
    /// What is sent once the mobile has answered the paging.
    held: Vec<MapSs>,
    /// The request that the mobile has yet to answer.
    asked: Option<MapSs>,
}

impl Translator {
    /// Hands the envelope back if it is about something else.
    pub fn receive(&mut self, net: &mut Net, envelope: Envelope) -> Option<Envelope> {
        let first = envelope.parts.first().map(|part| &part.message);
        let is_own = match envelope.channel {
            Channel::Circuit(radio) => {
                matches!(first, Some(Message::Data(_))) || self.links.contains_key(&radio)
            }
            Channel::Dialogue(vlr) => {
                matches!(first, Some(Message::MapSs(_))) || self.radios.contains_key(&vlr.id)
            }
        };
        if !is_own {
            return Some(envelope);
        }
        for part in envelope.parts {
            net.because = part.record;
            match envelope.channel {
                Channel::Circuit(radio) => self.on_mobile(net, radio, part.message),
                Channel::Dialogue(vlr) => self.on_vlr(net, vlr, part.message, part.begins),
            }
        }
        None
    }

    fn on_mobile(&mut self, net: &mut Net, radio: Circuit, message: Message) {
        let Some(link) = self.links.get_mut(&radio) else {
            let msisdn = Some(net.directory.entry(radio.peer).address.clone());
            let request = match message {
                Message::Data(Data::UssdProcess(it)) => {
                    MapSs::Process(Ussd { msisdn, ..*it }.into())
                }
                Message::Data(Data::CallBackRequest(it)) => MapSs::RegisterCallBack(it),
                _ => return,
            };
            let vlr = net.begin(net.me().partner, request);
            return self.join(net, radio, vlr, Vec::new());
        };
        let vlr = link.vlr;
        let answer: Message = match message {
            Message::Radio(Radio::PagingResponse(_)) => {
                net.stop(&mut link.timer);
                return std::mem::take(&mut link.held)
                    .into_iter()
                    .for_each(|it| self.on_vlr(net, vlr, it.into(), false));
            }
            Message::Data(Data::UssdReply(it)) => MapSs::RequestResult(it).into(),
            Message::Data(Data::UssdShown(it)) => MapSs::NotifyResult(it).into(),
            Message::Data(Data::CallBackAccept(it)) => MapSs::RecallResult(it).into(),
            Message::Data(Data::SsError(failure)) => link
                .asked
                .as_ref()
                .and_then(|it| it.failed(failure))
                .map_or(Tcap::ABORT.into(), Into::into),
            _ => Tcap::ABORT.into(),
        };
        link.asked.take_if(|asked| {
            matches!(asked, MapSs::Notify(_))
                || !matches!(answer, Message::MapSs(MapSs::NotifyResult(_)))
        });
        self.go_on(net, radio, is_last(&answer));
        net.send(vlr, answer);
    }

    fn on_vlr(&mut self, net: &mut Net, vlr: Dialogue, message: Message, begins: bool) {
        let Some((radio, link)) =
            self.radios.get(&vlr.id).and_then(|it| Some((*it, self.links.get_mut(it)?)))
        else {
            if let Message::MapSs(request) = message
                && let Some(ms) =
                    request.subscriber().and_then(|it| net.directory.owner(it)).filter(|_| begins)
            {
                self.begin(net, vlr, ms, request);
            }
            return;
        };
        let (ends, bare) = (is_last(&message), |it: &Ussd| Ussd::saying(&it.text));
        let data = match &message {
            Message::MapSs(it) if !link.held.is_empty() => return link.held.push(it.clone()),
            Message::MapSs(MapSs::Request(it)) => Data::UssdRequest(bare(it)),
            Message::MapSs(MapSs::Notify(it)) => Data::UssdNotify(bare(it)),
            Message::MapSs(MapSs::ProcessResult(it)) => Data::UssdResult(bare(it)),
            Message::MapSs(MapSs::Recall(it)) => Data::CallBackRecall(it.clone()),
            Message::MapSs(MapSs::RegisterCallBackResult(it)) => Data::CallBackAccept(*it),
            Message::MapSs(MapSs::ProcessError(it) | MapSs::RegisterCallBackError(it)) => {
                Data::SsError(*it)
            }
            _ => Data::SsRelease(Empty {}),
        };
        if let Message::MapSs(request) = message {
            link.asked = Some(request);
        }
        net.send(radio, data);
        self.go_on(net, radio, ends);
    }

    fn begin(&mut self, net: &mut Net, vlr: Dialogue, ms: NodeId, request: MapSs) {
        if let MapSs::Watch(_) = request {
            self.watched.insert(ms);
            return net.send(vlr, MapSs::WatchResult(Empty {}));
        }
        let radio = net.page(ms);
        self.join(net, radio, vlr, vec![request]);
    }

    fn join(&mut self, net: &mut Net, radio: Circuit, vlr: Dialogue, held: Vec<MapSs>) {
        net.circuit = Some(radio);
        let timer = Some(if held.is_empty() {
            net.start(TimerName::Ussd, SILENCE)
        } else {
            net.start(TimerName::Paging, PAGING_TIME)
        });
        self.radios.insert(vlr.id, radio);
        self.links.insert(radio, Link { vlr, timer, held, asked: None });
    }

    fn go_on(&mut self, net: &mut Net, radio: Circuit, ends: bool) {
        let Some(link) = self.links.get_mut(&radio) else { return };
        net.circuit = Some(radio);
        if !ends {
            return net.restart(&mut link.timer, TimerName::Ussd, SILENCE);
        }
        net.stop(&mut link.timer);
        self.radios.remove(&link.vlr.id);
        self.links.remove(&radio);
    }

    /// Says whether the timer was one of its own.
    pub fn expire(&mut self, net: &mut Net, radio: Circuit) -> bool {
        let Some(link) = self.links.remove(&radio) else { return false };
        self.radios.remove(&link.vlr.id);
        if let Some(absent) = link
            .held
            .first()
            .and_then(|it| it.failed(Failure { error: MapError::AbsentSubscriber }))
        {
            net.send(link.vlr, absent);
            return true;
        }
        if link.asked.is_none() {
            let problem = format!(
                "The USSD dialogue is given up: the gsmSCF said nothing for {SILENCE}. End it with processUnstructuredSS-Request.result."
            );
            net.finding(Severity::Error, problem, Some("TS 23.078 5"));
        }
        net.send(link.vlr, Tcap::ABORT);
        net.send(radio, Data::SsError(Failure { error: MapError::SystemFailure }));
        true
    }

    /// Tells the HLR of each watched mobile that is now in no call.
    pub fn report_free(&mut self, net: &mut Net, is_engaged: impl Fn(NodeId) -> bool) {
        if self.watched.is_empty() {
            return;
        }
        self.watched.retain(|&ms| {
            if !is_engaged(ms) {
                let msisdn = net.directory.entry(ms).address.clone();
                net.begin(net.me().partner, MapSs::Free(Subscriber { msisdn }));
            }
            is_engaged(ms)
        });
    }
}
