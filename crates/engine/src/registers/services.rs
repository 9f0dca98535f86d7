//! The HLR's part in short messages, USSD (TS 23.078 clause 5) and call-backs.

use caravan_model::{
    Clause, Number,
    csi::{CsiKind, SsEvent},
    message::{
        Empty,
        any_time::CallBackState,
        map::{Failure, MapError},
        short_message::{MapSms, Recipient, SmsRoute},
        supplementary::{CallBack, MapSs, Subscriber, Ussd},
    },
    record::Severity,
};

use super::{Hlr, Invocation, hlr::Home, note_invocation, provisioning::Cutter, restrictions};
use crate::{
    directory::NodeId,
    net::{Dialogue, Net},
};

const USSD: Clause = "TS 23.078 5";
const MOST_CALL_BACKS: usize = 5;

impl Hlr {
    pub(super) fn home_of(&mut self, net: &Net, msisdn: &Number) -> Result<&mut Home, MapError> {
        let ms = net.directory.owner(&net.plmn().plan().routable(msisdn));
        ms.and_then(|ms| self.homes.get_mut(&ms)).ok_or(MapError::UnknownSubscriber)
    }

    pub(super) fn on_short_message(&mut self, net: &mut Net, dialogue: Dialogue, message: MapSms) {
        match message {
            MapSms::RoutingInfo(it) => {
                let route = self.home_of(net, &it.msisdn).and_then(|home| home.route_sms(net));
                net.send(
                    dialogue,
                    route.map_or_else(
                        |error| MapSms::RoutingInfoError(Failure { error }),
                        MapSms::RoutingInfoResult,
                    ),
                );
            }
            MapSms::DeliveryStatus(it) => {
                self.home_of(net, &it.msisdn)
                    .into_iter()
                    .for_each(|home| home.waiting_centre = Some(dialogue.peer));
                net.send(dialogue, MapSms::DeliveryStatusResult(Empty {}));
            }
            MapSms::Ready(it) => {
                net.send(dialogue, MapSms::ReadyResult(Empty {}));
                net.directory
                    .mobile(&it.imsi)
                    .and_then(|ms| self.homes.get_mut(&ms))
                    .into_iter()
                    .for_each(|home| home.alert(net));
            }
            _ => {}
        }
    }

    pub(super) fn on_supplementary(&mut self, net: &mut Net, from: Dialogue, message: MapSs) {
        if let Some(request) = self.recalls.remove(&from.id) {
            let is_taken = matches!(message, MapSs::RecallResult(_));
            return self.note_call_back(
                net,
                &request,
                if is_taken { CallBackState::Completed } else { CallBackState::Deleted },
            );
        }
        let Some(msisdn) = message.subscriber().cloned() else { return };
        match message {
            MapSs::Process(ussd) => self.find_service(net, from, &msisdn, *ussd),
            MapSs::RegisterCallBack(request) => {
                let answer = self.register_call_back(net, *request);
                net.send(
                    from,
                    answer.map_or_else(
                        |error| MapSs::RegisterCallBackError(Failure { error }),
                        MapSs::RegisterCallBackResult,
                    ),
                );
            }
            MapSs::Free(_) => {
                net.send(from, MapSs::FreeResult(Empty {}));
                self.recall(net, &msisdn);
            }
            message => match self.home_of(net, &msisdn).map(|home| home.vlr) {
                Ok(vlr) => self.relay.open(net, from, vlr, message),
                Err(error) => {
                    message.failed(Failure { error }).into_iter().for_each(|it| net.send(from, it))
                }
            },
        }
    }

