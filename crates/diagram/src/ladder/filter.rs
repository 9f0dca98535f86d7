//! Which records a ladder draws.

use caravan_model::{
    CallId, Name,
    message::Protocol,
    network::Network,
    record::{Body, Record, Subject, TimerEvent},
};

use super::{Detail, is_vlr_of};

/// Protocols that share a colour.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Family {
    Cap,
    Map,
    Isup,
    Access,
}

impl Family {
    pub const ALL: [Self; 4] = [Self::Cap, Self::Map, Self::Isup, Self::Access];

    pub fn of(protocol: Protocol) -> Self {
        match protocol {
            Protocol::Cap | Protocol::Tcap => Self::Cap,
            Protocol::Map | Protocol::MapB => Self::Map,
            Protocol::Isup => Self::Isup,
            Protocol::Radio | Protocol::Dss1 => Self::Access,
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Cap => "CAP",
            Self::Map => "MAP",
            Self::Isup => "ISUP",
            Self::Access => "Access",
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Filter {
    pub detail: Detail,
    pub hidden_families: Vec<Family>,
    /// A VLR is hidden with its MSC.
    pub hidden_nodes: Vec<Name>,
    /// Only this call.
    pub call: Option<CallId>,
    /// Each DP and state that is entered has a row of its own.
    pub states: bool,
}

impl Filter {
    /// The nodes that a record is drawn between, if it is drawn.
    pub(crate) fn ends<'a>(&self, record: &'a Record) -> Option<[&'a Name; 2]> {
        let ends = match &record.body {
            Body::Flow(flow) => {
                let family = Family::of(flow.message.definition().protocol);
                let involves = |kind| flow.from.starts_with(kind) || flow.to.starts_with(kind);
                let least = match Detail::of(&flow.message) {
                    Detail::Call if involves(Network::SCF) => Detail::Camel,
                    // USSD and call-backs pass through the VLR under their MAP names.
                    Detail::Call if involves("msc-") && involves("vlr-") => Detail::Everything,
                    least => least,
                };
                let shown = least <= self.detail && !self.hidden_families.contains(&family);
                shown.then_some([&flow.from, &flow.to])?
            }
            Body::Step(step) => [&step.actor; 2],
            Body::Finding(finding) => [&finding.node; 2],
            Body::Timer(timer) if timer.event == TimerEvent::Expired => [&timer.node; 2],
            Body::State(state) if self.states => [&state.node; 2],
            Body::Decision(decision) => match decision.subject {
                Subject::Trigger { csi: Some(_), .. } | Subject::Event { .. } => {
                    [&decision.node; 2]
                }
                _ => return None,
            },
            _ => return None,
        };
        let hides = |hidden: &Name, node: &Name| hidden == node || is_vlr_of(node, hidden);
        let is_hidden = ends.iter().any(|node| self.hidden_nodes.iter().any(|it| hides(it, node)));
        (!is_hidden && self.call.is_none_or(|call| record.call == Some(call))).then_some(ends)
    }
}
