//! Writing the trace on behalf of the node that is acting.

use caravan_model::{
    Clause, DialogueId, Duration,
    record::{
        Body, Decision, Entered, Finding, Record, Severity, State, Subject, Text, Timer,
        TimerEvent, TimerName,
    },
};

use super::{Net, Site};

impl Net {
    /// Returns the record's index.
    pub fn record(&mut self, body: Body) -> Option<u32> {
        let index = u32::try_from(self.drained + self.records.len()).ok();
        self.records.push(Record { body, at: self.now, call: self.call, because: self.because });
        index
    }

    pub fn decide(&mut self, subject: Subject, reason: impl Into<Text>, clause: Clause) {
        self.record(Body::Decision(Decision {
            node: self.me().name.clone(),
            bcsm: self.site.map(|site| site.bcsm),
            subject,
            reason: reason.into(),
            clause,
        }));
    }

    pub fn explain(&mut self, reason: impl Into<Text>, clause: Clause) {
        self.decide(Subject::Other {}, reason, clause);
    }

    pub fn finding(&mut self, severity: Severity, message: String, clause: Option<Clause>) {
        let node = self.me().name.clone();
        self.record(Body::Finding(Finding { node, severity, message, clause }));
    }

    pub fn state(
        &mut self,
        entered: Entered,
        dialogue: Option<DialogueId>,
        reason: &'static str,
        clause: Clause,
    ) {
        let Some(site) = self.site else { return };
        self.record(Body::State(State {
            node: self.me().name.clone(),
            entered,
            bcsm: site.bcsm,
            segment: site.segment,
            case: site.case,
            dialogue,
            served: site.served.map(|ms| self.directory.entry(ms).name.clone()),
            reason,
            clause,
        }));
    }

    pub fn timer(
        &mut self,
        site: Option<Site>,
        timer: TimerName,
        event: TimerEvent,
        duration: Option<Duration>,
    ) -> Option<u32> {
        self.record(Body::Timer(Timer {
            node: self.me().name.clone(),
            bcsm: site.map(|site| site.bcsm),
            segment: site.filter(|site| site.leg.is_none()).map(|site| site.segment),
            leg: site.and_then(|site| site.leg),
            timer,
            event,
            duration,
        }))
    }
}
