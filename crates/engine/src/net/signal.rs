//! Call control that means the same on every medium, and the message that says it on each.

use caravan_model::{
    BasicService, Cause,
    message::{
        Empty, Message,
        access::{Line, Radio},
        isup::{Bearer, Isup, Release},
    },
};

use super::{Circuit, Medium, Net};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Signal {
    Alerting,
    /// Another telephone rings, after one has already.
    AlertingAgain,
    Answer,
    Modify(BasicService),
    Release(Cause),
}

impl Signal {
    pub fn of(message: &Message) -> Option<Self> {
        use Message::{Isup as I, Line as L, Radio as R};
        Some(match message {
            I(Isup::Acm(_) | Isup::Cpg(_)) | R(Radio::Alerting(_)) | L(Line::Alerting(_)) => {
                Self::Alerting
            }
            I(Isup::Anm(_)) | R(Radio::Connect(_)) | L(Line::Connect(_)) => Self::Answer,
            I(Isup::Apm(bearer)) | R(Radio::Modify(bearer)) => Self::Modify(bearer.basic_service),
            I(Isup::Rel(release))
            | R(Radio::Disconnect(release))
            | L(Line::Disconnect(release)) => Self::Release(release.cause),
            R(Radio::RadioLinkFailure(_)) => Self::Release(Cause::TEMPORARY_FAILURE),
            _ => return None,
        })
    }

    fn message(self, medium: Medium) -> Option<Message> {
        use Medium::{Line as OnLine, Radio as OnRadio};
        Some(match (self, medium) {
            (Self::AlertingAgain, OnRadio | OnLine) | (Self::Modify(_), OnLine) => return None,
            (Self::AlertingAgain, _) => Isup::Cpg(Empty {}).into(),
            (Self::Alerting, OnRadio) => Radio::Alerting(Empty {}).into(),
            (Self::Alerting, OnLine) => Line::Alerting(Empty {}).into(),
            (Self::Alerting, _) => Isup::Acm(Empty {}).into(),
            (Self::Answer, OnRadio) => Radio::Connect(Empty {}).into(),
            (Self::Answer, OnLine) => Line::Connect(Empty {}).into(),
            (Self::Answer, _) => Isup::Anm(Empty {}).into(),
            (Self::Modify(basic_service), OnRadio) => {
                Radio::Modify(Bearer { basic_service }).into()
            }
            (Self::Modify(basic_service), _) => Isup::Apm(Bearer { basic_service }).into(),
            (Self::Release(cause), OnRadio) => Radio::Disconnect(Release { cause }).into(),
            (Self::Release(cause), OnLine) => Line::Disconnect(Release { cause }).into(),
            (Self::Release(cause), _) => Isup::Rel(Release { cause }).into(),
        })
    }
}

impl Net {
    pub fn signal(&mut self, circuit: Circuit, signal: Signal) {
        if let Some(message) = signal.message(circuit.medium) {
            self.send(circuit, message);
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
