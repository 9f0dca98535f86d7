//! What a gsmSCF may ask and change in the HLR at any time (TS 23.078 clauses 10 and 11).

use std::sync::Arc;

use caravan_model::{
    Number,
    csi::CsiKind,
    message::{
        any_time::{
            BarringInfo, ForwardingInfo, Interrogation, MapScf, Modification, NoteModified, SsCode,
            SsStatus, SubscriptionInfo, SubscriptionRequest, Switching,
        },
        map::{
            Domain, Failure, InfoRequest, Map, MapError, PacketState, RequestedInfo, SubscriberInfo,
        },
    },
    record::Severity,
    subscription::{Forwarding, NoReplyForwarding, Subscriber, SubscriberDataKind},
};

use super::{
    Hlr,
    beyond_calls::sgsn_data,
    camel_support,
    hlr::{Home, active_flag},
    provisioning::subscriber_data,
    restrictions,
};
use crate::{
    directory::NodeId,
    net::{Dialogue, Net},
};

const CLAUSE: &str = "TS 23.078 10";

type Answer<T = SubscriptionInfo> = Result<T, MapError>;

impl Hlr {
    pub(super) fn on_scf(&mut self, net: &mut Net, scf: Dialogue, message: MapScf) {
        type Reply = (fn(Box<SubscriptionInfo>) -> MapScf, fn(Failure) -> MapScf);
        let (answer, (result, refusal)): (_, Reply) = match message {
            MapScf::Interrogation(it) => return self.locate(net, scf, &it),
            MapScf::Subscription(it) => (
                self.home_of(net, &it.about.msisdn).and_then(|home| home.disclose(net, &it)),
                (MapScf::SubscriptionResult, MapScf::SubscriptionError),
            ),
            MapScf::Modification(it) => (
                self.home_of(net, &it.about.msisdn)
                    .and_then(|home| home.modify(net, &it, scf.peer)),
                (MapScf::ModificationResult, MapScf::ModificationError),
            ),
            _ => return,
        };
        net.send(
            scf,
            answer.map_or_else(|error| refusal(Failure { error }), |info| result(info.into())),
        );
    }

    fn locate(&mut self, net: &mut Net, scf: Dialogue, it: &Interrogation) {
        let home = match self.home_of(net, &it.about.msisdn) {
            Ok(home) => home,
            Err(error) => return net.send(scf, MapScf::InterrogationError(Failure { error })),
        };
        let node = match it.requested.requested_domain {
            Some(Domain::Packet) => home.sgsn.as_ref().map(|(sgsn, _)| *sgsn),
            _ => Some(home.vlr),
        };
        let request = InfoRequest { imsi: home.for_vlr.imsi.clone(), requested: it.requested };
        match node {
            Some(node) => drop(self.enquiries.insert(
                net.begin(node, Map::ProvideSubscriberInfo(request)).id,
                (scf, it.requested),
            )),
            None => tell(
                net,
                (scf, it.requested),
                SubscriberInfo {
                    packet_state: Some(PacketState::NotProvided),
                    ..SubscriberInfo::default()
                },
            ),
        }
    }
}

/// Answers an Any Time Interrogation with no more than it has asked for.
pub(super) fn tell(
    net: &mut Net,
    (scf, requested): (Dialogue, RequestedInfo),
    mut info: SubscriberInfo,
) {
    if !requested.location_information {
        (info.location_information, info.location_in_sgsn) = (None, None);
    }
    if !requested.subscriber_state {
        (info.subscriber_state, info.packet_state) = (None, None);
    }
    net.send(scf, MapScf::InterrogationResult(info.into()));
}

fn status(is_active: bool) -> Option<SsStatus> {
    Some(if is_active { SsStatus::Active } else { SsStatus::Inactive })
}

fn refuse<T>(net: &mut Net, error: MapError, why: &str) -> Answer<T> {
    net.finding(Severity::Error, format!("The HLR refuses the gsmSCF: {why}."), Some(CLAUSE));
    Err(error)
}

