//! Telephones, services and call records as they stand at a cursor.

use std::collections::BTreeMap;

use caravan_model::{
    BcsmId, Duration, Name, Number,
    record::{Body, Decision, Display, Legs, Party, Record, Subject},
    step::{Action, Condition, PartyState},
};
use serde_json::{Map, Value};

use super::{Log, Trace};

#[derive(Clone, Default)]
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
    pub inbox: Log<usize>,
    /// She is attached to GPRS, or has been.
    pub uses_data: bool,
    /// The record of what she has noticed.
    latest: Option<usize>,
}

/// For each call that is not a plain one, the record of its call segments.
#[derive(Clone, Default)]
pub(super) struct LegRecords(Vec<(BcsmId, usize)>);

impl LegRecords {
    pub fn follow(&mut self, records: &Log<Record>, index: usize) {
        if let Body::Legs(legs) = &records[index].body {
            self.0.retain(|it| it.0 != legs.bcsm);
            self.0.extend((!legs.segments.is_empty()).then_some((legs.bcsm, index)));
        }
    }
}

/// By service and variable, each record that sets it and its place among those set there.
#[derive(Clone, Default)]
pub(super) struct Settings(BTreeMap<(Name, Name), Log<(usize, usize)>>);

impl Settings {
    pub fn note(&mut self, service: &Name, variable: &str, record: usize, place: usize) {
        self.0.entry((service.clone(), variable.into())).or_default().push((record, place));
    }

    /// The last setting so far of each variable, in the order in which they were first set.
    fn latest(&self, service: &Name, shown: usize) -> Vec<(usize, usize)> {
        let all = self.0.range((service.clone(), Name::default())..);
        let own = all.take_while(|it| it.0.0 == *service).filter_map(|(_, log)| {
            Some((log[0], log[log.partition_point(|it| it.0 < shown).checked_sub(1)?]))
        });
        own.collect::<BTreeMap<_, _>>().into_values().collect()
    }
}

impl PartyScene {
    pub fn allows(&self, action: &Action) -> bool {
        self.forbids(action).is_none()
    }

    pub fn forbids(&self, action: &Action) -> Option<&'static str> {
        self.condition.forbids(&self.noticed, action)
    }

    pub(super) fn follow(&mut self, records: &Log<Record>, index: usize) {
        let record = &records[index];
        match &record.body {
            Body::Party(party) => {
                let talking = matches!(party.state, PartyState::Talking | PartyState::Held);
                self.talking_since = talking.then(|| self.talking_since.unwrap_or(record.at));
                self.latest = Some(index);
                self.read(index, party);
            }
            Body::Step(step) => step.action.iter().for_each(|action| self.act(action)),
            _ => {}
        }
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
        indices: &'a Log<usize>,
        shown: usize,
    ) -> impl DoubleEndedIterator<Item = (usize, &'a Record)> {
        let past = indices.between(0, indices.partition_point(|it| *it < shown));
        past.filter_map(|index| Some((*index, self.records.get(*index)?)))
    }

    /// A telephone reacts to its owner's step at once, ahead of the flows that the step sends.
    pub fn party(&self, name: &Name, shown: usize) -> PartyScene {
        let is_step = |index: usize| {
            matches!(self.records.get(index).map(|it| &it.body), Some(Body::Step(_)))
        };
        let follows_step = |index: &&usize| {
            let cause = self.records[**index].because.map(|it| it as usize);
            cause.is_some_and(|cause| cause < shown && is_step(cause))
        };
        let mut scene = self.actors.get(name).map_or_else(PartyScene::default, |story| {
            let past = story.within(shown);
            let early = story.records.between(past, usize::MAX).take_while(follows_step).count();
            story.after(past + early, |it, index| it.follow(&self.records, index))
        });
        scene.condition.mobile = self.mobiles.contains(name);
        scene.noticed = scene.latest.and_then(|it| self.noticed(it)).cloned().unwrap_or_default();
        scene
    }

    pub fn noticed(&self, record: usize) -> Option<&Party> {
        if let Body::Party(party) = &self.records.get(record)?.body { Some(party) } else { None }
    }

    /// The words of the last step that a node took.
    pub fn last_step_of(&self, node: &Name, shown: usize) -> Option<&str> {
        let past = self.past(&self.actors.get(node)?.records, shown);
        past.rev().find_map(|(_, record)| match &record.body {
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
        let locals = focus.and_then(|it| self.calls.find(self.call_at(it)?)).map(|it| &it.locals);
        let settings = [&self.vars].into_iter().chain(locals).flat_map(|it| it.latest(name, shown));
        let mut vars = declared.cloned().unwrap_or_default();
        vars.extend(settings.filter_map(|(record, place)| match &self.records[record].body {
            Body::Decision(Decision { subject: Subject::Rule { set, .. }, .. }) => {
                set.get(place).cloned()
            }
            _ => None,
        }));
        vars
    }

    /// The call segments of each call that is not a plain one between two parties.
    pub fn legs(&self, shown: usize) -> Vec<&Legs> {
        let count = self.legs.within(shown);
        let LegRecords(calls) = self.legs.after(count, |it, index| it.follow(&self.records, index));
        let legs = calls.into_iter().filter_map(|(_, index)| match &self.records[index].body {
            Body::Legs(legs) => Some(legs),
            _ => None,
        });
        legs.collect()
    }
}
