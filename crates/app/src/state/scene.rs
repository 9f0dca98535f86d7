//! Telephones, services and call records as they stand at a cursor.

use caravan_model::{
    Duration, Name, Number,
    record::{Body, Decision, Display, Legs, Party, Record, Subject},
    step::{Action, Condition, PartyState},
};
use serde_json::{Map, Value};

use super::Trace;

#[derive(Default)]
pub struct PartyScene {
    pub noticed: Party,
    pub condition: Condition,
    pub talking_since: Option<Duration>,
    /// The number that she called last.
    pub dialled: Option<Number>,
    /// The record of the words on her screen. They stay until she acts or is called.
    pub news: Option<usize>,
    /// The record of the USSD menu that waits for her reply.
    pub menu: Option<usize>,
    /// The records of her short messages and delivery reports.
    pub inbox: Vec<usize>,
    /// She is attached to GPRS, or has been.
    pub uses_data: bool,
}

impl PartyScene {
    pub fn allows(&self, action: &Action) -> bool {
        self.forbids(action).is_none()
    }

    pub fn forbids(&self, action: &Action) -> Option<&'static str> {
        self.condition.forbids(&self.noticed, action)
    }

    fn read(&mut self, index: usize, party: &Party) {
        match party.display {
            Some(Display::Ussd) if party.menu => self.menu = Some(index),
            Some(Display::Sms | Display::StatusReport) => {
                self.inbox.push(index);
                self.news = Some(index);
            }
            Some(_) => self.news = Some(index),
            None if party.state == PartyState::Ringing => self.news = None,
            None => {}
        }
        self.uses_data |= party.attached;
        self.menu = self.menu.filter(|_| party.menu);
    }

    fn act(&mut self, action: &Action) {
        self.condition.apply(action);
        self.news = None;
        if let Action::Dial(dial) = action {
            self.dialled = Some(dial.number.clone());
        }
    }
}

impl Trace {
    /// Those of the listed records that are among the first `shown`.
    pub fn past<'a>(
        &'a self,
        indices: &'a [usize],
        shown: usize,
    ) -> impl DoubleEndedIterator<Item = (usize, &'a Record)> {
        let past = &indices[..indices.partition_point(|it| *it < shown)];
        past.iter().filter_map(|index| Some((*index, self.records.get(*index)?)))
    }

    fn of_actor(&self, name: &Name) -> &[usize] {
        self.actors.get(name).map_or(&[], Vec::as_slice)
    }

    /// A telephone reacts to its owner's step at once, ahead of the flows that the step sends.
    pub fn party(&self, name: &Name, shown: usize) -> PartyScene {
        let is_step = |index: usize| {
            matches!(self.records.get(index).map(|it| &it.body), Some(Body::Step(_)))
        };
        let has_happened = |(index, record): &(usize, &Record)| {
            let cause = record.because.map(|it| it as usize);
            *index < shown || cause.is_some_and(|cause| cause < shown && is_step(cause))
        };
        let mut scene = PartyScene::default();
        scene.condition.mobile = self.network.subscribers.iter().any(|it| it.0 == *name);
        let mut noticed = None;
        for (index, record) in self.past(self.of_actor(name), usize::MAX).take_while(has_happened) {
            match &record.body {
                Body::Party(party) => {
                    let talking = matches!(party.state, PartyState::Talking | PartyState::Held);
                    scene.talking_since = talking.then(|| scene.talking_since.unwrap_or(record.at));
                    scene.read(index, party);
                    noticed = Some(&**party);
                }
                Body::Step(step) => step.action.iter().for_each(|action| scene.act(action)),
                _ => {}
            }
        }
        scene.noticed = noticed.cloned().unwrap_or_default();
        scene
    }

    pub fn noticed(&self, record: usize) -> Option<&Party> {
        if let Body::Party(party) = &self.records.get(record)?.body { Some(party) } else { None }
    }

    /// The words of the last step that a node took.
    pub fn last_step_of(&self, node: &Name, shown: usize) -> Option<&str> {
        self.past(self.of_actor(node), shown).rev().find_map(|(_, record)| match &record.body {
            Body::Step(step) => Some(step.text.as_str()),
            _ => None,
        })
    }

    /// The service that was asked last.
    pub fn last_service(&self, shown: usize) -> Option<&Name> {
        match &self.past(&self.rulings, shown).next_back()?.1.body {
            Body::Decision(Decision { subject: Subject::Rule { service, .. }, .. }) => {
                Some(service)
            }
            _ => None,
        }
    }

    /// A service's vars, then the locals that it has set in the call at `focus`.
    pub fn vars(&self, name: &Name, focus: Option<usize>, shown: usize) -> Map<String, Value> {
        let declared = self.initial_vars.get(&**name).and_then(Value::as_object);
        let (mut vars, call) =
            (declared.cloned().unwrap_or_default(), focus.and_then(|it| self.call_at(it)));
        for (_, record) in self.past(&self.rulings, shown) {
            if let Body::Decision(Decision { subject: Subject::Rule { service, set, .. }, .. }) =
                &record.body
                && service == name
            {
                let is_kept = |name: &String| {
                    declared.is_some_and(|it| it.contains_key(name))
                        || (call.is_some() && record.call == call)
                };
                vars.extend(set.iter().filter(|it| is_kept(&it.0)).cloned());
            }
        }
        vars
    }

    /// The call segments of each call that is not a plain one between two parties.
    pub fn legs(&self, shown: usize) -> Vec<&Legs> {
        let mut calls: Vec<&Legs> = Vec::new();
        for (_, record) in self.past(&self.leg_changes, shown) {
            if let Body::Legs(legs) = &record.body {
                calls.retain(|it| it.bcsm != legs.bcsm);
                calls.extend(Some(legs).filter(|it| !it.segments.is_empty()));
            }
        }
        calls
    }
}