    /// Her own U-CSI comes before the UG-CSI of all subscribers.
    fn find_service(&mut self, net: &mut Net, from: Dialogue, msisdn: &Number, ussd: Ussd) {
        let own = self.home_of(net, msisdn).ok().and_then(|home| home.subscriber.u_csi.clone());
        let general = net.plmn().ug_csi.iter().map(|it| (it, "UG-CSI"));
        let mut codes = own.iter().flatten().map(|it| (it, "U-CSI")).chain(general);
        let found = codes.find(|(it, _)| it.covers(&ussd.text));
        let Some((csi, (key, scf))) =
            found.and_then(|(it, csi)| Some((csi, net.directory.key_and_scf(&it.service)?)))
        else {
            net.finding(
                Severity::Warning,
                format!("No U-CSI or UG-CSI has the code of {}.", ussd.text),
                Some(USSD),
            );
            return net
                .send(from, MapSs::ProcessError(Failure { error: MapError::UnexpectedDataValue }));
        };
        net.explain(format!("The {csi} has the code of {}", ussd.text), USSD);
        self.relay.open(net, from, scf, MapSs::Process(Ussd { service: Some(key), ..ussd }.into()));
    }

    fn register_call_back(
        &mut self,
        net: &mut Net,
        mut request: CallBack,
    ) -> Result<Empty, MapError> {
        request.busy = net.plmn().plan().routable(&request.busy);
        let vlr = self.home_of(net, &request.busy)?.vlr;
        let waiting = self.call_backs.entry(request.busy.clone()).or_default();
        if waiting.len() >= MOST_CALL_BACKS
            || request.busy == request.msisdn
            || waiting.contains(&request)
        {
            return Err(MapError::ShortTermDenial);
        }
        waiting.push(request.clone());
        self.note_call_back(net, &request, CallBackState::Request);
        watch(net, vlr, request.busy);
        Ok(Empty {})
    }

    /// Recalls all who wait, in the order of their requests.
    fn recall(&mut self, net: &mut Net, free: &Number) {
        for request in self.call_backs.remove(free).unwrap_or_default() {
            let Ok(vlr) = self.home_of(net, &request.msisdn).map(|home| home.vlr) else { continue };
            self.note_call_back(net, &request, CallBackState::Recall);
            self.recalls.insert(net.begin(vlr, MapSs::Recall(request.clone().into())).id, request);
        }
    }

    /// The HLR itself holds the SS-CSI for this, so the visited network's phase does not matter.
    fn note_call_back(&mut self, net: &mut Net, request: &CallBack, state: CallBackState) {
        let support = self.support.clone();
        let Ok(home) = self.home_of(net, &request.msisdn) else { return };
        let mut cutter = Cutter::new(&net.directory);
        let csi = cutter.notification(CsiKind::Ss, &home.subscriber.ss_csi, SsEvent::ALL, &support);
        let invocation = Invocation::CallBack(request.busy.clone(), state);
        note_invocation(
            net,
            csi.as_ref(),
            (&home.for_vlr.imsi, &home.for_vlr.msisdn),
            SsEvent::Ccbs,
            invocation,
        );
    }
}

fn watch(net: &mut Net, vlr: NodeId, msisdn: Number) {
    net.begin(vlr, MapSs::Watch(Subscriber { msisdn }));
}

impl Home {
    fn route_sms(&self, net: &mut Net) -> Result<Box<SmsRoute>, MapError> {
        restrictions::incoming(net, &self.for_gmsc, self.vlr)?;
        let address = |node| net.directory.entry(node).address.clone();
        let msc = address(net.directory.entry(self.vlr).partner);
        let sgsn = self
            .sgsn
            .as_ref()
            .filter(|_| self.subscriber.sms_over_gprs == Some(true))
            .map(|(sgsn, _)| address(*sgsn));
        Ok(Box::new(SmsRoute {
            imsi: self.for_vlr.imsi.clone(),
            gprs_node_indicator: sgsn.is_some(),
            additional: sgsn.is_some().then(|| msc.clone()),
            node: sgsn.unwrap_or(msc),
        }))
    }

    /// She is back, so a service centre that keeps messages for her may try again.
    pub(super) fn alert(&mut self, net: &mut Net) {
        if let Some(centre) = self.waiting_centre.take() {
            let service_centre_address = net.directory.entry(centre).address.clone();
            net.begin(
                centre,
                MapSms::Alert(Recipient {
                    msisdn: self.for_vlr.msisdn.clone(),
                    service_centre_address,
                }),
            );
        }
    }
}
