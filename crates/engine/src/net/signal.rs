//! Call control that means the same on every medium, and the message that says it on each.

use caravan_model::{
    BasicService, Cause,
    message::{
        Empty, Message,
        access::{Line, Radio},
        isup::{Answer, Bearer, Isup, Progress, ProgressEvent, Release},
    },
};

use super::{Circuit, Medium, Net};
use crate::directory::NodeId;

#[derive(Clone, Debug, PartialEq)]
pub enum Signal {
    /// Without an event, a telephone rings.
    Progress(Option<ProgressEvent>),
    Answer(Box<Answer>),
    Modify(BasicService),
    Release(Release),
}

/// What the calling end of a circuit has been told so far.
#[derive(Clone, Copy, Debug, Default, Hash)]
pub struct Told {
    anything: bool,
    alerting: bool,
    in_band: bool,
}

impl Signal {
    pub const ALERTING: Self = Self::Progress(None);

    pub fn release(cause: Cause) -> Self {
        Self::Release(Release { cause, ccbs_possible: false })
    }

    pub fn of(message: &Message) -> Option<Self> {
        use Message::{Isup as I, Line as L, Radio as R};
        Some(match message {
            R(Radio::Alerting(_)) | L(Line::Alerting(_)) => Self::ALERTING,
            I(Isup::Acm(it) | Isup::Cpg(it))
            | R(Radio::Progress(it) | Radio::Notify(it))
            | L(Line::Progress(it)) => Self::Progress(it.event),
            I(Isup::Anm(it)) | R(Radio::Connect(it)) | L(Line::Connect(it)) => {
                Self::Answer(it.clone())
            }
            I(Isup::Apm(bearer)) | R(Radio::Modify(bearer)) => Self::Modify(bearer.basic_service),
            I(Isup::Rel(it)) | R(Radio::Disconnect(it)) | L(Line::Disconnect(it)) => {
                Self::Release(*it)
            }
            R(Radio::RadioLinkFailure(_)) => Self::release(Cause::TEMPORARY_FAILURE),
            _ => return None,
        })
    }

    fn message(self, medium: Medium) -> Option<Message> {
        use Medium::{Line as OnLine, Radio as OnRadio};
        Some(match (self, medium) {
            (Self::Progress(None), OnRadio) => Radio::Alerting(Empty {}).into(),
            (Self::Progress(None), OnLine) => Line::Alerting(Empty {}).into(),
            (Self::Progress(event @ Some(ProgressEvent::InbandInformation)), OnRadio) => {
                Radio::Progress(Progress { event }).into()
            }
            (Self::Progress(event), OnRadio) => Radio::Notify(Progress { event }).into(),
            (Self::Progress(event), OnLine) => Line::Progress(Progress { event }).into(),
            (Self::Progress(event), _) => Isup::Cpg(Progress { event }).into(),
            (Self::Answer(answer), OnRadio) => Radio::Connect(as_shown(answer)).into(),
            (Self::Answer(answer), OnLine) => Line::Connect(as_shown(answer)).into(),
            (Self::Answer(answer), _) => Isup::Anm(answer).into(),
            (Self::Modify(_), OnLine) => return None,
            (Self::Modify(basic_service), OnRadio) => {
                Radio::Modify(Bearer { basic_service }).into()
            }
            (Self::Modify(basic_service), _) => Isup::Apm(Bearer { basic_service }).into(),
            (Self::Release(release), OnRadio) => Radio::Disconnect(release).into(),
            (Self::Release(release), OnLine) => Line::Disconnect(release).into(),
            (Self::Release(release), _) => Isup::Rel(release).into(),
        })
    }
}

/// As much of an answer as a telephone may know.
fn as_shown(mut answer: Box<Answer>) -> Box<Answer> {
    let presentation_restricted = answer.presentation_restricted;
    let connected_number = answer.connected_number.take().filter(|_| !presentation_restricted);
    *answer = Answer { connected_number, presentation_restricted, ..Answer::default() };
    answer
}

impl Net {
    pub fn signal(&mut self, circuit: Circuit, signal: Signal) {
        if let Some(message) = signal.message(circuit.medium) {
            self.send(circuit, message);
        }
    }

    /// Calls out for a mobile, on the circuit that she will answer on.
    pub fn page(&mut self, ms: NodeId) -> Circuit {
        let radio = self.seize(ms, Medium::Radio);
        self.send(radio, Radio::PagingRequest(Empty {}));
        radio
    }

    /// Tells a caller of ringing or of an announcement. ACM and Alerting are each sent only once.
    pub fn progress(&mut self, circuit: Circuit, told: &mut Told, event: Option<ProgressEvent>) {
        let before = *told;
        let ringing = event.is_none();
        *told = Told { anything: true, alerting: before.alerting || ringing, in_band: !ringing };
        let is_access = matches!(circuit.medium, Medium::Radio | Medium::Line);
        match circuit.medium {
            _ if !ringing && before.in_band => {}
            _ if !is_access && !before.anything => {
                self.send(circuit, Isup::Acm(Progress { event }))
            }
            _ if !is_access || !ringing || !before.alerting => {
                self.signal(circuit, Signal::Progress(event))
            }
            _ if !before.in_band => {}
            Medium::Radio => self.send(circuit, Radio::Progress(Progress { event })),
            _ => self.send(circuit, Line::Progress(Progress { event })),
        }
    }

    /// Sends the reply that a message gets whatever the state of its call.
    pub fn acknowledge(&mut self, circuit: Circuit, message: &Message) {
        let reply: Message = match message {
            Message::Isup(Isup::Rel(_)) if circuit.medium == Medium::Trunk => {
                Isup::Rlc(Empty {}).into()
            }
            Message::Radio(Radio::Connect(_)) => Radio::ConnectAcknowledge(Empty {}).into(),
            Message::Radio(Radio::StartDtmf(key)) => Radio::StartDtmfAcknowledge(*key).into(),
            Message::Radio(Radio::Modify(bearer)) => Radio::ModifyComplete(*bearer).into(),
            Message::Radio(Radio::Disconnect(_)) => Radio::Release(Empty {}).into(),
            Message::Radio(Radio::Release(_)) => Radio::ReleaseComplete(Empty {}).into(),
            _ => return,
        };
        self.send(circuit, reply);
    }
}
