//! One running state model of a short message, a GPRS session or a PDP context.

use caravan_model::{
    CallId, CallSegmentId, Duration, LegId, Number, Octets,
    bcsm::{Arming, Bcsm, CallCase, Dp, Point},
    csi::{CsiKind, TdpData},
    message::location::SubscriberData,
    record::{Cdr, Entered, Subject},
};

use crate::{
    criteria::Verdict,
    directory::NodeId,
    net::{Net, Site},
};

#[derive(Clone, Debug, Hash)]
pub struct StateModel {
    pub site: Site,
    pub point: Point,
    call: Option<CallId>,
}

impl StateModel {
    pub fn new(net: &mut Net, case: CallCase, ms: NodeId, reason: &'static str) -> Self {
        let (id, null) = (net.new_bcsm(), case.bcsm().null().into());
        let site = Site {
            call: id,
            bcsm: id,
            segment: CallSegmentId::INITIAL,
            leg: None,
            case,
            served: Some(ms),
        };
        let mut model = Self { site, point: null, call: net.call };
        model.enter(net, null, reason);
        model
    }

    fn kind(&self) -> Bcsm {
        self.site.case.bcsm()
    }

    /// What is recorded from now on belongs to this model.
    pub fn focus(&self, net: &mut Net) {
        (net.site, net.call) = (Some(self.site), self.call);
    }

    pub fn enter(&mut self, net: &mut Net, point: impl Into<Point>, reason: &'static str) {
        self.focus(net);
        self.point = point.into();
        net.state(Entered::Bcsm(self.kind(), self.point), None, reason, self.kind().clause());
    }

    pub fn dp(&self) -> Option<Dp> {
        match self.point {
            Point::Dp(dp) => Some(dp),
            Point::Pic(_) => None,
        }
    }

    pub fn is_at_rest(&self) -> bool {
        self.point == self.kind().null().into()
    }

    pub fn end(&mut self, net: &mut Net, by_exception: bool, reason: &'static str) {
        if by_exception {
            self.enter(net, self.kind().exception(), reason);
        }
        self.enter(net, self.kind().null(), reason);
    }

    /// Decides whether the DP where it stands opens a dialogue, and says why.
    pub fn trigger<'a>(
        &self,
        net: &mut Net,
        (data, kind): (&'a SubscriberData, CsiKind),
        check: impl Fn(&TdpData) -> Verdict,
    ) -> Option<&'a TdpData> {
        let dp = self.dp()?;
        let listed = data
            .csis
            .get(kind)
            .and_then(|csi| csi.tdp_list.iter().find(|it| it.trigger_detection_point == dp));
        let omission = data.omissions.iter().find(|it| it.kind == kind);
        if listed.is_some() {
            let subject = Subject::Arming { dp, leg: None, armed: Arming::TdpR };
            net.decide(subject, format!("The {kind} lists it"), kind.clause());
        }
        let verdict = listed.map(check);
        let reason = match (&verdict, omission) {
            (Some(Ok(why)), _) => format!("{kind} triggers at {dp}: {why}"),
            (Some(Err(why)), _) => format!("{kind} does not trigger at {dp}: {why}"),
            (None, Some(omission)) => omission.reason.clone(),
            (None, None) => format!("No {kind} arms {dp}"),
        };
        let triggered = matches!(verdict, Some(Ok(_)));
        let csi = (listed.is_some() || omission.is_some()).then_some(kind);
        net.decide(Subject::Trigger { dp, csi, triggered }, reason, self.kind().clause());
        listed.filter(|_| triggered)
    }

    pub fn reference(&self) -> Octets {
        Octets::new(&self.site.bcsm.0.to_be_bytes())
    }

    /// The fields that all its kinds of record share.
    pub fn record(
        &self,
        net: &Net,
        calling_party_number: Number,
        free_format_data: Option<Octets>,
    ) -> Cdr {
        Cdr {
            node: net.me().name.clone(),
            party: self.site.served.map(|ms| net.directory.entry(ms).name.clone()),
            case: self.site.case,
            leg: LegId::CALLING,
            calling_party_number,
            called_party_number: None,
            call_reference_number: self.reference(),
            call_reference_address: net.me().address.clone(),
            duration: Duration::ZERO,
            cause: None,
            delivered: None,
            access_point_name: None,
            volume: None,
            free_format_data,
        }
    }
}
