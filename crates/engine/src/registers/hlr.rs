//! The HLR: who is where, and keeping each VLR's copy of her data up to date.

use std::{collections::BTreeMap, sync::Arc};

use caravan_model::{
    DialogueId, Imsi, Number,
    csi::CsiKind,
    message::{
        Empty, Message,
        any_time::SubscriptionInfo,
        location::{
            CamelSupport, DeleteSubscriberData, ForwardingRequest, HlrNumber, SubscriberData,
            UpdateGprsLocation,
        },
        map::{Failure, Identity, Map, MapError, RequestedInfo},
        supplementary::CallBack,
    },
    record::Severity,
    step::Provision,
    subscription::{Forwarding, Subscriber, SubscriberDataKind},
};

use super::{
    any_time::tell,
    beyond_calls::sgsn_data,
    provisioning::{camel_support, subscriber_data},
    restrictions,
    routing_info::Interrogation,
};
use crate::{
    directory::{Directory, NodeId},
    net::{Dialogue, Net},
    relay::Relay,
};

#[derive(Clone, Debug, Default, Hash)]
pub struct Hlr {
    /// What the home GMSC supports.
    pub(super) support: CamelSupport,
    /// By her telephone.
    pub(super) homes: BTreeMap<NodeId, Home>,
    /// Interrogations that wait for a VLR, by the dialogue with that VLR.
    pub(super) waiting: BTreeMap<DialogueId, Interrogation>,
    /// What each VLR gets once it has confirmed the data.
    confirmations: BTreeMap<DialogueId, Map>,
    /// Any Time Interrogations that wait for a VLR or an SGSN.
    pub(super) enquiries: BTreeMap<DialogueId, (Dialogue, RequestedInfo)>,
    pub(super) relay: Relay,
    /// By the busy subscriber, and once she is free, by the dialogue of the recall.
    pub(super) call_backs: BTreeMap<Number, Vec<CallBack>>,
    pub(super) recalls: BTreeMap<DialogueId, CallBack>,
}

#[derive(Clone, Debug, Hash)]
pub(super) struct Home {
    pub ms: NodeId,
    pub subscriber: Arc<Subscriber>,
    pub vlr: NodeId,
    pub vlr_support: CamelSupport,
    /// Her data as the home GMSC gets it, and as her VLR has it.
    pub for_gmsc: Arc<SubscriberData>,
    pub for_vlr: Arc<SubscriberData>,
    pub sgsn: Option<(NodeId, CamelSupport)>,
    /// The numbers of forwarding that a gsmSCF has switched off.
    pub dormant: Forwarding,
    /// The service centre that keeps a message for her.
    pub waiting_centre: Option<NodeId>,
}

impl Home {
    fn refresh(&mut self, directory: &Directory, gmsc: &CamelSupport) {
        let data =
            |support, kind| subscriber_data(directory, (self.ms, &self.subscriber), support, kind);
        (self.for_gmsc, self.for_vlr) =
            (data(gmsc, CsiKind::T).into(), data(&self.vlr_support, CsiKind::Vt).into());
    }

    fn insert(&self) -> Map {
        Map::InsertSubscriberData(self.for_vlr.clone())
    }

    fn insert_in_sgsn(&self, net: &Net, support: &CamelSupport) -> Map {
        Map::InsertSubscriberData(
            sgsn_data(&net.directory, (self.ms, &self.subscriber), support).into(),
        )
    }

    /// Brings her VLR and her SGSN up to date. `wholly`: she has lost all her CSIs.
    pub(super) fn distribute(&mut self, net: &mut Net, withdrawn: &[CsiKind], wholly: bool) {
        let mut held = SubscriberData::clone(&self.for_vlr);
        self.refresh(&net.directory, &camel_support(net.plmn(), CsiKind::T));
        let mut delete = |node, holds: fn(CsiKind) -> bool| {
            let kinds: Vec<_> = withdrawn.iter().copied().filter(|it| holds(*it)).collect();
            if !kinds.is_empty() {
                let (imsi, specific) = (held.imsi.clone(), (!wholly).then_some(kinds));
                net.begin(
                    node,
                    Map::DeleteSubscriberData(DeleteSubscriberData {
                        imsi,
                        camel_subscription_info_withdraw: wholly,
                        specific,
                    }),
                );
            }
        };
        delete(self.vlr, CsiKind::is_in_vlr);
        self.sgsn.iter().for_each(|(sgsn, _)| delete(*sgsn, CsiKind::is_in_sgsn));
        held.csis.remove(|kind| withdrawn.contains(&kind));
        held.tif_csi &= !withdrawn.contains(&CsiKind::Tif);
        held.omissions.clone_from(&self.for_vlr.omissions);
        let is_stale = held != *self.for_vlr;
        if is_stale {
            net.begin(self.vlr, self.insert());
        }
        if let Some((sgsn, support)) =
            self.sgsn.as_ref().filter(|_| is_stale || withdrawn.is_empty())
        {
            net.begin(*sgsn, self.insert_in_sgsn(net, support));
        }
    }
}

