//! Deciding at a TDP whether a dialogue opens, and saying why (TS 23.078 4.2.1).

use caravan_model::{
    Phase,
    bcsm::{Arming, CallCase, Dp},
    csi::{Csi, CsiKind, Csis, TdpData},
    record::Subject,
};

use super::call::Ccf;
use crate::{
    criteria::{self, Attempt},
    ssf::{Encounter, Ssf, Terms},
};

impl Ccf<'_> {
    /// The CSI that can arm a DP as a TDP in this call.
    fn csi_for(&self, dp: Dp) -> Option<CsiKind> {
        match (self.call.case, dp) {
            (CallCase::Mo | CallCase::Mf, Dp::CollectedInfo | Dp::RouteSelectFailure) => {
                Some(CsiKind::O)
            }
            (CallCase::Mo | CallCase::Mf, Dp::AnalysedInformation) => Some(CsiKind::D),
            (CallCase::Mt, Dp::TerminatingAttemptAuthorised | Dp::TBusy | Dp::TNoAnswer) => {
                Some(CsiKind::T)
            }
            (CallCase::Vt, Dp::TerminatingAttemptAuthorised | Dp::TBusy | Dp::TNoAnswer) => {
                Some(CsiKind::Vt)
            }
            _ => None,
        }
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
                    let subject = Subject::Arming { dp, leg: None, armed: Arming::TdpR };
                    self.net.decide(subject, format!("The {kind} lists it"), "TS 23.078 4.2.1.1");
                }
            }
        }
    }

    pub fn trigger(&mut self, encounter: &Encounter, had_relationship: bool) {
        let dp = encounter.dp;
        let Some(kind) = self.csi_for(dp) else { return };
        let lists_dp = |tdp: &TdpData| tdp.trigger_detection_point == dp;
        let csi = self.call.served.csis.get(kind).cloned();
        let Some(csi) = csi.filter(|csi| csi.tdp_list.iter().any(lists_dp)) else {
            let subject = Subject::Trigger { dp, csi: None, triggered: false };
            return self.net.decide(subject, format!("No {kind} arms {dp}"), "TS 23.078 4.2.1.1");
        };
        let verdict = if dp.is_failure() && had_relationship {
            Err("a dialogue with a gsmSCF is already open for this call".into())
        } else if kind == CsiKind::D && self.segment.suppress_d_csi {
            Err("the dialled service chose this number itself".into())
        } else {
            self.check_criteria(&csi, encounter)
        };
        let subject = Subject::Trigger { dp, csi: Some(kind), triggered: verdict.is_ok() };
        let reason = match &verdict {
            Ok((_, why)) => format!("{kind} triggers at {dp}: {why}"),
            Err(why) => format!("{kind} does not trigger at {dp}: {why}"),
        };
        self.net.decide(subject, reason, criteria::clause(dp));
        if let Ok((tdp, _)) = verdict {
            self.open_dialogue(kind, csi.camel_capability_handling, tdp, encounter);
        }
    }

    /// The first entry for this DP whose criteria are met.
    fn check_criteria<'c>(
        &self,
        csi: &'c Csi,
        encounter: &Encounter,
    ) -> Result<(&'c TdpData, String), String> {
        let attempt = Attempt {
            destination: &self.call.iam.called_party_number,
            plan: self.net.plmn().plan(),
            service: self.call.iam.basic_service,
            forwarded: self.call.case == CallCase::Mf,
            cause: encounter.cause,
        };
        let mut unmet = Vec::new();
        for tdp in csi.tdp_list.iter().filter(|it| it.trigger_detection_point == encounter.dp) {
            match criteria::check(&tdp.criteria, &attempt) {
                Ok(why) => return Ok((tdp, why)),
                Err(why) => unmet.push(why),
            }
        }
        Err(unmet.join("; "))
    }

    fn open_dialogue(&mut self, csi: CsiKind, phase: Phase, tdp: &TdpData, encounter: &Encounter) {
        let Some(scf) = self.net.directory.addressed(&tdp.gsm_scf_address) else { return };
        let enhanced = csi == CsiKind::D && phase == Phase::LATEST && self.segment.ssfs.is_empty();
        let terms = Terms {
            csi,
            phase,
            default_call_handling: tdp.default_call_handling,
            may_monitor: csi != CsiKind::D || enhanced,
        };
        let mut initial_dp = self.initial_dp(tdp.service_key, phase, encounter);
        initial_dp.enhanced_dialled_services_allowed = enhanced;
        let ssf = Ssf::open(self.net, scf, terms, initial_dp);
        self.listen(ssf.dialogue());
        self.segment.ssfs.push(ssf);
    }
}
