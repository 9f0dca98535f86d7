//! Writing the trace on behalf of the node that is acting.

use caravan_model::{
    Clause, DialogueId, Duration,
    record::{
        Body, Code, Decision, Entered, Finding, Record, Severity, State, Subject, Text, Timer,
        TimerEvent, TimerName,
    },
};

use super::{Net, Site};

/// `format!` for what every call says. With room for a sentence, the text is never moved.
macro_rules! sentence {
    ($($words:tt)+) => {{
        let mut text = String::with_capacity(88);
        std::fmt::Write::write_fmt(&mut text, format_args!($($words)+)).ok();
        text
    }};
}
pub(crate) use sentence;

impl Net {
    /// Returns the record's index.
    pub fn record(&mut self, body: Body) -> Option<u32> {
        self.work += 1;
        let index = u32::try_from(self.drained + self.records.len()).ok();
        self.records.push(Record { body, at: self.now, call: self.call, because: self.because });
        index
    }

    pub fn decide(&mut self, subject: Subject, reason: impl Into<Text>, clause: Clause) {
        self.decide_at(self.site, subject, reason, clause);
    }

    /// A decision about a BCSM that need not be the one in focus.
    pub fn decide_at(
        &mut self,
        site: Option<Site>,
        subject: Subject,
        reason: impl Into<Text>,
        clause: Clause,
    ) {
        self.record(Body::Decision(Decision {
            node: self.me().name.clone(),
            bcsm: site.map(|site| site.bcsm),
            subject,
            reason: reason.into(),
            clause,
        }));
    }

    pub fn explain(&mut self, reason: impl Into<Text>, clause: Clause) {
        self.decide(Subject::Other {}, reason, clause);
    }

    pub fn finding(&mut self, severity: Severity, message: String, clause: Option<Clause>) {
        self.coded(None, severity, message, clause);
    }

    /// A finding of a kind that programs tell apart.
    pub fn coded(
        &mut self,
        code: impl Into<Option<Code>>,
        severity: Severity,
        message: String,
        clause: Option<Clause>,
    ) {
        let (node, code) = (self.me().name.clone(), code.into());
        self.record(Body::Finding(Finding { node, severity, code, message, clause }));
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
