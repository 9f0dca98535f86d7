//! A mobile station or a fixed telephone, and the person holding it.

use caravan_model::{
    CallId, Cause, Cell, Duration,
    message::{
        Empty, Message,
        access::{Key, Line, Radio, Setup},
        isup::Bearer,
    },
    record::{Body, Party, Sound},
    step::{Action, Condition, Coverage, Dial, Move, PartyState},
};

use crate::{
    directory::NodeId,
    net::{Circuit, Medium, Net, Signal, Timer},
};

/// Three tones of 200 ms with two pauses of 200 ms (TS 23.078 4.5.7.1.2).
const WARNING_TONE: Duration = Duration::from_secs(1);

#[derive(Clone, Debug, Default)]
pub struct Telephone {
    pub condition: Condition,
    pub state: PartyState,
    pub circuit: Option<Circuit>,
    pub call: Option<CallId>,
    position: Cell,
    ringback: bool,
    tone: Option<Timer>,
    released_with: Option<Cause>,
    /// What the trace last said about her.
    noticed: (PartyState, Option<Sound>),
    pub with: Vec<NodeId>,
}

impl Telephone {
    pub fn new(mobile: bool) -> Self {
        let condition = Condition { mobile, ..Condition::default() };
        Self { condition, ..Self::default() }
    }

    /// Carries out an action that [`Condition::forbids`] allows.
    pub fn act(&mut self, net: &mut Net, action: &Action) {
        match action {
            Action::Dial(dial) => self.dial(net, dial),
            Action::Answer => {
                self.state = PartyState::Talking;
                self.signal(net, Signal::Answer);
            }
            Action::Reject => self.clear(net, Cause::USER_BUSY),
            Action::HangUp => self.clear(net, Cause::NORMAL_CLEARING),
            Action::Keys(keys) => keys.as_str().chars().for_each(|key| self.press(net, key)),
            Action::SwitchOff => {
                self.clear(net, Cause::NORMAL_CLEARING);
                self.register(net, Radio::ImsiDetachIndication(Empty {}));
            }
            Action::LoseCoverage => {
                self.send(net, Radio::RadioLinkFailure(Empty {}));
                self.go_idle(net, None);
            }
            Action::Move(to) => self.move_to(net, *to),
            Action::ChangeService(basic_service) => {
                self.send(net, Radio::Modify(Bearer { basic_service: *basic_service }));
            }
            Action::SwitchOn | Action::Busy | Action::FailWith(_) | Action::Idle => {}
        }
        let was = self.condition.coverage;
        self.condition.apply(action);
        if was != Coverage::InService {
            self.register(net, Radio::LocationUpdatingRequest(self.position));
        }
    }

    fn dial(&mut self, net: &mut Net, dial: &Dial) {
        let mobile = self.condition.mobile;
        let setup = Box::new(Setup {
            called: Some(dial.number.clone()),
            basic_service: dial.service.unwrap_or_default(),
            position: mobile.then_some(self.position),
            ..Setup::default()
        });
        let (medium, message): (_, Message) = match mobile {
            true if net.plmn().emergency.contains(&dial.number) => {
                (Medium::Radio, Radio::EmergencySetup(setup).into())
            }
            true => (Medium::Radio, Radio::Setup(setup).into()),
            false => (Medium::Line, Line::Setup(setup).into()),
        };
        self.circuit = Some(net.seize(net.me().partner, medium));
        (self.state, self.call) = (PartyState::Dialling, net.call);
        self.send(net, message);
    }

    fn press(&mut self, net: &mut Net, key: char) {
        if self.condition.mobile {
            self.send(net, Radio::StartDtmf(Key { key }));
        } else {
            let reason = "A fixed line's keys are tones in the speech path; only a mobile's own MSC detects keys";
            net.explain(reason, "TS 23.078 4.4.2.1");
        }
    }

