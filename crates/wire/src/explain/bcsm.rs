//! Following a BCSM from the DPs that are reported, along the model's transitions.

use std::collections::VecDeque;

use caravan_model::{
    bcsm::{Bcsm, CallCase, Dp, Pic, Point, Way},
    csi::CsiKind,
    record::{Entered, Severity, Subject},
};

use super::recorder::Recorder;
use crate::part::Part;

#[derive(Default)]
pub struct Model {
    pub case: Option<CallCase>,
    pub csi: Option<CsiKind>,
    /// The call is forwarded from the DP that it is at.
    pub forwarded: bool,
    point: Option<Point>,
    /// The last PIC.
    interrupted: Option<Pic>,
}

/// The call case and the CSI that an Initial DP points to (TS 23.078 4.6.1.8.2).
pub fn origin(initial_dp: &Part, dp: Dp) -> (CallCase, CsiKind) {
    let has = |key| initial_dp.args.contains_key(key);
    if Bcsm::Terminating.transitions().iter().any(|it| it.from == dp.into()) {
        let visited =
            has("gmscAddress") && initial_dp.text("gmscAddress") != initial_dp.text("mscAddress");
        return if visited { (CallCase::Vt, CsiKind::Vt) } else { (CallCase::Mt, CsiKind::T) };
    }
    if has("collectInformationAllowed") {
        return (CallCase::To, CsiKind::To);
    }
    let forwarded = has("redirectingPartyID") && !has("calledPartyBCDNumber");
    let csi = if dp == Dp::AnalysedInformation { CsiKind::D } else { CsiKind::O };
    (if forwarded { CallCase::Mf } else { CallCase::Mo }, csi)
}

impl Model {
    pub fn is_at_dp(&self) -> bool {
        matches!(self.point, Some(Point::Dp(_)))
    }

    pub fn trigger(&mut self, out: &mut Recorder, initial_dp: &Part, dp: Dp) {
        let (case, csi) = origin(initial_dp, dp);
        (self.case, self.csi) = (Some(case), Some(csi));
        self.enter(out, case.bcsm().null().into(), "Inferred: every call starts here");
        self.meet(out, dp, false);
        let subject = Subject::Trigger { dp, csi: Some(csi), triggered: true };
        out.decide(
            subject,
            format_args!("{csi} triggers at {dp}, in an {case} call"),
            csi.clause(),
        );
    }

    pub fn meet(&mut self, out: &mut Recorder, dp: Dp, judges: bool) {
        self.case = self.case.or(dp.edp_cases().first().copied());
        let Some(bcsm) = self.case.map(CallCase::bcsm) else { return };
        if !bcsm.transitions().iter().any(|it| it.from == dp.into()) {
            return;
        }
        // A party can leave at any point, so nothing is known of the way there.
        let is_leaving = dp.is_abandon() || (dp.is_disconnect() && self.is_at_dp());
        match self.point.filter(|_| !is_leaving).map(|from| path(bcsm, from, dp.into())) {
            Some(Some(path)) => {
                for point in path {
                    self.enter(
                        out,
                        point,
                        "Inferred: the call has passed here, at a time that no message shows",
                    );
                }
            }
            Some(None) if judges && self.point == Some(bcsm.active().into()) => {
                let problem = format!(
                    "{dp} is reported, but the {} has no way there from {}.",
                    bcsm.name(),
                    bcsm.active().name()
                );
                out.finding(Severity::Error, problem, bcsm.clause());
            }
            _ => {}
        }
        self.enter(out, dp.into(), "Inferred from the switch's message");
    }

    /// The call goes on from its DP, to a new destination if it is `redirected`.
    pub fn resume(&mut self, out: &mut Recorder, redirected: bool) {
        let (Some(case), Some(Point::Dp(dp))) = (self.case, self.point) else { return };
        let (bcsm, forwarded) = (case.bcsm(), std::mem::take(&mut self.forwarded));
        let after = |way| bcsm.after(dp, way, self.interrupted.unwrap_or(bcsm.active()));
        let follow_on = after(Way::FollowOn).filter(|_| redirected || forwarded);
        let Some(next) = follow_on.or(after(Way::Basic)) else { return };
        self.enter(out, next.into(), "Inferred: the call goes on");
        if next == bcsm.exception() {
            self.enter(out, bcsm.null().into(), "Inferred: the call has failed");
        } else if next == Pic::AnalyseInformation {
            self.enter(out, Dp::AnalysedInformation.into(), "Inferred: the call goes on");
            self.enter(out, Pic::Routing.into(), "Inferred: the call goes on");
        }
    }

    pub fn release(&mut self, out: &mut Recorder) {
        if let Some(case) = self.case {
            self.enter(out, case.bcsm().null().into(), "Inferred: the gsmSCF releases the call");
        }
    }

    fn enter(&mut self, out: &mut Recorder, point: Point, reason: &'static str) {
        let Some(case) = self.case else { return };
        if let Point::Pic(pic) = point {
            self.interrupted = Some(pic);
        }
        if self.point.replace(point) != Some(point) {
            out.state(Entered::Bcsm(case.bcsm(), point), case, reason, case.bcsm().clause());
        }
    }
}

/// The points between these two on the shortest basic way that stays within one call.
fn path(bcsm: Bcsm, from: Point, to: Point) -> Option<Vec<Point>> {
    let mut seen = vec![(from, 0)];
    let mut queue = VecDeque::from([0]);
    while let Some(place) = queue.pop_front() {
        let here = seen[place].0;
        for next in bcsm.transitions().iter().filter(|it| it.from == here && it.way == Way::Basic) {
            if next.to == to {
                let places = std::iter::successors(Some(place), |at| Some(seen[*at].1));
                let mut path: Vec<_> =
                    places.take_while(|at| *at > 0).map(|at| seen[at].0).collect();
                path.reverse();
                return Some(path);
            }
            // A DP that interrupts a PIC is no way from one PIC to another.
            let is_detour =
                next.to == bcsm.null().into() || matches!(next.to, Point::Dp(dp) if dp.can_rearm());
            if !is_detour && seen.iter().all(|(point, _)| *point != next.to) {
                queue.push_back(seen.len());
                seen.push((next.to, place));
            }
        }
    }
    None
}