fn forwarded_to(forwarding: &Forwarding, code: SsCode) -> Option<Number> {
    match code {
        SsCode::Cfu => forwarding.unconditional.clone(),
        SsCode::Cfb => forwarding.busy.clone(),
        SsCode::Cfnrc => forwarding.not_reachable.clone(),
        _ => forwarding.no_reply.as_ref().map(|it| it.to.clone()),
    }
}

fn forward(forwarding: &mut Forwarding, it: &ForwardingInfo, number: Option<Number>) {
    match it.ss_code {
        SsCode::Cfu => forwarding.unconditional = number,
        SsCode::Cfb => forwarding.busy = number,
        SsCode::Cfnrc => forwarding.not_reachable = number,
        _ => {
            let after =
                it.no_reply_condition_time.or(forwarding.no_reply.as_ref().and_then(|it| it.after));
            forwarding.no_reply = number.map(|to| NoReplyForwarding { to, after });
        }
    }
}

impl Home {
    fn disclose(&self, net: &mut Net, request: &SubscriptionRequest) -> Answer {
        let mut info = SubscriptionInfo::default();
        request.ss_code.into_iter().for_each(|code| self.describe_service(code, &mut info));
        if request.csi.is_some_and(|kind| !self.describe_csi(net, kind, &mut info)) {
            return Err(MapError::InformationNotAvailable);
        }
        info.odb = request.odb.then(|| self.subscriber.odb.clone().unwrap_or_default());
        info.vlr_phases =
            request.vlr_phases.then(|| self.vlr_support.supported_camel_phases.clone());
        info.sgsn_phases = self
            .sgsn
            .as_ref()
            .filter(|_| request.sgsn_phases)
            .map(|(_, it)| it.supported_camel_phases.clone());
        Ok(info)
    }

    fn describe_service(&self, ss_code: SsCode, info: &mut SubscriptionInfo) {
        if let Some(barring) = ss_code.barring() {
            let is_active = self.subscriber.barring.iter().flatten().any(|it| *it == barring);
            info.call_barring_data = Some(BarringInfo { ss_code, status: status(is_active) });
            return;
        }
        let forwarding = self.subscriber.forward.clone().unwrap_or_default();
        let number = forwarded_to(&forwarding, ss_code);
        info.call_forwarding_data = Some(ForwardingInfo {
            ss_code,
            status: status(number.is_some()),
            forwarded_to_number: number.or(forwarded_to(&self.dormant, ss_code)),
            no_reply_condition_time: forwarding
                .no_reply
                .filter(|_| ss_code == SsCode::Cfnry)
                .and_then(|it| it.after),
        });
    }

    /// Says whether she has the CSI. One that is not active is shown too.
    pub(super) fn describe_csi(
        &self,
        net: &Net,
        kind: CsiKind,
        info: &mut SubscriptionInfo,
    ) -> bool {
        let mut awake = Subscriber::clone(&self.subscriber);
        let Some(flag) = active_flag(&mut awake, kind) else { return false };
        info.csi_active = Some(flag.replace(true) != Some(false));
        let holder = if kind == CsiKind::T { kind } else { CsiKind::Vt };
        let (who, support) = ((self.ms, &awake), camel_support(net.plmn(), holder));
        info.csis = match kind.is_in_sgsn() {
            true => sgsn_data(&net.directory, who, &support).csis,
            false => subscriber_data(&net.directory, who, &support, holder).csis,
        };
        info.csis.remove(|other| other != kind);
        info.tif_csi = kind == CsiKind::Tif;
        true
    }

