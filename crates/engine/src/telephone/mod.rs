//! A mobile station or a fixed telephone, and the person holding it.

mod actions;
mod mobility;
mod packet;
mod screen;
mod senses;

use caravan_model::{
    CallId, Cause, Cell, Number, Octets,
    message::{
        Empty, Message,
        access::{Line, Radio, Setup},
        isup::ProgressEvent,
    },
    record::Advice,
    step::{Condition, Coverage, PartyState},
};

use self::{packet::Packet, screen::Screen, senses::Senses};
use crate::{
    directory::NodeId,
    net::{Circuit, InBand, Net, Signal},
};

#[derive(Clone, Debug, Hash)]
pub struct Telephone {
    condition: Condition,
    /// At most two, of which only one is in use unless they are joined.
    connections: Vec<Connection>,
    joined: bool,
    position: Cell,
    /// The switch whose radio covers her, and the one that she is registered with.
    covered_by: NodeId,
    registered: NodeId,
    /// The location area that the network knows her to be in.
    registered_area: u16,
    senses: Senses,
    screen: Screen,
    packet: Packet,
    pub sms_over_gprs: bool,
    pub with: Vec<NodeId>,
}

#[derive(Clone, Debug, Hash)]
struct Connection {
    circuit: Circuit,
    call: Option<CallId>,
    /// Dialling, ringing or talking.
    stage: PartyState,
    ringback: bool,
    /// The network has said nothing yet, so more digits may follow.
    is_open_ended: bool,
    holding: bool,
    held_by_other: bool,
    /// She answers or retrieves it as soon as the other call is on hold.
    is_next: bool,
    /// She has asked the network to take it off her hands.
    is_leaving: bool,
    identity: Option<Number>,
    withheld: bool,
    alerting_pattern: Option<Octets>,
    advice: Option<Advice>,
}

impl Connection {
    fn new(circuit: Circuit, call: Option<CallId>, stage: PartyState) -> Self {
        Self {
            circuit,
            call,
            stage,
            ringback: false,
            is_open_ended: stage == PartyState::Dialling,
            holding: false,
            held_by_other: false,
            is_next: false,
            is_leaving: false,
            identity: None,
            withheld: false,
            alerting_pattern: None,
            advice: None,
        }
    }

    /// The call that she attends to has the lowest rank.
    fn rank(&self) -> u8 {
        match self.stage {
            PartyState::Ringing => 2,
            _ => self.holding.into(),
        }
    }
}

impl Telephone {
    pub fn new(mobile: bool, switch: NodeId) -> Self {
        Self {
            condition: Condition { mobile, ..Condition::default() },
            connections: Vec::new(),
            joined: false,
            position: Cell::default(),
            covered_by: switch,
            registered: switch,
            registered_area: Cell::default().area,
            senses: Senses::default(),
            screen: Screen::default(),
            packet: Packet::default(),
            sms_over_gprs: false,
            with: Vec::new(),
        }
    }

    fn foreground(&self) -> Option<&Connection> {
        self.connections.iter().min_by_key(|it| it.rank())
    }

    pub fn call(&self) -> Option<CallId> {
        self.foreground()?.call
    }

    /// The circuits that reach her ear.
    pub fn open_circuits(&self) -> impl Iterator<Item = Circuit> {
        self.connections.iter().filter(|it| it.rank() == 0).map(|it| it.circuit)
    }

    pub fn rings_on(&self, circuit: Circuit) -> bool {
        self.connections.iter().any(|it| it.circuit == circuit && it.stage == PartyState::Ringing)
    }

    /// Forgets a call. `cause` is what she is told, if she did not end it herself.
    fn drop_call(&mut self, net: &mut Net, circuit: Circuit, cause: Option<Cause>) {
        let Some(place) = self.connections.iter().position(|it| it.circuit == circuit) else {
            return;
        };
        let gone = self.connections.remove(place);
        if gone.stage == PartyState::Ringing {
            net.in_band.push((circuit, InBand::Change));
        }
        self.joined = false;
        if self.connections.is_empty() {
            self.senses.end_call(net, cause, gone.advice);
        }
    }