    fn move_to(&mut self, net: &mut Net, to: Move) {
        let from = self.position;
        self.position =
            Cell { area: to.area.unwrap_or(from.area), cell: to.cell.unwrap_or(from.cell) };
        if self.circuit.is_some() && self.position != from {
            self.send(net, Radio::HandoverComplete(self.position));
        } else if self.position.area != from.area {
            self.register(net, Radio::LocationUpdatingRequest(self.position));
        }
    }

    /// Mobility management needs coverage, but no call.
    fn register(&self, net: &mut Net, message: Radio) {
        if self.condition.coverage == Coverage::InService {
            let connection = net.seize(net.me().partner, Medium::Radio);
            net.send(connection, message);
        }
    }

    fn send(&self, net: &mut Net, message: impl Into<Message>) {
        if let Some(circuit) = self.circuit {
            net.send(circuit, message);
        }
    }

    fn signal(&self, net: &mut Net, signal: Signal) {
        if let Some(circuit) = self.circuit {
            net.signal(circuit, signal);
        }
    }

    fn clear(&mut self, net: &mut Net, cause: Cause) {
        self.signal(net, Signal::Release(cause));
        self.go_idle(net, None);
    }

    fn go_idle(&mut self, net: &mut Net, cause: Option<Cause>) {
        net.stop(&mut self.tone);
        (self.state, self.circuit, self.call) = (PartyState::Idle, None, None);
        (self.ringback, self.released_with) = (false, cause);
    }

    pub fn receive(&mut self, net: &mut Net, circuit: Circuit, message: &Message) {
        if self.condition.coverage != Coverage::InService {
            return;
        }
        net.acknowledge(circuit, message);
        match (message, Signal::of(message)) {
            (Message::Radio(Radio::PagingRequest(_)), _) => {
                net.send(circuit, Radio::PagingResponse(self.position));
            }
            (Message::Radio(Radio::Setup(_)) | Message::Line(Line::Setup(_)), _) => {
                self.be_called(net, circuit);
            }
            _ if self.circuit != Some(circuit) => {}
            (_, Some(Signal::Alerting)) => self.ringback = true,
            (_, Some(Signal::Answer)) => (self.state, self.ringback) = (PartyState::Talking, false),
            (_, Some(Signal::Release(cause))) => self.go_idle(net, Some(cause)),
            _ => {}
        }
    }

    fn be_called(&mut self, net: &mut Net, circuit: Circuit) {
        let engaged = self.circuit.map(|_| Cause::USER_BUSY);
        if let Some(cause) = self.condition.refuses.or(engaged) {
            return net.signal(circuit, Signal::Release(cause));
        }
        (self.state, self.circuit, self.call) = (PartyState::Ringing, Some(circuit), net.call);
        if self.condition.mobile {
            self.send(net, Radio::CallConfirmed(Empty {}));
        }
        self.signal(net, Signal::Alerting);
    }

    pub fn hear_tone(&mut self, net: &mut Net) {
        net.stop(&mut self.tone);
        self.tone = Some(net.delay(WARNING_TONE));
    }

    pub fn expire(&mut self, timer: Timer) {
        timer.claim(&mut self.tone);
    }

    fn perceived(&self) -> (PartyState, Option<Sound>) {
        let tone = self.tone.map(|_| Sound::Tone);
        (self.state, tone.or(self.ringback.then_some(Sound::Ringback)))
    }

    pub fn has_news(&self) -> bool {
        self.noticed != self.perceived()
    }

    /// Records what she notices, if it has changed.
    pub fn notice(&mut self, net: &mut Net, with: Vec<NodeId>) {
        if !self.has_news() && self.with == with {
            return;
        }
        (self.noticed, self.with) = (self.perceived(), with);
        let name = |party: &NodeId| net.directory.entry(*party).name.clone();
        let mut with: Vec<_> = self.with.iter().map(name).collect();
        with.sort();
        net.record(Body::Party(Party {
            party: net.me().name.clone(),
            state: self.state,
            with,
            hears: self.noticed.1,
            cause: self.released_with.take(),
        }));
    }
}
