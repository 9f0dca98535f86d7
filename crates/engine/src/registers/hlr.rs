//! The HLR: who is where, and keeping each VLR's copy of her data up to date.

use std::{collections::BTreeMap, sync::Arc};

use caravan_model::{
    DialogueId, Imsi,
    csi::CsiKind,
    message::{
        Empty,
        location::{
            CamelSupport, DeleteSubscriberData, ForwardingRequest, HlrNumber, SubscriberData,
        },
        map::{Failure, Identity, Map, MapError},
    },
    record::Severity,
    step::Provision,
    subscription::Subscriber,
};

use super::{
    provisioning::{camel_support, subscriber_data},
    restrictions,
    routing_info::Interrogation,
};
use crate::{
    directory::{Directory, NodeId},
    net::{Dialogue, Net},
};

#[derive(Clone, Debug)]
pub struct Hlr {
    /// What the home GMSC supports.
    pub(super) support: CamelSupport,
    /// By her telephone.
    pub(super) homes: BTreeMap<NodeId, Home>,
    /// Interrogations that wait for a VLR, by the dialogue with that VLR.
    pub(super) waiting: BTreeMap<DialogueId, Interrogation>,
    /// What each VLR gets once it has confirmed the data.
    confirmations: BTreeMap<DialogueId, Map>,
}

#[derive(Clone, Debug)]
pub(super) struct Home {
    pub ms: NodeId,
    pub subscriber: Arc<Subscriber>,
    pub vlr: NodeId,
    pub vlr_support: CamelSupport,
    /// Her data as the home GMSC gets it, and as her VLR has it.
    pub for_gmsc: Arc<SubscriberData>,
    pub for_vlr: Arc<SubscriberData>,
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
}

impl Hlr {
    pub fn new(directory: &Directory) -> Self {
        let (homes, waiting, confirmations) = Default::default();
        Self { support: camel_support(directory.home(), CsiKind::T), homes, waiting, confirmations }
    }

    /// A subscriber starts registered. Returns her VLR, and what that holds.
    pub fn subscribe(
        &mut self,
        directory: &Directory,
        ms: NodeId,
        subscriber: &Subscriber,
    ) -> (NodeId, Arc<SubscriberData>) {
        let vlr = directory.entry(directory.entry(ms).partner).partner;
        let (for_gmsc, for_vlr) = Default::default();
        let (subscriber, vlr_support) =
            (subscriber.clone().into(), camel_support(directory.plmn(vlr), CsiKind::Vt));
        let mut home = Home { ms, subscriber, vlr, vlr_support, for_gmsc, for_vlr };
        home.refresh(directory, &self.support);
        let data = home.for_vlr.clone();
        self.homes.insert(ms, home);
        (vlr, data)
    }

    pub fn receive(&mut self, net: &mut Net, dialogue: Dialogue, message: Map) {
        let own = || HlrNumber { hlr_number: net.me().address.clone() };
        match message {
            Map::SendRoutingInfo(request) => self.send_routing_info(net, dialogue, *request),
            Map::UpdateLocation(it) => {
                self.confirmations.insert(dialogue.id, Map::UpdateLocationResult(own()));
                self.register(net, dialogue, it.imsi, it.support);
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
        Arc::make_mut(&mut home.subscriber).forward = Some(it);
        home.refresh(&net.directory, &self.support);
        net.begin(home.vlr, home.insert());
        Ok(())
    }

    pub fn provision(&mut self, net: &mut Net, provision: &Provision) {
        let (Provision::Activate(choice) | Provision::Deactivate(choice)) = provision;
        let active = matches!(provision, Provision::Activate(_));
        let home = net.directory.find(&choice.subscriber).and_then(|ms| self.homes.get_mut(&ms));
        let Some(home) = home else { return };
        let changed = set_active(Arc::make_mut(&mut home.subscriber), choice.csi, active);
        if changed.is_empty() {
            let problem = format!("Nothing changes: the HLR does not hold {choice}.");
            return net.finding(Severity::Warning, problem, None);
        }
        let barred_before = home.for_vlr.odb.clone();
        home.refresh(&net.directory, &self.support);
        let in_vlr: Vec<_> = changed.into_iter().filter(|kind| *kind != CsiKind::T).collect();
        if in_vlr.is_empty() {
            return net.explain("A T-CSI stays in the HLR, so no VLR is told", CsiKind::T.clause());
        }
        if !active {
            let withdrawal = DeleteSubscriberData {
                imsi: home.for_vlr.imsi.clone(),
                camel_subscription_info_withdraw: choice.csi.is_none(),
                specific: choice.csi.map(|_| in_vlr),
            };
            net.begin(home.vlr, Map::DeleteSubscriberData(withdrawal));
        }
        if active || barred_before != home.for_vlr.odb {
            net.begin(home.vlr, home.insert());
        }
    }
}

/// Returns the CSIs that it has found.
fn set_active(subscriber: &mut Subscriber, chosen: Option<CsiKind>, active: bool) -> Vec<CsiKind> {
    let flags = [
        (CsiKind::O, subscriber.o_csi.as_mut().map(|it| &mut it.status.active)),
        (CsiKind::D, subscriber.d_csi.as_mut().map(|it| &mut it.status.active)),
        (CsiKind::T, subscriber.t_csi.as_mut().map(|it| &mut it.status.active)),
        (CsiKind::Vt, subscriber.vt_csi.as_mut().map(|it| &mut it.status.active)),
        (CsiKind::Tif, Some(&mut subscriber.tif_csi).filter(|it| it.is_some())),
    ];
    let chosen = flags.into_iter().filter(|(kind, _)| chosen.is_none_or(|it| it == *kind));
    let set = |(kind, flag): (_, Option<&mut _>)| {
        *flag? = Some(active);
        Some(kind)
    };
    chosen.filter_map(set).collect()
}