impl Hlr {
    pub fn new(directory: &Directory) -> Self {
        Self { support: camel_support(directory.home(), CsiKind::T), ..Self::default() }
    }

    /// A subscriber starts registered. Returns her VLR, and what that holds.
    pub fn subscribe(
        &mut self,
        directory: &Directory,
        ms: NodeId,
        subscriber: &Subscriber,
    ) -> (NodeId, Arc<SubscriberData>) {
        let vlr = directory.entry(directory.entry(ms).partner).partner;
        let (for_gmsc, for_vlr, sgsn, dormant, waiting_centre) = Default::default();
        let (subscriber, vlr_support) =
            (subscriber.clone().into(), camel_support(directory.plmn(vlr), CsiKind::Vt));
        let mut home = Home {
            ms,
            subscriber,
            vlr,
            vlr_support,
            for_gmsc,
            for_vlr,
            sgsn,
            dormant,
            waiting_centre,
        };
        home.refresh(directory, &self.support);
        let data = home.for_vlr.clone();
        self.homes.insert(ms, home);
        (vlr, data)
    }

    pub fn receive(&mut self, net: &mut Net, dialogue: Dialogue, message: Message) {
        match self.relay.pass(net, dialogue, message) {
            Some(Message::Map(message)) => self.on_map(net, dialogue, message),
            Some(Message::MapScf(message)) => self.on_scf(net, dialogue, message),
            Some(Message::MapSms(message)) => self.on_short_message(net, dialogue, message),
            Some(Message::MapSs(message)) => self.on_supplementary(net, dialogue, message),
            _ => {}
        }
    }

    fn on_map(&mut self, net: &mut Net, dialogue: Dialogue, message: Map) {
        let own = || HlrNumber { hlr_number: net.me().address.clone() };
        match message {
            Map::SendRoutingInfo(request) => self.send_routing_info(net, dialogue, *request),
            Map::UpdateLocation(it) => {
                self.confirmations.insert(dialogue.id, Map::UpdateLocationResult(own()));
                self.register(net, dialogue, it.imsi, it.support);
            }
            Map::UpdateGprsLocation(it) => {
                self.confirmations.insert(dialogue.id, Map::UpdateGprsLocationResult(own()));
                self.register_sgsn(net, dialogue, *it);
            }
            Map::ProvideSubscriberInfoResult(info) if self.enquiries.contains_key(&dialogue.id) => {
                if let Some(enquiry) = self.enquiries.remove(&dialogue.id) {
                    tell(net, enquiry, *info);
                }
            }
            Map::RestoreData(it) => {
                self.confirmations.insert(dialogue.id, Map::RestoreDataResult(own()));
                self.restore(net, dialogue, &it.imsi);
            }
            Map::InsertSubscriberDataResult(_) => self
                .confirmations
                .remove(&dialogue.id)
                .into_iter()
                .for_each(|it| net.send(dialogue, it)),
            Map::RegisterSs(request) => {
                let answer = match self.register_forwarding(net, *request) {
                    Ok(()) => Map::RegisterSsResult(Empty {}),
                    Err(error) => Map::RegisterSsError(Failure { error }),
                };
                net.send(dialogue, answer);
            }
            message => self.on_vlr(net, dialogue, message),
        }
    }

    fn register(&mut self, net: &mut Net, vlr: Dialogue, imsi: Imsi, support: CamelSupport) {
        let Some(home) = net.directory.mobile(&imsi).and_then(|ms| self.homes.get_mut(&ms)) else {
            return;
        };
        let old = std::mem::replace(&mut home.vlr, vlr.peer);
        if old != vlr.peer {
            net.begin(old, Map::CancelLocation(Identity { imsi }));
        }
        home.vlr_support = support;
        home.refresh(&net.directory, &self.support);
        for omission in &home.for_vlr.omissions {
            net.explain(omission.reason.clone(), omission.kind.clause());
        }
        net.send(vlr, home.insert());
        home.alert(net);
    }

