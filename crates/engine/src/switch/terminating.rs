//! Terminating calls in the GMSC and the visited MSC (TS 23.078 4.5.3 and 4.5.4, TS 23.018 7.2.1
//! and 7.3.1).

use caravan_model::{
    Cause, LegId, Number,
    bcsm::{CallCase, Dp, Pic, Way},
    csi::{CsiKind, SsEvent},
    message::{
        isup::{Iam, RedirectionInformation},
        map::{
            DeliveryOptions, ForwardingData, ForwardingReason, Map, MapError, SendRoutingInfo,
            SubscriberState,
        },
        vlr::{CallInfo, IncomingCall, Vlr},
    },
    record::{Code, Severity, Subject},
};

use super::{call::Ccf, camel::BY_SCF, events::LegEvent, supplementary::note_service};
use crate::{
    association::{Encounter, Progress},
    directory::NodeId,
    net::{Circuit, Handoff},
};

const CALLED: LegId = LegId::CALLED;

/// What a register's answer means for the call.
#[derive(Clone, Debug, PartialEq, Hash)]
pub enum Delivery {
    AskAgain,
    RouteTo(Number),
    /// Optimal routeing is not possible, so the home GMSC takes over.
    ViaHome,
    Page,
    Offer {
        waiting: bool,
    },
    Forward(ForwardingData),
    /// The GMSC would not take the call back.
    ForwardHere(ForwardingData),
    SendOn,
    Fail(Cause),
}

