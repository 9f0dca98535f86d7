//! Everything that is still to happen, in the one order in which it will.

use std::{
    collections::{BTreeMap, VecDeque},
    hash::{Hash, Hasher},
};

use caravan_model::{
    CallId, Duration, InvokeId,
    message::{Message, map::DeliveryOptions, vlr::CallInfo},
    record::TimerName,
};

use super::{Channel, Circuit, Site};
use crate::directory::NodeId;

/// A message with the index of its flow record.
#[derive(Clone, Debug, Hash)]
pub struct Part {
    pub record: Option<u32>,
    pub message: Message,
    pub invoke: Option<InvokeId>,
    /// It is the first of its dialogue.
    pub begins: bool,
}

#[derive(Clone, Debug, Hash)]
pub struct Envelope {
    pub to: NodeId,
    /// As the receiver sees it.
    pub channel: Channel,
    pub call: Option<CallId>,
    pub parts: Vec<Part>,
    pub handoff: Option<Box<Handoff>>,
}

/// What an IAM can carry inside a switch, and ISUP cannot.
#[derive(Clone, Debug, Hash)]
pub enum Handoff {
    /// `optimal`: the call came to this switch by optimal routeing.
    Forwarded { forwarder: Box<CallInfo>, optimal: bool },
    /// The switch is to act as the GMSC of the called subscriber.
    Gateway { options: DeliveryOptions, suppress_t_csi: bool },
}

impl Envelope {
    pub fn closes_dialogue(&self) -> bool {
        self.parts.iter().any(|part| part.message.closes_dialogue())
    }
}

/// The handle of a running timer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Timer {
    pub due: Duration,
    pub serial: u64,
    pub name: Option<TimerName>,
}

impl Timer {
    /// Empties `slot` if it holds this timer, and says whether it did.
    pub fn claim(self, slot: &mut Option<Self>) -> bool {
        slot.take_if(|held| *held == self).is_some()
    }
}

/// Whom a timer wakes.
#[derive(Clone, Copy, Debug)]
pub struct Alarm {
    pub node: NodeId,
    pub call: Option<CallId>,
    pub site: Option<Site>,
    pub circuit: Option<Circuit>,
    pub because: Option<u32>,
    /// It has no length, so it follows its cause as a message would.
    pub is_instant: bool,
}

/// Which record started a timer is history.
impl Hash for Alarm {
    fn hash<H: Hasher>(&self, state: &mut H) {
        let Self { node, call, site, circuit, because: _, is_instant } = self;
        (node, call, site, circuit, is_instant).hash(state);
    }
}

pub enum Event {
    Arrival(Envelope),
    Expiry(Timer, Alarm),
}

#[derive(Clone, Debug, Default, Hash)]
pub struct Queue {
    /// Sorted by arrival. Nearly every message goes at the back.
    in_flight: VecDeque<(Duration, Envelope)>,
    timers: BTreeMap<(Duration, u64), (Option<TimerName>, Alarm)>,
    serial: u64,
}

impl Queue {
    pub(super) fn post(&mut self, arrival: Duration, envelope: Envelope) {
        if self.in_flight.back().is_none_or(|(last, _)| *last <= arrival) {
            return self.in_flight.push_back((arrival, envelope));
        }
        let place = self.in_flight.partition_point(|(at, _)| *at <= arrival);
        self.in_flight.insert(place, (arrival, envelope));
    }

    pub(super) fn set(&mut self, due: Duration, name: Option<TimerName>, alarm: Alarm) -> Timer {
        self.serial += 1;
        let serial = self.serial;
        self.timers.insert((due, serial), (name, alarm));
        Timer { due, serial, name }
    }

    pub(super) fn cancel(&mut self, timer: Timer) -> Option<Alarm> {
        self.timers.remove(&(timer.due, timer.serial)).map(|(_, alarm)| alarm)
    }

    pub fn is_settled(&self) -> bool {
        self.in_flight.is_empty()
    }

    pub fn next_expiry(&self) -> Option<Duration> {
        self.timers.first_key_value().map(|((due, _), _)| *due)
    }

    /// The next event: any message in flight, or a timer that is due before it or by `until`.
    /// At the same moment messages go first, so one expiry has had its effect before the next.
    pub fn pop(&mut self, now: Duration, until: Duration) -> Option<(Duration, Event)> {
        let expires_first = match self.in_flight.front() {
            Some((arrival, _)) if *arrival == now => false,
            Some((arrival, _)) => self.next_expiry().is_some_and(|due| due < *arrival),
            None => self.next_expiry().is_some_and(|due| due <= until.max(now)),
        };
        if expires_first {
            let ((due, serial), (name, alarm)) = self.timers.pop_first()?;
            return Some((due, Event::Expiry(Timer { due, serial, name }, alarm)));
        }
        let (arrival, envelope) = self.in_flight.pop_front()?;
        Some((arrival, Event::Arrival(envelope)))
    }
}
