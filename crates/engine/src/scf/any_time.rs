//! A service's MAP dialogues: questions to the HLR, short messages, and USSD.

use caravan_model::{
    DialogueId, Number,
    message::{
        Empty, Message, Tcap,
        any_time::{Enquiry, MapScf},
        short_message::{MapSms, Submission},
        supplementary::{MapSs, Ussd},
    },
    network::Network,
    record::{Code, Severity},
    step::check_sms_text,
};

use super::{Conversation, Index};
use crate::{
    directory::NodeId,
    net::{Dialogue, Net},
};

#[derive(Clone, Debug, Hash)]
pub struct UssdLink {
    pub dialogue: Dialogue,
    msisdn: Option<Number>,
    /// The subscriber began it, so it ends with the result of her request.
    is_hers: bool,
    unanswered: usize,
}

/// What a gsmSCF platform answers to a notification.
pub fn acknowledgement(message: &Message) -> Option<Message> {
    let result = match message {
        Message::MapScf(MapScf::NoteMmEvent(_)) => MapScf::NoteMmEventResult,
        Message::MapScf(MapScf::SsInvocation(_)) => MapScf::SsInvocationResult,
        Message::MapScf(MapScf::NoteModified(_)) => MapScf::NoteModifiedResult,
        Message::TransactionReport(report) => return report.confirmation().map(Into::into),
        _ => return None,
    };
    Some(result(Empty {}).into())
}

fn not_sent(net: &mut Net, name: &str, why: &str) {
    net.coded(Code::NotSent, Severity::Error, format!("{name} is not sent: {why}."), None);
}

impl Conversation {
    pub(super) fn ask(
        &mut self,
        net: &mut Net,
        index: &mut Index,
        node: NodeId,
        question: impl Into<Message>,
    ) {
        let dialogue = net.begin(node, question);
        index.dialogues.insert(dialogue.id, self.key);
        self.questions.push(dialogue.id);
    }

    pub(super) fn ask_any_time(&mut self, net: &mut Net, index: &mut Index, mut question: MapScf) {
        let about: &mut Enquiry = match &mut question {
            MapScf::Interrogation(it) => {
                let requested = &mut it.requested;
                if !requested.location_information && !requested.subscriber_state {
                    (requested.location_information, requested.subscriber_state) = (true, true);
                }
                requested.location_information |= requested.current_location;
                &mut it.about
            }
            MapScf::Subscription(it) => &mut it.about,
            MapScf::Modification(it) => &mut it.about,
            _ => return,
        };
        about.msisdn = net.plmn().plan().routable(&about.msisdn);
        about.gsm_scf_address.get_or_insert_with(|| net.me().address.clone());
        self.ask(net, index, NodeId::HLR, question);
    }

    pub(super) fn submit(
        &mut self,
        net: &mut Net,
        index: &mut Index,
        mut submission: Box<Submission>,
    ) {
        if let Err(why) = check_sms_text(&submission.text) {
            return not_sent(net, "mo-ForwardSM", &why);
        }
        let Some(centre) = net.directory.find(&Network::SMSC.into()) else { return };
        submission.msisdn.get_or_insert_with(|| net.me().address.clone());
        submission.service_centre_address = Some(net.directory.entry(centre).address.clone());
        self.ask(net, index, centre, MapSms::Submit(submission));
    }

    pub(super) fn open_ussd(
        &mut self,
        index: &mut Index,
        dialogue: Dialogue,
        first: &Ussd,
        is_hers: bool,
    ) {
        index.dialogues.insert(dialogue.id, self.key);
        let unanswered = usize::from(!is_hers);
        self.ussd.push(UssdLink { dialogue, msisdn: first.msisdn.clone(), is_hers, unanswered });
    }

    /// It goes to the subscriber whom it names, or else into the dialogue that it answers.
    pub(super) fn send_ussd(
        &mut self,
        net: &mut Net,
        index: &mut Index,
        origin: DialogueId,
        mut message: MapSs,
    ) {
        let (name, ends) = (message.definition().name, message.is_final());
        let (MapSs::Request(ussd) | MapSs::Notify(ussd) | MapSs::ProcessResult(ussd)) =
            &mut message
        else {
            return;
        };
        if let Err(why) = Ussd::check(&ussd.text) {
            return not_sent(net, name, &why);
        }
        let named = ussd.msisdn.take().map(|it| net.plmn().plan().routable(&it));
        let fitting = self
            .ussd
            .iter_mut()
            .filter(|it| (named.is_none() || it.msisdn == named) && (it.is_hers || !ends));
        if let Some(link) = fitting.max_by_key(|it| it.dialogue.id == origin) {
            link.unanswered += 1;
            let dialogue = link.dialogue;
            net.send(dialogue, message);
            if ends {
                self.close(index, dialogue.id);
            }
        } else if ends {
            let problem = format!(
                "{name} has no effect: no USSD dialogue that the subscriber began is open."
            );
            net.coded(Code::NoEffect, Severity::Warning, problem, Some("TS 23.078 5"));
        } else if named.is_none() {
            let problem = format!(
                "{name} has no effect: no USSD dialogue is open. Give it an msisdn to begin one."
            );
            net.coded(Code::NoEffect, Severity::Warning, problem, Some("TS 23.078 5"));
        } else {
            ussd.msisdn = named;
            let first = ussd.clone();
            self.open_ussd(index, net.begin(NodeId::HLR, message), &first, false);
        }
    }

    pub(super) fn hear_ussd(&mut self, dialogue: DialogueId) {
        for link in self.ussd.iter_mut().filter(|it| it.dialogue.id == dialogue) {
            link.unanswered = link.unanswered.saturating_sub(1);
        }
    }

    /// Ends each USSD dialogue that the service began and has nothing more to say in.
    pub(super) fn end_idle_ussd(&mut self, net: &mut Net, index: &mut Index) {
        let is_idle = |it: &&UssdLink| !it.is_hers && it.unanswered == 0;
        while let Some(dialogue) = self
            .ussd
            .iter()
            .find(is_idle)
            .map(|it| it.dialogue)
            .filter(|_| self.delayed == 0 && self.questions.is_empty())
        {
            net.send(dialogue, Tcap::END);
            self.close(index, dialogue.id);
        }
    }
}
