//! The VLR's say in calls to a subscriber (TS 23.018 7.2.3 and 7.3.2).

use std::sync::Arc;

use caravan_model::{
    Duration, Number,
    bcsm::Dp,
    csi::CsiKind,
    message::{
        indicators::DiversionTreatment,
        location::SubscriberData,
        map::{
            CallReference, DeliveryOptions, Failure, ForwardingData, ForwardingReason, Identity,
            Map, MapError, ProvideRoamingNumber, RoamingNumber,
        },
        vlr::{CallInfo, IncomingCall, PagingFailure, Vlr as B},
    },
    record::{Severity, Subject},
};

use super::{Visitor, Vlr};
use crate::{
    net::{Dialogue, Net},
    registers::{
        profile::{forwarded, originating_csis, terminating_csi},
        restrictions,
    },
};

const DEFAULT_NO_REPLY_TIME: Duration = Duration::from_secs(20);

/// A terminating call, from its roaming number to its answer.
#[derive(Clone, Debug, Default, Hash)]
pub struct Arrival {
    /// As it was at the start, in case she leaves or the VLR restarts.
    data: Arc<SubscriberData>,
    reference: Option<CallReference>,
    options: DeliveryOptions,
    diversion: Option<DiversionTreatment>,
    is_paged: bool,
}

impl Vlr {
    pub(super) fn provide_roaming_number(
        &mut self,
        net: &mut Net,
        hlr: Dialogue,
        request: ProvideRoamingNumber,
    ) {
        let Some(visitor) = self.visitors.get(&request.imsi).filter(|it| it.attached) else {
            return absent(net, hlr);
        };
        let ProvideRoamingNumber { reference, options, .. } = request;
        let arrival =
            Arrival { data: visitor.data.clone(), reference, options, ..Arrival::default() };
        if arrival.options.pre_paging_supported && net.plmn().pre_paging {
            let msc = net.begin(net.me().partner, B::SearchForMs(Identity { imsi: request.imsi }));
            self.pre_paging.insert(msc.id, (hlr, arrival));
        } else {
            self.lend_number(net, hlr, arrival);
        }
    }

    fn lend_number(&mut self, net: &mut Net, hlr: Dialogue, arrival: Arrival) {
        self.roaming_serial += 1;
        let roaming_number = net.directory.roaming_number(net.here, self.roaming_serial);
        self.roaming_numbers.insert(roaming_number.clone(), arrival);
        net.send(hlr, Map::ProvideRoamingNumberResult(RoamingNumber { roaming_number }));
    }

    pub(super) fn on_incoming(&mut self, net: &mut Net, msc: Dialogue, message: B) {
        if let B::ProcessAccessRequest(presence) = &message {
            self.meet(net, presence);
        }
        if let Some((hlr, mut arrival)) = self.pre_paging.remove(&msc.id) {
            arrival.is_paged = matches!(message, B::ProcessAccessRequest(_));
            return match message {
                B::PageMsError(PagingFailure { error: MapError::AbsentSubscriber, .. }) => {
                    absent(net, hlr)
                }
                _ => self.lend_number(net, hlr, arrival),
            };
        }
        let mut arrival = self.incoming.remove(&msc.id);
        if let B::SendInfoForIncomingCall(call) = &message {
            arrival = arrival.or_else(|| self.identify(call));
            let Some(arrival) = &mut arrival else {
                let error = MapError::UnallocatedRoamingNumber;
                return net.send(msc, B::SendInfoForIncomingCallError(Failure { error }));
            };
            arrival.diversion = call.call_diversion_treatment_indicator;
        }
        let Some(arrival) = arrival else { return };
        let visitor =
            self.visitors.get(&arrival.data.imsi).cloned().unwrap_or_else(|| arrival.stand_in());
        let Some(answer) = visitor.answer(net, &arrival, message) else { return };
        if !matches!(
            answer,
            B::SendInfoForIncomingCallResult(_) | B::SendInfoForIncomingCallError(_)
        ) {
            self.incoming.insert(msc.id, arrival);
        }
        net.send(msc, answer);
    }

    fn identify(&mut self, call: &IncomingCall) -> Option<Arrival> {
        call.msrn.as_ref().and_then(|msrn| self.roaming_numbers.remove(msrn)).or_else(|| {
            let data = self.visitors.get(call.imsi.as_ref()?)?.data.clone();
            Some(Arrival { data, ..Arrival::default() })
        })
    }
}

fn absent(net: &mut Net, hlr: Dialogue) {
    net.send(hlr, Map::ProvideRoamingNumberError(Failure { error: MapError::AbsentSubscriber }));
}

