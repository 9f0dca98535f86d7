//! What a mobile does with words: short messages, USSD and call-backs.

use caravan_model::{
    CallId, Number,
    message::{
        Empty,
        data::Data,
        map::{Failure, MapError},
        short_message::Submission,
        supplementary::{CallBack, Ussd},
    },
    network::Network,
    record::{Display, Party},
    step::{Dial, Sms},
};

use super::Telephone;
use crate::net::{Circuit, Medium, Net};

#[derive(Clone, Debug, Default, Hash)]
pub struct Screen {
    /// What has come up, until that is recorded.
    pub news: Option<(Display, String, Option<Number>)>,
    ussd: Option<UssdDialogue>,
}

#[derive(Clone, Copy, Debug, Hash)]
struct UssdDialogue {
    circuit: Circuit,
    call: Option<CallId>,
    awaits_reply: bool,
}

impl Screen {
    pub fn show(&mut self, display: Display, text: impl Into<String>) {
        self.news = Some((display, text.into(), None));
    }

    pub fn ussd_call(&self) -> Option<CallId> {
        self.ussd?.call
    }

    pub fn is_on(&self, circuit: Circuit) -> bool {
        self.ussd.is_some_and(|it| it.circuit == circuit)
    }

    pub fn describe(&self, party: &mut Party) {
        (party.in_ussd, party.menu) =
            (self.ussd.is_some(), self.ussd.is_some_and(|it| it.awaits_reply));
        if let Some((display, text, sender)) = self.news.clone() {
            (party.display, party.text, party.sender) = (Some(display), Some(text), sender);
        }
    }

    pub fn leave_ussd(&mut self, net: &mut Net) {
        if let Some(ussd) = self.ussd.take() {
            net.send(ussd.circuit, Data::SsRelease(Empty {}));
        }
    }
}

impl Telephone {
    pub(super) fn send_sms(&mut self, net: &mut Net, sms: &Sms) {
        let centre = net.directory.find(&Network::SMSC.into());
        let submission = Submission {
            msisdn: Some(net.me().address.clone()),
            service_centre_address: centre.map(|it| net.directory.entry(it).address.clone()),
            destination: sms.to.clone(),
            text: sms.text.clone(),
            status_report_request: sms.report == Some(true),
            position: self.position,
        };
        let node = self.packet.sgsn().filter(|_| self.sms_over_gprs).unwrap_or(self.registered);
        let circuit = net.seize(node, Medium::Radio);
        net.send(circuit, Data::Submit(submission.into()));
    }

    pub(super) fn send_ussd(&mut self, net: &mut Net, text: &str) {
        if let Some(ussd) = &mut self.screen.ussd {
            ussd.awaits_reply = false;
            return net.send(ussd.circuit, Data::UssdReply(Ussd::saying(text)));
        }
        let circuit = net.seize(self.registered, Medium::Radio);
        self.screen.ussd = Some(UssdDialogue { circuit, call: net.call, awaits_reply: false });
        net.send(circuit, Data::UssdProcess(Ussd::saying(text)));
    }

    pub(super) fn ask_for_call_back(&mut self, net: &mut Net, busy: &Number) {
        let request = CallBack { msisdn: net.me().address.clone(), busy: busy.clone() };
        let circuit = net.seize(self.registered, Medium::Radio);
        net.send(circuit, Data::CallBackRequest(request.into()));
    }

    pub(super) fn on_words(&mut self, net: &mut Net, circuit: Circuit, message: &Data) {
        let screen = &mut self.screen;
        let refuse = |net: &mut Net, error| net.send(circuit, Data::SsError(Failure { error }));
        match message {
            Data::Acknowledge(_) => screen.show(Display::Done, "Message sent"),
            Data::Refuse(it) => {
                screen.show(Display::Failed, format!("Message not sent: cause {}", it.cause))
            }
            Data::Deliver(it) => {
                let (display, text) = match it.delivered {
                    None => (Display::Sms, it.text.clone().unwrap_or_default()),
                    Some(true) => (Display::StatusReport, "Delivered".into()),
                    Some(false) => (Display::StatusReport, "Not delivered".into()),
                };
                screen.news = Some((display, text, Some(it.originator.clone())));
                net.send(circuit, Data::Acknowledge(Empty {}));
            }
            Data::UssdRequest(_) | Data::UssdNotify(_)
                if screen.ussd.is_some_and(|it| it.circuit != circuit) =>
            {
                refuse(net, MapError::UssdBusy)
            }
            Data::UssdRequest(it) | Data::UssdNotify(it) => {
                let awaits_reply = matches!(message, Data::UssdRequest(_));
                screen.ussd = Some(UssdDialogue { circuit, call: net.call, awaits_reply });
                screen.show(Display::Ussd, &it.text);
                if !awaits_reply {
                    net.send(circuit, Data::UssdShown(Empty {}));
                }
            }
            Data::UssdResult(_) | Data::SsError(_) | Data::SsRelease(_) => {
                screen.ussd.take_if(|it| it.circuit == circuit);
                match message {
                    Data::UssdResult(it) => screen.show(Display::Ussd, &it.text),
                    Data::SsError(it) => {
                        screen.show(Display::Failed, format!("Request failed: {}", it.error))
                    }
                    _ => {}
                }
            }
            Data::CallBackAccept(_) => screen.show(Display::Done, "Call-back requested"),
            Data::CallBackRecall(_) if !self.connections.is_empty() => {
                refuse(net, MapError::BusySubscriber)
            }
            Data::CallBackRecall(it) => {
                net.send(circuit, Data::CallBackAccept(Empty {}));
                net.call = Some(net.new_call());
                self.dial(net, &Dial { number: it.busy.clone(), ..Dial::default() });
            }
            _ => {}
        }
    }
}