    pub fn receive(&mut self, net: &mut Net, circuit: Circuit, message: &Message) {
        if self.condition.coverage != Coverage::InService {
            return;
        }
        net.acknowledge(circuit, message);
        match message {
            Message::Data(data) if self.packet.is_on(circuit) => {
                self.packet.receive(net, data, &mut self.screen)
            }
            Message::Data(data) if self.is_served_by(circuit) => self.on_words(net, circuit, data),
            // A switch that she has left cannot reach her.
            _ if circuit.peer != self.registered => {}
            Message::Radio(Radio::PagingRequest(_)) => {
                net.send(circuit, Radio::PagingResponse(self.position))
            }
            Message::Radio(Radio::Setup(setup)) | Message::Line(Line::Setup(setup)) => {
                self.be_called(net, circuit, setup)
            }
            Message::Radio(Radio::HoldAcknowledge(_)) => self.on_hold(net, circuit),
            Message::Radio(Radio::HoldReject(_)) => {
                self.connections.iter_mut().for_each(|it| it.is_next = false)
            }
            Message::Radio(Radio::ServiceResult(_))
                if self.connections.iter().any(|it| it.circuit == circuit) =>
            {
                self.joined = self.connections.len() == 2;
                self.connections.iter_mut().for_each(|it| it.holding = false);
            }
            Message::Radio(Radio::ServiceError(_)) => {
                self.connections.iter_mut().for_each(|it| it.is_leaving = false);
            }
            _ => self.on_call(net, circuit, message),
        }
        self.register_if_moved(net);
    }

    fn is_served_by(&self, circuit: Circuit) -> bool {
        circuit.peer == self.registered
            || Some(circuit.peer) == self.packet.sgsn()
            || self.screen.is_on(circuit)
    }

    fn on_call(&mut self, net: &mut Net, circuit: Circuit, message: &Message) {
        let Some(it) = self.connections.iter_mut().find(|it| it.circuit == circuit) else { return };
        match (message, Signal::of(message)) {
            (Message::Radio(Radio::RetrieveAcknowledge(_)), _) => it.holding = false,
            (Message::Radio(Radio::ChargeAdvice(tariff)), _) => {
                let milliunits = it.advice.map_or(0, |advice| advice.meter(net.now));
                it.advice = Some(Advice { milliunits, since: net.now, tariff: *tariff });
            }
            (_, Some(Signal::Progress(Some(ProgressEvent::RemoteHold)))) => it.held_by_other = true,
            (_, Some(Signal::Progress(Some(ProgressEvent::RemoteRetrieval)))) => {
                it.held_by_other = false
            }
            (_, Some(Signal::Progress(event))) => {
                (it.ringback, it.is_open_ended) = (event.is_none(), false)
            }
            (_, Some(Signal::Answer(answer))) => {
                (it.stage, it.ringback, it.is_open_ended) = (PartyState::Talking, false, false);
                (it.identity, it.withheld) =
                    (answer.connected_number, answer.presentation_restricted);
            }
            (_, Some(Signal::Release(release))) => {
                let cause = Some(release.cause).filter(|_| !it.is_leaving);
                self.drop_call(net, circuit, cause)
            }
            _ => {}
        }
    }

    fn be_called(&mut self, net: &mut Net, circuit: Circuit, setup: &Setup) {
        let has_room = match self.connections.as_slice() {
            [] => true,
            [only] => setup.call_waiting && only.stage == PartyState::Talking,
            _ => false,
        };
        if let Some(cause) = self.condition.refuses.or((!has_room).then_some(Cause::USER_BUSY)) {
            return net.signal(circuit, Signal::release(cause));
        }
        self.connections.push(Connection {
            identity: setup.calling.clone(),
            withheld: setup.presentation_restricted == Some(true),
            alerting_pattern: setup.alerting_pattern.clone(),
            ..Connection::new(circuit, net.call, PartyState::Ringing)
        });
        if self.condition.mobile {
            net.send(circuit, Radio::CallConfirmed(Empty {}));
        }
        net.signal(circuit, Signal::ALERTING);
        net.in_band.push((circuit, InBand::Change));
    }

    fn on_hold(&mut self, net: &mut Net, circuit: Circuit) {
        for it in &mut self.connections {
            if it.circuit == circuit {
                it.holding = true;
            } else if std::mem::take(&mut it.is_next) {
                it.take_up(net);
            }
        }
    }
}