impl Arrival {
    fn stand_in(&self) -> Visitor {
        let (position, last_contact, has_missed_sms) = Default::default();
        Visitor { data: self.data.clone(), attached: true, position, last_contact, has_missed_sms }
    }
}

impl Visitor {
    fn info_for(&self, arrival: &Arrival) -> Box<CallInfo> {
        let mut info = self.call_info();
        (info.reference, info.options) = (arrival.reference.clone(), arrival.options.clone());
        info
    }

    fn answer(&self, net: &mut Net, arrival: &Arrival, message: B) -> Option<B> {
        Some(match message {
            B::SendInfoForIncomingCall(call) => self.incoming_call(net, arrival, &call),
            B::ProcessAccessRequest(_) => B::CompleteCall(self.offer(net, arrival)),
            B::PageMsError(it) if it.more_calls_allowed && self.data.services.cw => {
                B::ProcessCallWaiting(self.offer(net, arrival))
            }
            B::PageMsError(PagingFailure { error, .. })
            | B::CompleteCallError(Failure { error }) => self.miss(net, arrival, error),
            B::CallDeflection(it) => self.deflect(net, arrival, &it.deflected_to_number),
            _ => return None,
        })
    }

    fn incoming_call(&self, net: &mut Net, arrival: &Arrival, call: &IncomingCall) -> B {
        let mut info = self.info_for(arrival);
        let vt_csi = match (call.suppress_vt_csi, arrival.options.suppress_vt_csi) {
            (true, _) => None,
            (_, true) => {
                let dp = Dp::TerminatingAttemptAuthorised;
                let subject = Subject::Trigger { dp, csi: Some(CsiKind::Vt), triggered: false };
                net.decide(subject, "The gsmSCF has suppressed any VT-CSI", "TS 23.078 4.6.15.1");
                None
            }
            _ => terminating_csi(net, &self.data, CsiKind::Vt, call.basic_service),
        };
        if vt_csi.is_some() {
            info.csis = originating_csis(net, &self.data);
            info.csis.vt = vt_csi;
            info.subscriber_info = self.subscriber_info(net);
            B::ContinueCamelHandling(info)
        } else if !self.attached {
            self.miss(net, arrival, MapError::AbsentSubscriber)
        } else if arrival.is_paged {
            B::CompleteCall(self.offer(net, arrival))
        } else {
            B::PageMs(info)
        }
    }

    fn offer(&self, net: &Net, arrival: &Arrival) -> Box<CallInfo> {
        let mut info = self.info_for(arrival);
        let may_divert = arrival.diversion != Some(DiversionTreatment::CallDiversionNotAllowed);
        let no_reply = self.data.forwarding.as_ref().and_then(|it| it.no_reply.as_ref());
        info.no_reply_condition_time =
            no_reply.filter(|_| may_divert).map(|it| it.after.unwrap_or(DEFAULT_NO_REPLY_TIME));
        info.subscriber_info.location_information = Some(self.location(net));
        info
    }

    /// Forwards a call that she did not take, or fails it.
    fn miss(&self, net: &mut Net, arrival: &Arrival, error: MapError) -> B {
        let reason = match error {
            MapError::BusySubscriber => ForwardingReason::Busy,
            MapError::NoSubscriberReply => ForwardingReason::NoReply,
            _ => ForwardingReason::NotReachable,
        };
        match forwarded(net, &self.data, reason, arrival.diversion) {
            Ok(Some(forwarding)) => self.forward(net, arrival, forwarding),
            _ => B::SendInfoForIncomingCallError(Failure { error }),
        }
    }

    fn deflect(&self, net: &mut Net, arrival: &Arrival, number: &Number) -> B {
        if let Err(error) = restrictions::diversion(net, arrival.diversion) {
            let problem = "The call cannot be deflected: a service has forbidden its diversion.";
            net.finding(Severity::Warning, problem.into(), Some("TS 23.078 4.6.2.6"));
            return B::CallDeflectionError(Failure { error });
        }
        match restrictions::diverted_to(net, &self.data, number) {
            Err(error) => B::CallDeflectionError(Failure { error }),
            Ok(forwarded_to_number) => {
                let forwarding_reason = ForwardingReason::Deflection;
                self.forward(
                    net,
                    arrival,
                    ForwardingData { forwarded_to_number, forwarding_reason },
                )
            }
        }
    }

    fn forward(&self, net: &mut Net, arrival: &Arrival, forwarding: ForwardingData) -> B {
        let mut info = self.info_for(arrival);
        info.forwarding = Some(forwarding);
        info.csis = originating_csis(net, &self.data);
        B::SendInfoForIncomingCallResult(info)
    }
}
