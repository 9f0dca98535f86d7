//! Deciding at a TDP whether a dialogue opens, and saying why (TS 23.078 4.2.1).

use std::sync::Arc;

use caravan_model::{
    LegId, Phase,
    bcsm::{Arming, CallCase, Dp},
    csi::{Csi, CsiKind, Csis, TdpData},
    message::report::{Camel4Functionality, GapEncountered, Report},
    record::Subject,
};

use super::gapping::Gate;
use crate::{
    association::Encounter,
    cap::ARMING_RULES,
    criteria::{self, Attempt},
    net::sentence,
    ssf::{Request, Ssf, Terms},
    switch::call::Ccf,
};

impl Ccf<'_> {
    /// The subscriber's or the trunk's CSI that can arm a DP as a TDP in this BCSM.
    fn csi_for(&self, dp: Dp) -> Option<CsiKind> {
        use {CallCase::*, Dp::*};
        match (self.case(), dp) {
            (Mo | Mf, CollectedInfo | RouteSelectFailure) => Some(CsiKind::O),
            (Mo | Mf, AnalysedInformation) => Some(CsiKind::D),
            (Np, AnalysedInformation) if self.call.ms.is_some() => Some(CsiKind::D),
            (To, CollectedInfo) if !self.call.overlap.has_collected => Some(CsiKind::To),
            (Mt, TerminatingAttemptAuthorised | TBusy | TNoAnswer) => Some(CsiKind::T),
            (Vt, TerminatingAttemptAuthorised | TBusy | TNoAnswer) => Some(CsiKind::Vt),
            _ => None,
        }
    }

    fn csi(&self, kind: CsiKind) -> Option<Arc<Csi>> {
        match kind {
            CsiKind::N => self.exchange.n_csi.as_ref(),
            CsiKind::To => self.exchange.trunks.get(&self.call.first.iam.calling_party_number),
            _ => self.call.served.csis.get(kind),
        }
        .cloned()
    }

    /// Whether the N-CSI may yet change the number.
    pub fn has_n_csi(&self) -> bool {
        let runs = self.exchange.n_csi.is_some() && self.net.plmn().phase >= CsiKind::N.since();
        runs && !self.call.emergency && self.attempt().suppress.n_csi != Some(super::BY_SCF)
    }

    /// Static arming: a CSI arms its DPs when it reaches the switch.
    pub fn arm_tdps(&mut self, csis: &Csis) {
        for kind in [CsiKind::O, CsiKind::D, CsiKind::T, CsiKind::Vt] {
            let tdps = csis.get(kind).map_or(&[][..], |csi| &csi.tdp_list);
            for same in tdps.chunk_by(|a, b| a.trigger_detection_point == b.trigger_detection_point)
            {
                if let [TdpData { trigger_detection_point: dp, .. }, ..] = *same
                    && self.csi_for(dp) == Some(kind)
                {
                    self.arm_tdp(dp, kind);
                }
            }
        }
    }

    pub fn arm_tdp(&mut self, dp: Dp, kind: CsiKind) {
        let subject = Subject::Arming { dp, leg: None, armed: Arming::TdpR };
        self.net.decide(subject, sentence!("The {kind} lists it"), ARMING_RULES);
    }

    fn encounter_of(&self, leg: LegId) -> Option<&Encounter> {
        self.call.parts.leg(leg)?.waits_at.as_ref().map(|it| &it.encounter)
    }

    /// For the DP at which `leg` has just stopped.
    pub fn trigger(&mut self, leg: LegId, had_relationship: bool) {
        let Some(encounter) = self.encounter_of(leg).filter(|it| !it.is_rerouted()) else { return };
        let dp = encounter.dp;
        let Some(kind) = self.csi_for(dp) else { return };
        let veto = match kind {
            _ if dp.is_failure() && had_relationship => {
                Some("a dialogue with a gsmSCF is already open for this call")
            }
            CsiKind::D => self.attempt().suppress.d_csi,
            _ => None,
        };
        self.try_csi(leg, dp, kind, veto);
    }

    /// The N-CSI has its turn at Analysed_Information after the D-CSI.
    pub fn trigger_for_network(&mut self, leg: LegId) {
        self.arm_tdp(Dp::AnalysedInformation, CsiKind::N);
        let veto = self
            .call
            .emergency
            .then_some("it is an emergency call")
            .or(self.attempt().suppress.n_csi);
        self.try_csi(leg, Dp::AnalysedInformation, CsiKind::N, veto);
    }

    fn try_csi(&mut self, leg: LegId, dp: Dp, kind: CsiKind, veto: Option<&str>) {
        let lists_dp = |tdp: &TdpData| tdp.trigger_detection_point == dp;
        let Some(csi) = self.csi(kind).filter(|csi| csi.tdp_list.iter().any(lists_dp)) else {
            let subject = Subject::Trigger { dp, csi: None, triggered: false };
            return self.net.decide(subject, sentence!("No {kind} arms {dp}"), ARMING_RULES);
        };
        let phase = csi.camel_capability_handling.min(self.net.plmn().phase);
        let since = kind.since().max(dp.trigger_since());
        let verdict = match veto {
            Some(why) => Err(why.into()),
            None if phase < since => {
                Err(format!("it needs phase {since}, and this network has phase {phase}"))
            }
            None => self.check_criteria(&csi, leg, dp),
        };
        let gap = match &verdict {
            Ok((tdp, _)) => match self.pass_gaps(leg, (dp, kind), tdp) {
                Gate::Open(gap) => gap,
                Gate::Shut => return,
            },
            Err(_) => None,
        };
        let subject = Subject::Trigger { dp, csi: Some(kind), triggered: verdict.is_ok() };
        let reason = match &verdict {
            Ok((_, why)) => sentence!("{kind} triggers at {dp}: {why}"),
            Err(why) => format!("{kind} does not trigger at {dp}: {why}"),
        };
        self.net.decide(subject, reason, criteria::clause(dp));
        if let Ok((tdp, _)) = verdict {
            self.open_dialogue(leg, (kind, phase), tdp, gap);
        }
    }

    /// The first entry for this DP whose criteria are met.
    fn check_criteria<'c>(
        &self,
        csi: &'c Csi,
        leg: LegId,
        dp: Dp,
    ) -> Result<(&'c TdpData, String), String> {
        let iam = &self.attempt().iam;
        let attempt = Attempt {
            destination: &iam.called_party_number,
            plan: self.net.plmn().plan(),
            service: iam.basic_service,
            forwarded: self.case() == CallCase::Mf,
            cause: self.encounter_of(leg).and_then(|it| it.cause),
        };
        let mut unmet = Vec::new();
        for tdp in csi.tdp_list.iter().filter(|it| it.trigger_detection_point == dp) {
            match criteria::check(&tdp.criteria, &attempt) {
                Ok(why) => return Ok((tdp, why)),
                Err(why) => unmet.push(why),
            }
        }
        Err(unmet.join("; "))
    }

    /// The four conditions of Enhanced Dialled Services Allowed (TS 23.078 4.6.1.8.2).
    fn is_enhanced(&self, csi: CsiKind, phase: Phase) -> bool {
        let functionality = match csi {
            CsiKind::D => Camel4Functionality::SubscribedEnhancedDialledServices,
            CsiKind::N => Camel4Functionality::ServingNetworkEnhancedDialledServices,
            _ => return false,
        };
        let outgoing = self.call.parts.legs.iter().filter(|leg| !leg.is_caller()).count();
        phase == Phase::LATEST
            && self.net.plmn().offers(functionality)
            && outgoing == 1
            && !self.has_relationship()
    }

    fn open_dialogue(
        &mut self,
        leg: LegId,
        (csi, phase): (CsiKind, Phase),
        tdp: &TdpData,
        gap: Option<GapEncountered>,
    ) {
        let scf = self.net.directory.addressed(&tdp.gsm_scf_address);
        let Some((scf, encounter)) = scf.zip(self.encounter_of(leg)) else { return };
        let (dp, enhanced) = (encounter.dp, self.is_enhanced(csi, phase));
        let is_confined = dp == Dp::AnalysedInformation && !enhanced;
        let mut initial_dp = self.initial_dp(tdp.service_key, phase, encounter);
        initial_dp.enhanced_dialled_services_allowed = enhanced;
        initial_dp.collect_information_allowed &= !is_confined;
        initial_dp.gap_encountered = gap.filter(|_| phase >= Phase(3));
        let dialogue = self.net.begin(scf, Report::InitialDp(initial_dp));
        let terms = Terms {
            csi: Some(csi),
            phase,
            default_call_handling: tdp.default_call_handling,
            called: self.called(),
            confined_to: is_confined.then_some(self.attempt().id),
        };
        let mut ssf = Ssf::new(self.net, dialogue, terms);
        ssf.request(Request::Event(leg, dp), &self.call.parts);
        ssf.review(self.net, &self.call.parts);
        self.listen(dialogue);
        self.call.ssfs.push(ssf);
        self.call.had_dialogue = true;
    }
}
