//! What the person does with her telephone.

use caravan_model::{
    CallId, Cause,
    message::{
        Empty, Message,
        access::{CugRequest, Deflection, Key, Line, Radio, Setup},
        isup::{Bearer, Digits},
        location::ForwardingRequest,
    },
    step::{Action, Coverage, Dial, PartyState},
};

use super::{Connection, Telephone};
use crate::net::{Circuit, InBand, Medium, Net, Signal};

impl Connection {
    /// Answers or retrieves it.
    pub(super) fn take_up(&mut self, net: &mut Net) {
        net.call = self.call;
        if self.holding {
            return net.send(self.circuit, Radio::Retrieve(Empty {}));
        }
        (self.stage, self.alerting_pattern) = (PartyState::Talking, None);
        net.signal(self.circuit, Signal::Answer(Box::default()));
    }
}

impl Telephone {
    pub fn forbids(&self, action: &Action) -> Option<&'static str> {
        self.condition.forbids(&self.perceived(), action)
    }

    /// The connection that an action is about.
    fn object_of(&self, action: &Action) -> Option<&Connection> {
        let mut all = self.connections.iter();
        match action {
            Action::Answer | Action::Reject | Action::Deflect(_) => {
                all.find(|it| it.stage == PartyState::Ringing)
            }
            Action::Retrieve => all.find(|it| it.holding),
            _ => self.foreground(),
        }
    }

    /// In the trace a short message, a USSD dialogue and a GPRS session each count as a call.
    pub fn call_for(&self, action: &Action, new: impl FnOnce() -> CallId) -> Option<CallId> {
        use Action::*;
        match action {
            Dial(_) | Sms(_) | CallBack(_) => Some(new()),
            Ussd(_) | CancelUssd => self.screen.ussd_call().or_else(|| Some(new())),
            Attach | Detach | OpenPdp(_) | Transfer(_) | ChangeQos(_) | ClosePdp => {
                self.packet.call().or_else(|| Some(new()))
            }
            _ => self.object_of(action)?.call,
        }
    }

    /// Carries out an action that [`Self::forbids`] allows.
    pub fn act(&mut self, net: &mut Net, action: &Action) {
        match (action, self.object_of(action).map(|it| it.circuit)) {
            (Action::Dial(dial), _) => self.dial(net, dial),
            (Action::Move(to), _) => self.move_to(net, to),
            (Action::Sms(sms), _) => self.send_sms(net, sms),
            (Action::Ussd(text), _) => self.send_ussd(net, text),
            (Action::CancelUssd, _) => self.screen.leave_ussd(net),
            (Action::CallBack(busy), _) => self.ask_for_call_back(net, busy),
            (
                Action::Attach
                | Action::Detach
                | Action::OpenPdp(_)
                | Action::Transfer(_)
                | Action::ChangeQos(_)
                | Action::ClosePdp,
                _,
            ) => self.packet.act(net, action, (self.covered_by, self.position)),
            (Action::Forward(forwarding), _) => {
                let (imsi, forwarding) = (net.me().imsi.clone(), (**forwarding).clone());
                self.tell_switch(
                    net,
                    Radio::Register(ForwardingRequest { imsi, forwarding }.into()),
                );
            }
            (Action::SwitchOff, _) => {
                self.end_all(net, |net, it| {
                    net.signal(it, Signal::release(Cause::NORMAL_CLEARING))
                });
                self.screen.leave_ussd(net);
                self.packet.detach(net, self.condition.coverage == Coverage::InService);
                self.tell_switch(net, Radio::ImsiDetachIndication(Empty {}));
            }
            (Action::LoseCoverage, _) => {
                self.screen.leave_ussd(net);
                self.end_all(net, |net, it| net.send(it, Radio::RadioLinkFailure(Empty {})))
            }
            (_, Some(circuit)) => self.act_on(net, circuit, action),
            (_, None) => {}
        }
        let was = self.condition.coverage;
        self.condition.apply(action);
        match was {
            Coverage::InService => self.register_if_moved(net),
            _ => self.register(net),
        }
        self.update_routeing_area(net);
    }

    fn act_on(&mut self, net: &mut Net, circuit: Circuit, action: &Action) {
        match action {
            Action::Answer | Action::Retrieve => self.turn_to(net, circuit),
            Action::Reject => self.clear(net, circuit, Cause::USER_BUSY),
            Action::HangUp if self.joined => {
                self.end_all(net, |net, it| net.signal(it, Signal::release(Cause::NORMAL_CLEARING)))
            }
            Action::HangUp => self.clear(net, circuit, Cause::NORMAL_CLEARING),
            Action::Hold => net.send(circuit, Radio::Hold(Empty {})),
            Action::Join => net.send(circuit, Radio::BuildMpty(Empty {})),
            Action::TransferCall => {
                self.connections.iter_mut().for_each(|it| it.is_leaving = true);
                net.send(circuit, Radio::Transfer(Empty {}));
            }
            Action::Deflect(number) => {
                self.connections.iter_mut().for_each(|it| it.is_leaving = it.circuit == circuit);
                net.send(
                    circuit,
                    Radio::Deflect(Deflection { deflected_to_number: number.clone() }),
                );
            }
            Action::Keys(keys) => {
                keys.as_str().chars().for_each(|key| self.press(net, circuit, key))
            }
            &Action::ChangeService(basic_service) => {
                net.send(circuit, Radio::Modify(Bearer { basic_service }))
            }
            _ => {}
        }
    }

    /// Takes up a call, after putting on hold the one that is in use.
    fn turn_to(&mut self, net: &mut Net, circuit: Circuit) {
        let in_use =
            self.connections.iter().find(|it| it.rank() == 0).map(|it| (it.circuit, it.call));
        let Some(next) = self.connections.iter_mut().find(|it| it.circuit == circuit) else {
            return;
        };
        match in_use {
            None => next.take_up(net),
            Some((in_use, call)) => {
                (next.is_next, net.call) = (true, call);
                net.send(in_use, Radio::Hold(Empty {}));
            }
        }
    }

    pub(super) fn dial(&mut self, net: &mut Net, dial: &Dial) {
        let mobile = self.condition.mobile;
        let setup = Box::new(Setup {
            called: Some(dial.number.clone()),
            basic_service: dial.service.unwrap_or_default(),
            basic_service2: dial.second_service,
            presentation_restricted: dial.withhold,
            cug: CugRequest {
                index: dial.cug,
                suppress_preferential: dial.suppress_preferential_cug == Some(true),
                suppress_outgoing_access: dial.suppress_outgoing_access == Some(true),
            },
            uui: dial.uui.clone(),
            position: mobile.then_some(self.position),
            ..Setup::default()
        });
        let (medium, message): (_, Message) = match mobile {
            true if net.directory.plmn(self.registered).emergency.contains(&dial.number) => {
                (Medium::Radio, Radio::EmergencySetup(setup).into())
            }
            true => (Medium::Radio, Radio::Setup(setup).into()),
            false => (Medium::Line, Line::Setup(setup).into()),
        };
        let circuit = net.seize(self.registered, medium);
        self.connections.push(Connection::new(circuit, net.call, PartyState::Dialling));
        net.send(circuit, message);
    }

    /// A mobile signals its keys. A line makes tones, or dials on over its trunk.
    fn press(&mut self, net: &mut Net, circuit: Circuit, key: char) {
        if self.condition.mobile {
            net.send(circuit, Radio::StartDtmf(Key { key }));
        } else if net.me().trunk && self.foreground().is_some_and(|it| it.is_open_ended) {
            net.send(circuit, Line::Information(Digits { digits: [key].into_iter().collect() }));
        } else {
            net.in_band.push((circuit, InBand::Key(key)));
        }
    }

    fn clear(&mut self, net: &mut Net, circuit: Circuit, cause: Cause) {
        net.signal(circuit, Signal::release(cause));
        self.drop_call(net, circuit, None);
    }

    fn end_all(&mut self, net: &mut Net, tell: fn(&mut Net, Circuit)) {
        while let Some(&Connection { circuit, call, .. }) = self.connections.last() {
            net.call = call;
            tell(net, circuit);
            self.drop_call(net, circuit, None);
        }
    }
}
