//! Terminating calls in the GMSC and the visited MSC (TS 23.078 4.5.3 and 4.5.4, TS 23.018 7.2.1
//! and 7.3.1).

use caravan_model::{
    Cause, LegId, Number,
    bcsm::{CallCase, Dp, Pic},
    csi::CsiKind,
    message::{
        cap::Connect,
        isup::{Iam, Isup, RedirectionInformation},
        map::{CallReference, ForwardingData, Map, SendRoutingInfo, SubscriberState},
        vlr::{CallInfo, IncomingCall, Vlr},
    },
    record::{Severity, Subject},
};

use super::{
    call::{Ccf, Progress},
    initial_dp::{call_reference_number, supported_phases},
    legs::LegEvent,
};
use crate::{
    directory::NodeId,
    net::{Circuit, Medium},
    ssf::Encounter,
};

const CALLED: LegId = LegId::CALLED;
const MOST_FORWARDINGS: u8 = 5;

/// What a register's answer means for the call.
#[derive(Clone, Debug, PartialEq)]
pub enum Delivery {
    AskAgain,
    RouteTo(Number),
    Page,
    Forward(ForwardingData),
    Fail(Cause),
}

impl Ccf<'_> {
    pub fn start_terminating(&mut self, incoming: Circuit) {
        if self.call.case == CallCase::Mt {
            let msisdn = self.call.iam.called_party_number.clone();
            self.serve(self.net.directory.owner(&msisdn));
            self.call.served.msisdn = msisdn;
            self.call.served.reference = Some(self.own_reference());
        }
        self.connect_leg(LegId::CALLING, incoming, Progress::Setup);
        self.enter(Pic::TNull, "A call has arrived");
        self.interrogate(false);
    }

    fn own_reference(&self) -> CallReference {
        CallReference {
            number: call_reference_number(self.call.id),
            gmsc_address: self.net.me().address.clone(),
        }
    }

    fn interrogate(&mut self, again: bool) {
        let basic_service = self.call.iam.basic_service;
        if self.call.case == CallCase::Mt {
            let question = SendRoutingInfo {
                msisdn: self.call.served.msisdn.clone(),
                suppress_t_csi: again,
                basic_service_group: basic_service,
                supported_camel_phases: supported_phases(self.net.plmn().phase),
                reference: self.own_reference(),
            };
            self.ask(CALLED, NodeId::HLR, Map::SendRoutingInfo(question.into()));
        } else {
            let question = IncomingCall {
                msrn: (!again).then(|| self.call.iam.called_party_number.clone()),
                imsi: again.then(|| self.call.served.imsi.clone()),
                basic_service,
                suppress_vt_csi: again,
            };
            self.ask(CALLED, self.net.me().partner, Vlr::SendInfoForIncomingCall(question.into()));
        }
    }

    pub fn on_hlr(&mut self, answer: Map) {
        let delivery = match answer {
            Map::SendRoutingInfoError(failure) => Delivery::Fail(failure.error.cause()),
            Map::SendRoutingInfoResult(info) => {
                self.learn(CallInfo {
                    imsi: info.imsi,
                    msisdn: self.call.served.msisdn.clone(),
                    csis: info.csis,
                    subscriber_info: info.subscriber_info,
                    ..CallInfo::default()
                });
                let routed = info.roaming_number.map(Delivery::RouteTo);
                routed.or(info.forwarding.map(Delivery::Forward)).unwrap_or(Delivery::AskAgain)
            }
            _ => return,
        };
        self.close_inquiry(CALLED);
        self.on_event(CALLED, LegEvent::Deliver(delivery));
    }

    pub fn on_incoming_info(&mut self, answer: Vlr) {
        let (delivery, info) = match answer {
            Vlr::CompleteCall(info) => return self.offer(*info),
            Vlr::PageMs(info) => (Delivery::Page, Some(info)),
            Vlr::ContinueCamelHandling(mut info) => {
                if self.index.is_engaged(self.net.directory.mobile(&info.imsi)) {
                    info.subscriber_info.subscriber_state = Some(SubscriberState::CamelBusy);
                }
                (Delivery::AskAgain, Some(info))
            }
            Vlr::SendInfoForIncomingCallResult(mut info) => {
                (info.forwarding.take().map_or(Delivery::AskAgain, Delivery::Forward), Some(info))
            }
            Vlr::SendInfoForIncomingCallError(failure) => {
                (Delivery::Fail(failure.error.cause()), None)
            }
            _ => return,
        };
        if let Some(info) = info {
            self.call.iam.called_party_number = info.msisdn.clone();
            self.learn(*info);
        }
        if delivery != Delivery::Page {
            self.close_inquiry(CALLED);
        }
        self.on_event(CALLED, LegEvent::Deliver(delivery));
    }

    /// The first answer from a register leads to the first DP, and is acted on after it.
    pub fn on_delivery(&mut self, delivery: Delivery) {
        if self.segment.pic != Pic::TNull {
            return self.deliver(delivery);
        }
        let mut encounter = Encounter::new(Dp::TerminatingAttemptAuthorised, CALLED);
        if let Delivery::Forward(forwarding) = &delivery {
            encounter.forwarding = Some(forwarding.clone());
        }
        self.segment.delivery = Some(delivery);
        self.meet(encounter, "The register has answered");
    }

    pub fn deliver_as_told(&mut self) {
        let delivery = self.segment.delivery.take();
        self.deliver(delivery.unwrap_or(Delivery::AskAgain));
    }

    fn deliver(&mut self, delivery: Delivery) {
        match delivery {
            Delivery::AskAgain => self.interrogate(true),
            Delivery::RouteTo(msrn) => {
                let circuit =
                    self.net.seize(self.net.directory.route_roaming_number(&msrn), Medium::Trunk);
                let iam = Iam { called_party_number: msrn, ..self.call.iam.clone() };
                self.net.send(circuit, Isup::Iam(iam.into()));
                self.connect_leg(CALLED, circuit, Progress::Setup);
            }
            Delivery::Page => self.page(),
            Delivery::Forward(forwarding) => match forwarding.forwarding_reason.cause() {
                Some(cause) => self.fail(cause, Some(forwarding)),
                None => self.forward(forwarding),
            },
            Delivery::Fail(cause) => self.fail(cause, None),
        }
    }

    /// TS 23.078 4.5.3.1.5: her own number delivers the call, and any other forwards it.
    pub fn connect_terminating(&mut self, connect: Connect) {
        self.segment.forwarded = false;
        let destination = self.net.plmn().plan().routable(&connect.destination_routing_address);
        if destination == self.call.served.msisdn {
            self.call.iam.called_party_number = destination;
            return self.deliver_as_told();
        }
        self.segment.delivery = None;
        let mut forwarder = self.call.served.clone();
        if !connect.o_csi_applicable && forwarder.csis.o.take().is_some() {
            let subject =
                Subject::Trigger { dp: Dp::CollectedInfo, csi: Some(CsiKind::O), triggered: false };
            let reason =
                "O-CSI is not used on the forwarded leg: the Connect did not carry oCSIApplicable";
            self.net.decide(subject, reason, "TS 23.078 4.4.5.3");
        }
        self.redirect(connect);
        let circuit = self.net.forward(self.call.iam.clone(), forwarder);
        self.connect_leg(CALLED, circuit, Progress::Setup);
    }

    /// The call forwarding supplementary service.
    pub fn forward(&mut self, forwarding: ForwardingData) {
        let so_far = self.call.iam.redirection.information.map_or(0, |it| it.redirection_counter);
        if so_far >= MOST_FORWARDINGS {
            let problem = format!(
                "The call is not forwarded again: it has been forwarded {MOST_FORWARDINGS} times."
            );
            self.net.finding(Severity::Warning, problem, Some("TS 23.018 7.2.1.1"));
            return self.fail(Cause::CALL_REJECTED, None);
        }
        self.segment.forwarded = true;
        self.call.iam.called_party_number = forwarding.forwarded_to_number;
        let mut iam = self.call.iam.clone();
        let (redirection, msisdn) = (&mut iam.redirection, &self.call.served.msisdn);
        redirection.original_called_party_id.get_or_insert_with(|| msisdn.clone());
        redirection.redirecting_party_id = Some(msisdn.clone());
        redirection.information = Some(RedirectionInformation {
            redirection_counter: so_far + 1,
            redirecting_reason: forwarding.forwarding_reason,
        });
        let circuit = self.net.forward(iam, self.call.served.clone());
        self.connect_leg(CALLED, circuit, Progress::Setup);
    }
}
