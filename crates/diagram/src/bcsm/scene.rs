//! The BCSMs of a call at a moment, each with what its gsmSSFs hold.

use std::collections::BTreeMap;

use caravan_model::{
    BcsmId, CallSegmentId, DialogueId, Duration, LegId,
    bcsm::{Arming, CallCase, Dp, Point},
    csi::CsiKind,
    record::{
        self, Body, Decision, Entered, PendingReport, Record, Relationship, SsfState, Subject,
        Timer, TimerEvent,
    },
};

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

fn dp_of(subject: &Subject) -> Option<Dp> {
    match *subject {
        Subject::Trigger { dp, .. } | Subject::Arming { dp, .. } | Subject::Event { dp, .. } => {
            Some(dp)
        }
        _ => None,
    }
}

fn bcsm_of(body: &Body) -> Option<BcsmId> {
    match body {
        Body::State(state) => Some(state.bcsm),
        Body::Decision(decision) => decision.bcsm,
        Body::Timer(timer) => timer.bcsm,
        _ => None,
    }
}

/// The state models that one call's records describe, in the order in which they began. Give the
/// records up to the moment of interest, each with its index in the trace.
pub fn scenes<'a>(records: impl IntoIterator<Item = (usize, &'a Record)>) -> Vec<BcsmScene<'a>> {
    let records: Vec<_> = records.into_iter().collect();
    let (mut scenes, mut places) = (Vec::new(), BTreeMap::new());
    for (_, record) in &records {
        if let Body::State(state) = &record.body {
            places.entry(state.bcsm).or_insert_with(|| {
                scenes.push(BcsmScene::new(state));
                scenes.len() - 1
            });
        }
    }
    for (index, record) in records {
        let Some(&own) = bcsm_of(&record.body).and_then(|id| places.get(&id)) else { continue };
        // Legs move, so what began under one BCSM may end under another of the same switch.
        let node = &scenes[own].latest.node;
        if !scenes[own].forget(&record.body) {
            let mut neighbours = scenes.iter_mut().filter(|it| it.latest.node == *node);
            neighbours.any(|it| it.forget(&record.body));
        }
        scenes[own].follow(index, record);
    }
    scenes
}

fn remove<T>(list: &mut Vec<T>, is_it: impl Fn(&T) -> bool) -> bool {
    list.iter().position(is_it).map(|place| list.remove(place)).is_some()
}

impl<'a> BcsmScene<'a> {
    fn new(latest: &'a record::State) -> Self {
        Self {
            latest,
            path: Vec::new(),
            armed: Vec::new(),
            reasons: Vec::new(),
            ssfs: Vec::new(),
            relationships: Vec::new(),
            reports: Vec::new(),
            timers: Vec::new(),
            has_csi: false,
            last_change: 0,
        }
    }

    /// Takes out what a record ends. False if it ends something that is not here.
    fn forget(&mut self, body: &Body) -> bool {
        match body {
            Body::State(record::State {
                entered: Entered::Ssf(_) | Entered::GprsSsf(_),
                dialogue,
                segment,
                ..
            }) => remove(&mut self.ssfs, |it| (it.0, it.1) == (*dialogue, *segment)),
            Body::Decision(decision) => match decision.subject {
                Subject::Arming { dp, leg, armed } => {
                    remove(&mut self.armed, |it| (it.0, it.1) == (dp, leg))
                        || armed != Arming::Disarmed
                }
                Subject::Relationship { csi, relationship } => {
                    remove(&mut self.relationships, |it| it.0 == csi)
                        || relationship != Relationship::None
                }
                Subject::Report { report, leg, segment, pending } => {
                    remove(&mut self.reports, |it| *it == (report, leg, segment)) || pending
                }
                _ => true,
            },
            Body::Timer(timer) => {
                let key = |it: &Timer| (it.timer, it.leg, it.segment);
                remove(&mut self.timers, |it| key(it.0) == key(timer))
                    || timer.event == TimerEvent::Started
            }
            _ => true,
        }
    }

    /// Adds what a record begins.
    fn follow(&mut self, index: usize, record: &'a Record) {
        self.last_change = index;
        match &record.body {
            Body::State(state) => match state.entered {
                Entered::Bcsm(_, point) => {
                    self.latest = state;
                    self.path.push((index, point));
                }
                Entered::Ssf(SsfState::Idle) | Entered::GprsSsf(SsfState::Idle) => {}
                Entered::Ssf(ssf) | Entered::GprsSsf(ssf) => {
                    self.ssfs.push((state.dialogue, state.segment, ssf))
                }
            },
            Body::Decision(decision) => {
                self.reasons.extend(dp_of(&decision.subject).map(|dp| (index, dp, decision)));
                match decision.subject {
                    Subject::Arming { dp, leg, armed } if armed != Arming::Disarmed => {
                        self.has_csi = true;
                        self.armed.push((dp, leg, armed));
                    }
                    // Only a call's TDPs are armed ahead.
                    Subject::Trigger { dp, triggered: true, .. } if !dp.model().is_for_calls() => {
                        self.has_csi = true;
                    }
                    Subject::Relationship { csi, relationship }
                        if relationship != Relationship::None =>
                    {
                        self.relationships.push((csi, relationship));
                    }
                    Subject::Report { report, leg, segment, pending: true } => {
                        self.reports.push((report, leg, segment));
                    }
                    _ => {}
                }
            }
            Body::Timer(timer) if timer.event == TimerEvent::Started => {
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
}
