//! Writing the records of a captured dialogue.

use caravan_model::{
    BcsmId, CallId, CallSegmentId, Clause, DialogueId, Duration, InvokeId, LegId, Name,
    bcsm::CallCase,
    message::{Captured, Message},
    record::*,
};

use super::{Origin, gist::gist};
use crate::{
    part::{Part, Role},
    syntax::Args,
};

pub struct Recorder {
    pub now: Duration,
    pub records: Vec<Record>,
    pub origins: Vec<Origin>,
    /// Without it only findings are kept, which is all that a list of dialogues needs.
    keeps_all: bool,
    /// The dialogue's number also stands for its call and its BCSM.
    number: u32,
    switch: Name,
    origin: Origin,
    /// The last flow.
    because: Option<u32>,
}

impl Recorder {
    pub fn new(number: u32, switch: Name, keeps_all: bool) -> Self {
        let origin = Origin { message: 0, frame: 0, octets: None };
        let (records, origins) = Default::default();
        Self {
            now: Duration::ZERO,
            records,
            origins,
            keeps_all,
            number,
            switch,
            origin,
            because: None,
        }
    }

    pub fn reach(&mut self, now: Duration, message: usize, frame: u64) {
        (self.now, self.origin) = (now, Origin { message, frame, octets: None });
    }

    fn record(&mut self, body: Body) {
        let (at, call, because) = (self.now, Some(CallId(self.number)), self.because);
        self.records.push(Record { body, at, call, because });
        self.origins.push(self.origin.clone());
    }

    pub fn flow(&mut self, from: &Name, to: &Name, part: &Part) {
        if !self.keeps_all {
            return;
        }
        let captured = Captured {
            definition: part.definition(),
            args: Args::clone(&part.args),
            gist: gist(part),
        };
        let id = part.invoke_id.filter(|_| part.role != Role::Other);
        self.because = None;
        self.origin.octets = Some(part.range.clone());
        self.record(Body::Flow(Flow {
            from: from.clone(),
            to: to.clone(),
            message: Message::Captured(captured.into()),
            dialogue: Some(DialogueId(self.number)),
            invoke: id.and_then(|id| id.try_into().ok()).map(InvokeId),
        }));
        (self.because, self.origin.octets) = (Some(self.records.len() as u32 - 1), None);
    }

    pub fn finding_at(
        &mut self,
        node: &Name,
        severity: Severity,
        message: String,
        clause: Option<Clause>,
    ) {
        let node = node.clone();
        self.record(Body::Finding(Finding { node, severity, code: None, message, clause }));
    }

    pub fn finding(&mut self, severity: Severity, message: String, clause: Clause) {
        self.finding_at(&self.switch.clone(), severity, message, Some(clause));
    }

    pub fn state(
        &mut self,
        entered: Entered,
        case: CallCase,
        reason: &'static str,
        clause: Clause,
    ) {
        if self.keeps_all {
            self.record(Body::State(State {
                node: self.switch.clone(),
                entered,
                bcsm: BcsmId(self.number),
                segment: CallSegmentId::INITIAL,
                case,
                dialogue: matches!(entered, Entered::Ssf(_) | Entered::GprsSsf(_))
                    .then_some(DialogueId(self.number)),
                served: None,
                reason,
                clause,
            }));
        }
    }

    pub fn decide(&mut self, subject: Subject, reason: std::fmt::Arguments, clause: Clause) {
        if self.keeps_all {
            let (node, bcsm) = (self.switch.clone(), Some(BcsmId(self.number)));
            let reason = format!("Inferred: {reason}").into();
            self.record(Body::Decision(Decision { node, bcsm, subject, reason, clause }));
        }
    }

    pub fn pending(&mut self, report: PendingReport, leg: LegId, pending: bool) {
        let subject = Subject::Report { report, leg: Some(leg), segment: None, pending };
        let reason = if pending { "the gsmSCF asked for it" } else { "it is sent or cancelled" };
        self.decide(subject, format_args!("{reason}"), "TS 23.078 4.2.2");
    }

    pub fn timer(&mut self, timer: TimerName, event: TimerEvent, duration: Option<Duration>) {
        if self.keeps_all {
            let (node, bcsm) = (self.switch.clone(), Some(BcsmId(self.number)));
            self.record(Body::Timer(Timer {
                node,
                bcsm,
                segment: None,
                leg: None,
                timer,
                event,
                duration,
            }));
        }
    }
}
