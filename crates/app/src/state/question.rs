//! The moments at which the user is the gsmSCF.

use caravan_model::{
    Duration, Name,
    record::{Body, Subject},
};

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
        is_open.then(|| Question { service: service.clone(), arrival, manual })
    }
}
