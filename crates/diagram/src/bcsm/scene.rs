//! A BCSM at a moment, with what its gsmSSFs hold.

use caravan_model::{
    CallSegmentId, DialogueId, Duration, LegId,
    bcsm::{Arming, CallCase, Dp, Point},
    csi::CsiKind,
    record::{
        self, Body, Decision, Entered, PendingReport, Record, Relationship, SsfState, Subject,
        Timer, TimerName,
    },
};

use super::machines::Machine;
use crate::Records;

pub struct BcsmScene<'a> {
    /// Its latest state record, which says where and for whom it runs.
    pub latest: &'a record::State,
    /// The points entered so far, each with its record's index.
    pub path: Vec<(usize, Point)>,
    pub armed: Vec<(Dp, Option<LegId>, Arming)>,
    /// Every decision about a DP, with its record's index.
    pub reasons: Vec<(usize, Dp, &'a Decision)>,
    /// The gsmSSFs that are not idle: one for each dialogue and call segment.
    pub ssfs: Vec<(Option<DialogueId>, CallSegmentId, SsfState)>,
    pub relationships: Vec<(Option<CsiKind>, Relationship)>,
    pub reports: Vec<(PendingReport, Option<LegId>, Option<CallSegmentId>)>,
    /// Running timers, and when they expire.
    pub timers: Vec<(&'a Timer, Duration)>,
    /// One of its DPs has been armed, or has triggered.
    pub has_csi: bool,
    pub last_change: usize,
}

impl<'a> BcsmScene<'a> {
    pub(super) fn new(machine: Machine, records: &'a (impl Records + ?Sized)) -> Option<Self> {
        let Body::State(latest) = &records[machine.states?.1].body else { return None };
        let reasons =
            machine.reasons.iter().filter_map(|&(index, dp)| match &records[index].body {
                Body::Decision(decision) => Some((index, dp, decision)),
                _ => None,
            });
        let mut scene = Self {
            latest,
            reasons: reasons.collect(),
            path: machine.path,
            armed: Vec::new(),
            ssfs: Vec::new(),
            relationships: Vec::new(),
            reports: Vec::new(),
            timers: Vec::new(),
            has_csi: machine.has_csi,
            last_change: machine.last_change,
        };
        machine.held.iter().for_each(|index| scene.hold(&records[*index]));
        Some(scene)
    }

    /// Adds what a record begins.
    fn hold(&mut self, record: &'a Record) {
        match &record.body {
            Body::State(state) => {
                if let Entered::Ssf(ssf) | Entered::GprsSsf(ssf) = state.entered {
                    self.ssfs.push((state.dialogue, state.segment, ssf));
                }
            }
            Body::Decision(decision) => match decision.subject {
                Subject::Arming { dp, leg, armed } => self.armed.push((dp, leg, armed)),
                Subject::Relationship { csi, relationship } => {
                    self.relationships.push((csi, relationship));
                }
                Subject::Report { report, leg, segment, .. } => {
                    self.reports.push((report, leg, segment));
                }
                _ => {}
            },
            Body::Timer(timer) => {
                self.timers.extend(timer.duration.map(|duration| (timer, record.at + duration)));
            }
            _ => {}
        }
    }

    /// Such as "O-BCSM (MO)". A leg that the gsmSCF created is told from the others by its number.
    pub fn name(&self) -> String {
        match self.latest.case {
            CallCase::MoSms | CallCase::MtSms => self.case(),
            CallCase::Gprs => "GPRS session".into(),
            CallCase::Pdp => "PDP context".into(),
            case => format!("{} ({})", case.bcsm().name(), self.case()),
        }
    }

    /// Such as "O-BCSM (MO) in msc-alice for alice".
    pub fn whereabouts(&self) -> String {
        let served = self.latest.served.as_ref().map(|it| format!(" for {it}")).unwrap_or_default();
        format!("{} in {}{served}", self.name(), self.latest.node)
    }

    /// What it models, for use in a sentence.
    pub fn noun(&self) -> &'static str {
        match self.latest.case {
            CallCase::MoSms | CallCase::MtSms => "message",
            CallCase::Gprs => "session",
            CallCase::Pdp => "context",
            _ => "call",
        }
    }

    /// The entity that speaks CAP for it.
    pub fn ssf_name(&self) -> &'static str {
        if self.latest.node.starts_with("sgsn-") { "gprsSSF" } else { "gsmSSF" }
    }

    pub fn case(&self) -> String {
        let case = self.latest.case;
        let leg = self.reasons.iter().find_map(|it| match it.2.subject {
            Subject::Arming { leg, .. } => leg.filter(|_| case == CallCase::Np),
            _ => None,
        });
        leg.map_or(case.to_string(), |leg| format!("{case} leg {leg}"))
    }

    pub fn is_live(&self) -> bool {
        let null = self.latest.case.bcsm().null().into();
        self.has_dialogue() || self.path.last().is_some_and(|it| it.1 != null)
    }

    pub fn has_dialogue(&self) -> bool {
        !self.ssfs.is_empty()
    }

    pub fn is_suspended(&self) -> bool {
        self.ssfs.iter().any(|it| it.2 == SsfState::WaitingForInstructions)
    }

    /// Something will go wrong unless the gsmSCF speaks.
    pub fn expects_answer(&self) -> bool {
        self.ssfs.iter().any(|it| it.2.is_waiting())
            || self.timers.iter().any(|it| it.0.timer == TimerName::Tccd)
    }
}
