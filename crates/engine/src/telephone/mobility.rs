//! Moving between cells, switches and networks.

use caravan_model::{
    Cell,
    message::access::{Handover, Radio},
    step::{Coverage, Move, RadioAccess},
};

use super::Telephone;
use crate::net::{Medium, Net};

impl Telephone {
    pub(super) fn move_to(&mut self, net: &mut Net, to: &Move) {
        let from = (self.position, self.covered_by);
        self.position = Cell {
            area: to.area.unwrap_or(from.0.area),
            cell: to.cell.unwrap_or(from.0.cell),
            umts: to.radio.map_or(from.0.umts, |radio| radio == RadioAccess::Umts),
        };
        let switch = to.msc.as_ref().and_then(|name| net.directory.find(&name.prefixed("msc")));
        self.covered_by = switch.unwrap_or(from.1);
        if (self.position, self.covered_by) == from {
            return;
        }
        // A call stays with the switch where it began, whichever one has the radio.
        let relay = Some(self.covered_by).filter(|it| *it != self.registered);
        let msc = relay.map(|it| net.directory.entry(it).name.clone());
        for connection in &self.connections {
            net.call = connection.call;
            let handover = Handover { position: self.position, msc: msc.clone() };
            net.send(connection.circuit, Radio::HandoverComplete(handover));
        }
    }

    /// A mobile updates its location only between calls.
    pub(super) fn register_if_moved(&mut self, net: &mut Net) {
        let known = (self.registered, self.registered_area);
        if self.connections.is_empty() && known != (self.covered_by, self.position.area) {
            self.register(net);
        }
        self.update_routeing_area(net);
    }

    pub(super) fn update_routeing_area(&mut self, net: &mut Net) {
        if self.condition.coverage == Coverage::InService {
            self.packet.update_if_moved(net, (self.covered_by, self.position));
        }
    }

    pub(super) fn register(&mut self, net: &mut Net) {
        if self.condition.coverage == Coverage::InService {
            (self.registered, self.registered_area) = (self.covered_by, self.position.area);
            self.tell_switch(net, Radio::LocationUpdatingRequest(self.position));
        }
    }

    /// Signalling that needs coverage, but no call.
    pub(super) fn tell_switch(&self, net: &mut Net, message: Radio) {
        if self.condition.coverage == Coverage::InService {
            let connection = net.seize(self.registered, Medium::Radio);
            net.send(connection, message);
        }
    }
}
