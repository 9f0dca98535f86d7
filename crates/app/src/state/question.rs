//! The moments at which the user is the gsmSCF.

use caravan_model::{
    Duration, Name,
    record::{Body, Flow, Record, Subject},
};
use caravan_scenario::guide::Topic;

use super::State;

/// Long enough for any latency, so that the network has settled.
const GRACE: Duration = Duration::from_secs(1);

/// An operation has reached a service that has no rule for it, or that is manual.
#[derive(Clone, Debug, PartialEq)]
pub struct Question {
    pub service: Name,
    /// The flow's record.
    pub arrival: usize,
    pub manual: bool,
}

fn flow(record: &Record) -> Option<&Flow> {
    if let Body::Flow(flow) = &record.body { Some(flow) } else { None }
}

impl State {
    /// A mere notification is a question only to a manual service, and only until the next step.
    pub fn question(&self) -> Option<Question> {
        let (trace, shown) = (&self.trace, self.cursor.shown);
        let (index, record) = trace.past(&trace.rulings, shown).next_back()?;
        let Body::Decision(decision) = &record.body else { return None };
        let Subject::Rule { service, rule: None, .. } = &decision.subject else { return None };
        let manual = trace.manual.contains(service);
        let is_fresh = !trace.has_step_between(index, shown) && self.cursor.now - record.at < GRACE;
        let scenes = trace.bcsms(index, shown);
        let is_open = scenes.iter().any(|it| {
            it.is_suspended()
                || (is_fresh && (it.expects_answer() || (manual && it.has_dialogue())))
        });
        let arrival = record.because? as usize;
        let is_open = is_open || self.ussd_waits(record);
        is_open.then(|| Question { service: service.clone(), arrival, manual })
    }

    /// What the service that was asked last is dealing with. An answer from the HLR does not change it.
    pub fn topic(&self) -> Topic {
        let mut rulings = self.trace.past(&self.trace.rulings, self.cursor.shown).rev().peekable();
        let Some(call) = rulings.peek().map(|it| it.1.call) else { return Topic::Call };
        let mut topics = rulings.take_while(|it| it.1.call == call).filter_map(|(_, ruling)| {
            Topic::of(flow(self.trace.records.get(ruling.because? as usize)?)?.message.definition())
        });
        topics.find(|it| *it != Topic::Subscriber).unwrap_or(Topic::Subscriber)
    }

    /// USSD has no state model: a subscriber waits while hers are the last words in the dialogue.
    fn ussd_waits(&self, ruling: &Record) -> bool {
        let Body::Decision(decision) = &ruling.body else { return false };
        let (trace, shown) = (&self.trace, self.cursor.shown);
        let Some(call) = ruling.call.and_then(|it| trace.calls.find(it)) else { return false };
        let mut all =
            trace.past(&call.words, shown).rev().filter_map(|it| Some((it.0, flow(it.1)?)));
        all.find(|it| it.1.to == decision.node).is_some_and(|(index, words)| {
            let later = trace.records.between(index + 1, shown).filter(|it| it.call == ruling.call);
            later.filter_map(flow).all(|it| it.dialogue != words.dialogue)
        })
    }
}