    fn register_sgsn(&mut self, net: &mut Net, sgsn: Dialogue, request: UpdateGprsLocation) {
        let Some(home) = net.directory.mobile(&request.imsi).and_then(|ms| self.homes.get_mut(&ms))
        else {
            return;
        };
        let data = home.insert_in_sgsn(net, &request.support);
        if let Some((old, _)) =
            home.sgsn.replace((sgsn.peer, request.support)).filter(|(old, _)| *old != sgsn.peer)
        {
            net.begin(old, Map::CancelLocation(Identity { imsi: request.imsi }));
        }
        net.send(sgsn, data);
    }

    fn restore(&mut self, net: &mut Net, vlr: Dialogue, imsi: &Imsi) {
        if let Some(home) = net.directory.mobile(imsi).and_then(|ms| self.homes.get(&ms)) {
            net.send(vlr, home.insert());
        }
    }

    fn register_forwarding(
        &mut self,
        net: &mut Net,
        request: ForwardingRequest,
    ) -> Result<(), MapError> {
        let home = net.directory.mobile(&request.imsi).and_then(|ms| self.homes.get_mut(&ms));
        let home = home.ok_or(MapError::UnknownSubscriber)?;
        let mut it = request.forwarding;
        let numbers =
            [&mut it.unconditional, &mut it.busy, &mut it.not_reachable].into_iter().flatten();
        for number in numbers.chain(it.no_reply.as_mut().map(|it| &mut it.to)) {
            *number = restrictions::diverted_to(net, &home.for_gmsc, number)?;
        }
        let before = Arc::make_mut(&mut home.subscriber).forward.replace(it);
        home.distribute(net, &[], false);
        home.note_forwarding(net, &before.unwrap_or_default());
        Ok(())
    }

    pub fn provision(&mut self, net: &mut Net, provision: &Provision) {
        let (Provision::Activate(choice) | Provision::Deactivate(choice)) = provision;
        let active = matches!(provision, Provision::Activate(_));
        let home = net.directory.find(&choice.subscriber).and_then(|ms| self.homes.get_mut(&ms));
        let Some(home) = home else { return };
        let mut changed = Vec::new();
        for kind in SWITCHABLE.into_iter().filter(|kind| choice.csi.is_none_or(|it| it == *kind)) {
            if let Some(flag) = active_flag(Arc::make_mut(&mut home.subscriber), kind) {
                *flag = Some(active);
                changed.push(kind);
            }
        }
        if changed.is_empty() {
            let problem = format!("Nothing changes: the HLR does not hold {choice}.");
            return net.finding(Severity::Warning, problem, None);
        }
        if changed == [CsiKind::T] {
            net.explain("A T-CSI stays in the HLR, so no VLR is told", CsiKind::T.clause());
        }
        home.distribute(net, if active { &[] } else { &changed }, choice.csi.is_none());
        for kind in changed {
            let mut info = SubscriptionInfo::default();
            home.describe_csi(net, kind, &mut info);
            home.note_modified(net, &[SubscriberDataKind::Csi], info, None);
        }
    }
}

const SWITCHABLE: [CsiKind; 11] = {
    use CsiKind::*;
    [O, D, T, Vt, Tif, MoSms, MtSms, Gprs, M, Mg, Ss]
};

/// Whether a CSI is active, if she has it.
pub(super) fn active_flag(it: &mut Subscriber, kind: CsiKind) -> Option<&mut Option<bool>> {
    Some(match kind {
        CsiKind::O => &mut it.o_csi.as_mut()?.status.active,
        CsiKind::D => &mut it.d_csi.as_mut()?.status.active,
        CsiKind::T => &mut it.t_csi.as_mut()?.status.active,
        CsiKind::Vt => &mut it.vt_csi.as_mut()?.status.active,
        CsiKind::Tif => Some(&mut it.tif_csi).filter(|it| it.is_some())?,
        CsiKind::MoSms => &mut it.mo_sms_csi.as_mut()?.active,
        CsiKind::MtSms => &mut it.mt_sms_csi.as_mut()?.active,
        CsiKind::Gprs => &mut it.gprs_csi.as_mut()?.active,
        CsiKind::M => &mut it.m_csi.as_mut()?.active,
        CsiKind::Mg => &mut it.mg_csi.as_mut()?.active,
        CsiKind::Ss => &mut it.ss_csi.as_mut()?.active,
        CsiKind::N | CsiKind::To => return None,
    })
}