    /// Makes all the changes, or none.
    fn modify(&mut self, net: &mut Net, request: &Modification, by: NodeId) -> Answer {
        let (mut changed, mut dormant) =
            (Subscriber::clone(&self.subscriber), self.dormant.clone());
        if let Some(it) = &request.forwarding {
            if it.ss_code.barring().is_some() {
                return refuse(
                    net,
                    MapError::IllegalSsOperation,
                    "that ss-Code is no kind of forwarding",
                );
            }
            let forwarding = changed.forward.get_or_insert_default();
            let given = it
                .forwarded_to_number
                .as_ref()
                .map(|number| restrictions::diverted_to(net, &self.for_gmsc, number))
                .transpose()?;
            let number = given
                .or(forwarded_to(forwarding, it.ss_code))
                .or(forwarded_to(&dormant, it.ss_code));
            let is_active = it.status != Some(SsStatus::Inactive);
            if is_active && number.is_none() {
                return refuse(
                    net,
                    MapError::DataMissing,
                    "forwarding cannot be switched on without a forwardedToNumber",
                );
            }
            forward(forwarding, it, number.clone().filter(|_| is_active));
            forward(&mut dormant, it, number.filter(|_| !is_active));
        }
        if let Some(it) = request.barring {
            let Some(barring) = it.ss_code.barring() else {
                return refuse(
                    net,
                    MapError::IllegalSsOperation,
                    "that ss-Code is no kind of barring",
                );
            };
            let barred = changed.barring.get_or_insert_default();
            barred.retain(|other| *other != barring);
            barred.extend((it.status != Some(SsStatus::Inactive)).then_some(barring));
        }
        changed.odb = request.odb.clone().or(changed.odb);
        if let Some(it) = request.csi {
            let Some(flag) = active_flag(&mut changed, it.csi) else {
                return refuse(
                    net,
                    MapError::InformationNotAvailable,
                    &format!("she has no {}", it.csi),
                );
            };
            *flag = Some(it.state == Switching::Activate);
        }
        if request.forwarding.is_none()
            && request.barring.is_none()
            && request.odb.is_none()
            && request.csi.is_none()
        {
            return refuse(
                net,
                MapError::DataMissing,
                "the anyTimeModification asks for no change",
            );
        }
        (self.subscriber, self.dormant) = (Arc::new(changed), dormant);
        let mut info = SubscriptionInfo { odb: request.odb.clone(), ..SubscriptionInfo::default() };
        let mut kinds = Vec::from_iter(request.odb.as_ref().map(|_| SubscriberDataKind::Odb));
        for (code, kind) in [
            (request.forwarding.as_ref().map(|it| it.ss_code), SubscriberDataKind::Forwarding),
            (request.barring.map(|it| it.ss_code), SubscriberDataKind::Barring),
        ] {
            code.into_iter().for_each(|code| self.describe_service(code, &mut info));
            kinds.extend(code.map(|_| kind));
        }
        kinds.extend(
            request
                .csi
                .filter(|it| self.describe_csi(net, it.csi, &mut info))
                .map(|_| SubscriberDataKind::Csi),
        );
        let withdrawn = request.csi.filter(|it| it.state == Switching::Deactivate).map(|it| it.csi);
        self.distribute(net, withdrawn.as_slice(), false);
        self.note_modified(net, &kinds, info.clone(), Some(by));
        Ok(info)
    }

    /// The gsmSCF that has made a change is not told of it.
    pub(super) fn note_modified(
        &self,
        net: &mut Net,
        kinds: &[SubscriberDataKind],
        changed: SubscriptionInfo,
        by: Option<NodeId>,
    ) {
        let Some(wish) = self.subscriber.notify.as_ref().filter(|it| it.active != Some(false))
        else {
            return;
        };
        let Some((service, scf)) = net.directory.key_and_scf(&wish.service) else { return };
        if by == Some(scf) {
            net.explain(
                "No notification is sent: the gsmSCF that would get it has made the change",
                CLAUSE,
            );
        } else if wish
            .events
            .as_ref()
            .is_none_or(|events| kinds.iter().any(|it| events.contains(it)))
        {
            let (imsi, msisdn) = (self.for_vlr.imsi.clone(), self.for_vlr.msisdn.clone());
            net.begin(
                scf,
                MapScf::NoteModified(NoteModified { imsi, msisdn, changed, service }.into()),
            );
        }
    }

    /// She has set her forwarding herself.
    pub(super) fn note_forwarding(&self, net: &mut Net, before: &Forwarding) {
        let now = self.subscriber.forward.clone().unwrap_or_default();
        for code in SsCode::FORWARDING
            .into_iter()
            .filter(|it| forwarded_to(before, *it) != forwarded_to(&now, *it))
        {
            let mut info = SubscriptionInfo::default();
            self.describe_service(code, &mut info);
            self.note_modified(net, &[SubscriberDataKind::Forwarding], info, None);
        }
    }
}