impl Ccf<'_> {
    pub fn start_terminating(&mut self, incoming: Circuit) {
        if self.case() == CallCase::Mt {
            let msisdn = self.iam().called_party_number.clone();
            self.serve(self.net.directory.owner(&msisdn));
            self.call.served.msisdn = msisdn;
            self.call.served.reference = Some(self.own_reference());
        }
        self.connect_leg(LegId::CALLING, incoming, Progress::Setup);
        self.enter(Pic::TNull, "A call has arrived");
        self.interrogate(false);
    }

    fn interrogate(&mut self, again: bool) {
        let attempt = self.attempt();
        let (iam, diversion) = (&attempt.iam, attempt.iam.indicators.diversion);
        if attempt.case == CallCase::Mt {
            let question = SendRoutingInfo {
                msisdn: self.call.served.msisdn.clone(),
                suppress_t_csi: again || attempt.suppress.t_csi,
                basic_service_group: iam.basic_service,
                support: self.exchange.support.clone(),
                reference: Some(self.own_reference()),
                cug: iam.cug.clone(),
                options: DeliveryOptions {
                    pre_paging_supported: self.net.plmn().pre_paging,
                    ..attempt.options.clone()
                },
                call_diversion_treatment_indicator: diversion,
                long_ftn_supported: true,
                ..SendRoutingInfo::default()
            };
            self.ask(NodeId::HLR, Map::SendRoutingInfo(question.into()));
        } else {
            let question = IncomingCall {
                msrn: (!again).then(|| iam.called_party_number.clone()),
                imsi: again.then(|| self.call.served.imsi.clone()),
                basic_service: iam.basic_service,
                suppress_vt_csi: again,
                call_diversion_treatment_indicator: diversion,
            };
            self.ask(self.net.me().partner, Vlr::SendInfoForIncomingCall(question.into()));
        }
    }

    pub fn on_map(&mut self, answer: Map) {
        let event = match answer {
            Map::SendRoutingInfoError(failure) => self.refused(failure.error),
            Map::SendRoutingInfoResult(info) => {
                self.learn(CallInfo {
                    imsi: info.imsi,
                    msisdn: self.call.served.msisdn.clone(),
                    csis: info.csis,
                    subscriber_info: info.subscriber_info,
                    cug_subscription_flag: info.cug_subscription_flag,
                    carrier: info.carrier,
                    ..CallInfo::default()
                });
                let routed = info.roaming_number.map(Delivery::RouteTo);
                LegEvent::Deliver(
                    routed.or(info.forwarding.map(Delivery::Forward)).unwrap_or(Delivery::AskAgain),
                )
            }
            Map::ResumeCallHandlingResult(_) => return self.close_inquiry(),
            Map::ResumeCallHandlingError(_) => match self.attempt_mut().delivery.take() {
                Some(delivery) => LegEvent::Deliver(delivery),
                None => return,
            },
            _ => return,
        };
        self.close_inquiry();
        self.on_event(CALLED, event);
    }

    /// What the HLR checks before any CSI ends the call without a DP (TS 23.078 4.4.3.1.1.1).
    fn refused(&mut self, error: MapError) -> LegEvent {
        use MapError::*;
        self.attempt_mut().announces_absence = error == AbsentSubscriber;
        self.attempt_mut().ccbs_possible = error == BusySubscriber;
        match error {
            OrNotAllowed => LegEvent::Deliver(Delivery::ViaHome),
            CallBarred | OperatorBarring => LegEvent::Barred(Cause::CALL_REJECTED),
            CugReject
            | ForwardingViolation
            | TeleserviceNotProvisioned
            | BearerServiceNotProvisioned => LegEvent::Barred(error.cause()),
            _ => LegEvent::Deliver(Delivery::Fail(error.cause())),
        }
    }

    pub fn on_incoming_info(&mut self, answer: Vlr) {
        let is_last = matches!(
            answer,
            Vlr::SendInfoForIncomingCallResult(_)
                | Vlr::SendInfoForIncomingCallError(_)
                | Vlr::SendInfoForMtReconnectedCallResult(_)
                | Vlr::SendInfoForMtReconnectedCallError(_)
        );
        if is_last {
            self.close_inquiry();
            // A call that she deflects is still ringing.
            self.release_circuit(CALLED, Cause::NORMAL_CLEARING);
        }
        let (delivery, info) = match answer {
            Vlr::CompleteCall(info) => (Delivery::Offer { waiting: false }, info),
            Vlr::ProcessCallWaiting(info) => (Delivery::Offer { waiting: true }, info),
            Vlr::PageMs(info) => (Delivery::Page, info),
            Vlr::ContinueCamelHandling(mut info) => {
                if self.exchange.is_engaged(self.net.directory.mobile(&info.imsi)) {
                    info.subscriber_info.subscriber_state = Some(SubscriberState::CamelBusy);
                }
                (Delivery::AskAgain, info)
            }
            Vlr::SendInfoForIncomingCallResult(mut info) => {
                if let Some(deflected) = info
                    .forwarding
                    .as_ref()
                    .filter(|it| it.forwarding_reason == ForwardingReason::Deflection)
                {
                    note_service(
                        self.net,
                        &info,
                        SsEvent::Cd,
                        vec![deflected.forwarded_to_number.clone()],
                    );
                }
                (info.forwarding.take().map_or(Delivery::AskAgain, Delivery::Forward), info)
            }
            Vlr::SendInfoForMtReconnectedCallResult(info) => (Delivery::SendOn, info),
            Vlr::SendInfoForIncomingCallError(it) | Vlr::SendInfoForMtReconnectedCallError(it) => {
                let event = self.refused(it.error);
                return self.on_event(CALLED, event);
            }
            Vlr::CallDeflectionError(failure) => return self.refuse_service(CALLED, failure.error),
            _ => return,
        };
        if delivery != Delivery::SendOn {
            self.iam().called_party_number = info.msisdn.clone();
        }
        if self.attempt().pic == Pic::TNull {
            (self.attempt_mut().options, self.attempt_mut().dialled) =
                (info.options.clone(), info.msisdn.clone());
        }
        self.learn(*info);
        self.on_event(CALLED, LegEvent::Deliver(delivery));
    }

    /// The first answer from a register leads to the first DP, and is acted on after it.
    pub fn on_delivery(&mut self, delivery: Delivery) {
        if self.attempt().pic != Pic::TNull {
            return self.deliver(delivery);
        }
        let mut encounter = Encounter::new(Dp::TerminatingAttemptAuthorised, CALLED);
        if let Delivery::Forward(forwarding) = &delivery {
            encounter.forwarding = Some(forwarding.clone());
        }
        self.attempt_mut().delivery = Some(delivery);
        self.meet(encounter, "The register has answered");
    }

    pub fn deliver_as_told(&mut self) {
        let delivery = self.attempt_mut().delivery.take();
        self.deliver(delivery.unwrap_or(Delivery::AskAgain));
    }

    fn deliver(&mut self, delivery: Delivery) {
        match delivery {
            Delivery::AskAgain => self.interrogate(true),
            Delivery::RouteTo(msrn) if self.is_optimal() && !self.permits_route_to(&msrn) => {
                self.refuse_optimal_route()
            }
            Delivery::RouteTo(msrn) => {
                let next = self.net.directory.route_roaming_number(&msrn);
                self.attempt_mut().roaming_number = Some(msrn.clone());
                let iam = Iam { called_party_number: msrn, ..self.iam().clone() };
                let circuit = self.net.route(next, iam);
                self.connect_leg(CALLED, circuit, Progress::Setup);
            }
            Delivery::ViaHome => self.route_via_home(),
            Delivery::Page => self.page(),
            Delivery::Offer { waiting } => self.offer(waiting),
            Delivery::Forward(forwarding) if self.forbids_forwarding(&forwarding) => {
                self.refuse_optimal_route()
            }
            Delivery::Forward(forwarding) => match forwarding.forwarding_reason.cause() {
                Some(cause) => self.fail(cause, Some(forwarding)),
                None => self.forward(forwarding),
            },
            Delivery::ForwardHere(forwarding) => self.forward_here(forwarding),
            Delivery::SendOn => self.send_on(),
            Delivery::Fail(cause) => self.fail(cause, None),
        }
    }

    /// TS 23.078 4.5.3.1.5: her own number delivers the call, and any other forwards it.
    pub fn connect_terminating(&mut self, way: Way) {
        self.attempt_mut().forwarded = false;
        let destination = self.net.plmn().plan().routable(&self.attempt().iam.called_party_number);
        if destination == self.call.served.msisdn {
            self.iam().called_party_number = destination;
            return self.deliver_as_told();
        }
        self.attempt_mut().delivery = None;
        self.abort_inquiry(CALLED);
        if way == Way::FollowOn && self.case() == CallCase::Vt {
            self.ask_vlr(Vlr::SendInfoForMtReconnectedCall, false);
        } else if self.call.served.cug_subscription_flag && self.iam().cug.interlock.is_some() {
            let problem = "The call is released: a service may not send on a call within a closed user group.";
            self.net.finding(Severity::Warning, problem.into(), Some("TS 23.078 4.5.3.1.5"));
            self.exception(
                CALLED,
                Cause::NOT_IN_CUG,
                "A closed user group forbids the new destination",
            );
        } else {
            self.send_on();
        }
    }

    fn send_on(&mut self) {
        let lacks_flag = self.attempt().suppress.o_csi_after_connect;
        let iam = self.iam().clone();
        self.start_forwarded_leg(
            iam,
            lacks_flag.then_some("the Connect did not carry oCSIApplicable"),
        );
    }

    /// The call forwarding and call deflection supplementary services.
    pub fn forward(&mut self, forwarding: ForwardingData) {
        if !self.hand_back(&forwarding) {
            self.forward_here(forwarding);
        }
    }

    fn forward_here(&mut self, forwarding: ForwardingData) {
        let so_far = self.iam().redirection.information.map_or(0, |it| it.redirection_counter);
        if so_far >= self.net.plmn().most_forwardings {
            let problem = format!(
                "The call is not forwarded again: its count of forwardings is {so_far}, and most-forwardings is {}.",
                self.net.plmn().most_forwardings
            );
            self.net.coded(
                Code::ForwardingLoop,
                Severity::Warning,
                problem,
                Some("TS 23.018 7.2.1.1"),
            );
            return self.fail(Cause::CALL_REJECTED, None);
        }
        self.attempt_mut().forwarded = true;
        self.iam().called_party_number = forwarding.forwarded_to_number;
        let mut iam = self.iam().clone();
        let (redirection, msisdn) = (&mut iam.redirection, &self.call.served.msisdn);
        redirection.original_called_party_id.get_or_insert_with(|| msisdn.clone());
        redirection.redirecting_party_id = Some(msisdn.clone());
        redirection.information = Some(RedirectionInformation {
            redirection_counter: so_far + 1,
            redirecting_reason: forwarding.forwarding_reason,
        });
        let suppressed = self.attempt().suppress.o_csi;
        self.start_forwarded_leg(iam, suppressed.then_some(BY_SCF));
    }

    fn start_forwarded_leg(&mut self, mut iam: Iam, without_o_csi: Option<&str>) {
        // The caller's carrier has brought the call this far, and no further.
        iam.north_american.carrier.take_if(|_| !self.attempt().scf_chose_carrier);
        let mut forwarder = Box::new(self.call.served.clone());
        if let Some(why) = without_o_csi.filter(|_| forwarder.csis.o.take().is_some()) {
            let subject =
                Subject::Trigger { dp: Dp::CollectedInfo, csi: Some(CsiKind::O), triggered: false };
            self.net.decide(
                subject,
                format!("O-CSI is not used on the forwarded leg: {why}"),
                "TS 23.078 4.4.5.3",
            );
        }
        self.attempt_mut().roaming_number = None;
        let circuit =
            self.net.hand_off(iam, Handoff::Forwarded { forwarder, optimal: self.is_optimal() });
        self.connect_leg(CALLED, circuit, Progress::Setup);
    }
}
