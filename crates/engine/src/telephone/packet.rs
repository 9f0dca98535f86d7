//! A mobile's side of GPRS.

use caravan_model::{
    CallId, Cell, PdpId, Volume,
    message::{
        Empty,
        cap::ChargeAdvice,
        data::{Data, Detach, Packets, PdpContext, PdpEnd, RouteingAreaUpdate},
    },
    record::{DataConnection, Display, Party},
    step::{Action, MOST_PDP_CONTEXTS, OpenPdp},
};

use super::screen::Screen;
use crate::{
    directory::NodeId,
    net::{Circuit, Medium, Net},
};

#[derive(Clone, Debug, Default, Hash)]
pub struct Packet {
    link: Option<Link>,
    open: Vec<DataConnection>,
    /// PDP contexts that are asked for, or that wait for the attach.
    opening: Vec<PdpContext>,
    closing: Vec<PdpId>,
    tariff: Option<ChargeAdvice>,
}

#[derive(Clone, Copy, Debug, Hash)]
struct Link {
    radio: Circuit,
    call: Option<CallId>,
    area: u16,
    is_attached: bool,
}

fn context(it: &DataConnection) -> PdpContext {
    PdpContext { id: it.id, apn: it.apn.clone(), qos: it.qos }
}

impl Packet {
    pub fn sgsn(&self) -> Option<NodeId> {
        self.link.filter(|it| it.is_attached).map(|it| it.radio.peer)
    }

    pub fn call(&self) -> Option<CallId> {
        self.link?.call
    }

    pub fn is_on(&self, circuit: Circuit) -> bool {
        self.link.is_some_and(|it| it.radio == circuit)
    }

    pub fn describe(&self, party: &mut Party) {
        (party.attached, party.packet_tariff) = (self.sgsn().is_some(), self.tariff);
        party.contexts.extend_from_slice(&self.open);
    }

    /// `msc` is the switch whose radio covers her.
    pub fn act(&mut self, net: &mut Net, action: &Action, (msc, position): (NodeId, Cell)) {
        if let (None, Some(sgsn), Action::Attach | Action::OpenPdp(_)) =
            (self.link, net.directory.sgsn(msc), action)
        {
            let radio = net.seize(sgsn, Medium::Radio);
            self.link =
                Some(Link { radio, call: net.call, area: position.area, is_attached: false });
            net.send(radio, Data::AttachRequest(position));
        }
        let Some(link) = self.link else { return };
        let message = match (action, self.open.last()) {
            (Action::OpenPdp(wanted), _) => return self.open_pdp(net, link, wanted),
            (Action::Detach, _) => return self.detach(net, true),
            (&Action::Transfer(volume), Some(it)) => Data::Fetch(Packets { id: it.id, volume }),
            (&Action::ChangeQos(qos), Some(it)) => {
                Data::ModifyRequest(PdpContext { qos, ..context(it) })
            }
            (Action::ClosePdp, Some(&DataConnection { id, .. })) => {
                self.open.pop();
                self.closing.push(id);
                Data::DeactivateRequest(PdpEnd { id, cause: PdpEnd::REGULAR_DEACTIVATION })
            }
            _ => return,
        };
        net.send(link.radio, message);
    }

    fn open_pdp(&mut self, net: &mut Net, link: Link, wanted: &OpenPdp) {
        let taken = self
            .open
            .iter()
            .map(|it| it.id)
            .chain(self.opening.iter().map(|it| it.id))
            .chain(self.closing.iter().copied());
        let Some(id) =
            (1..).map(PdpId).take(MOST_PDP_CONTEXTS).find(|id| !taken.clone().any(|it| it == *id))
        else {
            return;
        };
        let context =
            PdpContext { id, apn: wanted.apn.clone(), qos: wanted.qos.unwrap_or_default() };
        if link.is_attached {
            net.send(link.radio, Data::ActivateRequest(context.clone()));
        }
        self.opening.push(context);
    }

    pub fn detach(&mut self, net: &mut Net, has_coverage: bool) {
        if let Some(link) = std::mem::take(self).link.filter(|_| has_coverage) {
            net.send(link.radio, Data::DetachRequest(Detach { cause: None }));
        }
    }

    pub fn update_if_moved(&mut self, net: &mut Net, (msc, position): (NodeId, Cell)) {
        let Some(link) = self.link.as_mut().filter(|it| it.is_attached) else { return };
        let Some(sgsn) = net
            .directory
            .sgsn(msc)
            .filter(|it| (*it, position.area) != (link.radio.peer, link.area))
        else {
            return;
        };
        if sgsn != link.radio.peer {
            link.radio = net.seize(sgsn, Medium::Radio);
            (self.opening, self.closing) = Default::default();
        }
        link.area = position.area;
        let call = std::mem::replace(&mut net.call, link.call);
        let update =
            RouteingAreaUpdate { position, contexts: self.open.iter().map(context).collect() };
        net.send(link.radio, Data::UpdateRequest(update.into()));
        net.call = call;
    }

    pub fn receive(&mut self, net: &mut Net, message: &Data, screen: &mut Screen) {
        let Some(link) = &mut self.link else { return };
        let radio = link.radio;
        match message {
            Data::AttachAccept(_) => {
                link.is_attached = true;
                self.opening
                    .iter()
                    .for_each(|it| net.send(radio, Data::ActivateRequest(it.clone())));
            }
            Data::Reject(it) => {
                screen.show(Display::Failed, format!("No packet data: cause {}", it.cause));
                *self = Self::default();
            }
            Data::DetachRequest(it) => {
                screen.show(
                    Display::Failed,
                    format!("Detached: cause {}", it.cause.unwrap_or_default()),
                );
                net.send(radio, Data::DetachAccept(Empty {}));
                *self = Self::default();
            }
            Data::ActivateAccept(it) => {
                self.forget(it.id);
                self.open.push(DataConnection {
                    id: it.id,
                    apn: it.apn.clone(),
                    qos: it.qos,
                    volume: Volume(0),
                });
            }
            Data::ActivateReject(it) => {
                screen
                    .show(Display::Failed, format!("Data connection refused: cause {}", it.cause));
                self.forget(it.id);
            }
            Data::DeactivateRequest(it) => {
                screen.show(Display::Failed, format!("Data connection closed: cause {}", it.cause));
                net.send(radio, Data::DeactivateAccept(it.clone()));
                self.forget(it.id);
            }
            Data::DeactivateAccept(it) => self.forget(it.id),
            Data::ModifyAccept(new) => {
                self.open.iter_mut().filter(|it| it.id == new.id).for_each(|it| it.qos = new.qos)
            }
            Data::Packets(got) => self
                .open
                .iter_mut()
                .filter(|it| it.id == got.id)
                .for_each(|it| it.volume.0 += got.volume.0),
            Data::PacketAdvice(tariff) => self.tariff = Some(*tariff),
            _ => {}
        }
    }

    fn forget(&mut self, id: PdpId) {
        self.open.retain(|it| it.id != id);
        self.opening.retain(|it| it.id != id);
        self.closing.retain(|it| *it != id);
    }
}
