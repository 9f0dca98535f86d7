//! One short message on its way through an MSC or an SGSN (TS 23.078 7.4).

use caravan_model::{
    Number, Octets,
    bcsm::{CallCase, Dp, Pic},
    message::{
        Empty, Message,
        data::{Data, Refusal},
        map::{Failure, Identity, MapError, SubscriberState},
        short_message::{Delivery, MapSms, Submission},
        transaction::SubmissionFailure,
        vlr::{Presence, SmsInfo, Vlr},
    },
    network::Role,
    record::{Body, Cdr, Code, TimerName},
};

use super::Subscription;
use crate::{
    directory::NodeId,
    net::{Channel, Envelope, Medium, Net, Timer},
    registers::check_outgoing_barring,
    ssf::TransactionSsf,
    state_model::StateModel,
    switch::PAGING_TIME,
};

// The RP causes of TS 24.011.
const OPERATOR_BARRING: u8 = 8;
const BARRED: u8 = 10;
pub(super) const REJECTED: u8 = 21;
const OUT_OF_ORDER: u8 = 27;
const UNIDENTIFIED_SUBSCRIBER: u8 = 28;
const NETWORK_OUT_OF_ORDER: u8 = 38;

#[derive(Clone, Debug, Hash)]
pub enum Content {
    Submit(Box<Submission>),
    Deliver(Box<Delivery>),
}

#[derive(Clone, Debug, Hash)]
pub struct ShortMessage {
    pub model: StateModel,
    pub is_over: bool,
    pub(super) content: Content,
    pub(super) ssf: Option<TransactionSsf>,
    pub(super) free_format_data: Option<Octets>,
    ms: NodeId,
    /// Whoever handed it over, and whose answer it waits for.
    origin: Channel,
    asked: Option<Channel>,
    info: Option<Box<SmsInfo>>,
    paging: Option<Timer>,
    failure: Option<u8>,
}

impl ShortMessage {
    pub fn new(net: &mut Net, ms: NodeId, origin: Channel, content: Content) -> Self {
        let (case, reason) = match content {
            Content::Submit(_) => (CallCase::MoSms, "The mobile sends a short message"),
            Content::Deliver(_) => {
                (CallCase::MtSms, "A short message has come from the service centre")
            }
        };
        let (ssf, free_format_data, asked, info, paging, failure) = Default::default();
        let model = StateModel::new(net, case, ms, reason);
        Self {
            model,
            is_over: false,
            content,
            ssf,
            free_format_data,
            ms,
            origin,
            asked,
            info,
            paging,
            failure,
        }
    }

    pub fn channels(&self) -> impl Iterator<Item = Channel> {
        self.asked.into_iter().chain(self.ssf.as_ref().map(|it| it.cap.dialogue.into()))
    }

    pub fn start(&mut self, net: &mut Net, subscription: Subscription) {
        let imsi = net.directory.entry(self.ms).imsi.clone();
        match subscription {
            Subscription::Known(info) => self.authorise(net, info),
            Subscription::Unknown => {
                let cause = if self.is_outgoing() { UNIDENTIFIED_SUBSCRIBER } else { OUT_OF_ORDER };
                self.finish(net, Some(cause), true, "The subscriber is not attached here");
            }
            Subscription::InVlr => {
                let question = match &self.content {
                    Content::Submit(it) => {
                        Vlr::SendInfoForMoSms(Presence { imsi, position: it.position })
                    }
                    Content::Deliver(_) => Vlr::SendInfoForMtSms(Identity { imsi }),
                };
                self.asked = Some(net.begin(net.me().partner, question).into());
            }
        }
    }

    fn is_outgoing(&self) -> bool {
        matches!(self.content, Content::Submit(_))
    }

    /// Only what bars every message is checked before the trigger.
    fn authorise(&mut self, net: &mut Net, info: Box<SmsInfo>) {
        if !self.is_outgoing() {
            self.model.enter(net, Dp::SmsDeliveryRequest, "The subscriber is known here");
        } else if let Err(error) = check_outgoing_barring(net, &info.data, None) {
            return self.finish(net, Some(barring_cause(error)), true, "The subscriber is barred");
        } else {
            self.model.enter(net, Dp::SmsCollectedInfo, "The subscriber may send short messages");
        }
        self.trigger(net, &info);
        self.info = Some(info);
    }

    pub fn receive(&mut self, net: &mut Net, envelope: Envelope) {
        if self.asked.take_if(|it| *it == envelope.channel).is_none() {
            return self.on_scf(net, envelope);
        }
        match envelope.parts.into_iter().next().map(|part| part.message) {
            Some(Message::Vlr(Vlr::SmsInfo(info))) => self.authorise(net, info),
            Some(Message::MapSms(MapSms::SubmitResult(_))) => {
                self.meet(net, Dp::OSmsSubmitted, None, "The service centre has taken it")
            }
            Some(Message::MapSms(_)) => self.fail_submission(
                net,
                NETWORK_OUT_OF_ORDER,
                SubmissionFailure::DeliveryFailure,
                "The service centre has refused it",
            ),
            Some(Message::Data(_)) => {
                net.stop(&mut self.paging);
                self.meet(net, Dp::TSmsDelivered, None, "The mobile has taken it");
            }
            _ => self.start(net, Subscription::Unknown),
        }
    }

    pub fn expire(&mut self, net: &mut Net, timer: Timer) {
        if timer.claim(&mut self.paging) {
            self.miss(net, "The mobile does not answer");
        } else if let Some(problem) = self.ssf.as_mut().and_then(|it| it.expire(net, timer)) {
            self.fail_dialogue(net, Some(Code::TssfExpired), &problem);
        }
    }

    /// Leaves each DP at which it does not have to wait.
    pub fn advance(&mut self, net: &mut Net) {
        loop {
            self.ssf.iter_mut().for_each(|it| it.review(net, false));
            let waits = self.ssf.as_ref().is_some_and(|it| it.waits_for(None));
            match self.model.dp().filter(|_| !waits) {
                None => return,
                Some(Dp::SmsCollectedInfo | Dp::SmsDeliveryRequest) => self.route(net),
                Some(_) if self.failure.is_some() => {
                    self.finish(net, self.failure, true, "The short message has failed")
                }
                Some(_) => self.finish(net, None, false, "The short message has got through"),
            }
        }
    }

    fn route(&mut self, net: &mut Net) {
        let Some(info) = self.info.clone() else { return self.start(net, Subscription::Unknown) };
        match self.content.clone() {
            Content::Submit(submission) => self.submit(net, &info, submission),
            Content::Deliver(delivery) => {
                self.model.enter(net, Pic::SmsDelivery, "The short message may be delivered");
                if info.subscriber_info.subscriber_state
                    == Some(SubscriberState::NetDetNotReachable)
                {
                    return self.miss(net, "The mobile is switched off");
                }
                let radio = net.seize(self.ms, Medium::Radio);
                net.send(radio, Data::Deliver(delivery));
                (self.asked, self.paging) =
                    (Some(radio.into()), Some(net.start(TimerName::Paging, PAGING_TIME)));
            }
        }
    }

    fn submit(&mut self, net: &mut Net, info: &SmsInfo, submission: Box<Submission>) {
        self.model.enter(net, Pic::SmsRouting, "The short message may go on");
        let address = net
            .plmn()
            .plan()
            .routable(&submission.service_centre_address.clone().unwrap_or_default());
        let centre = net
            .directory
            .addressed(&address)
            .filter(|it| net.directory.entry(*it).role == Role::Smsc);
        match (check_outgoing_barring(net, &info.data, Some(&address)), centre) {
            (Err(error), _) => self.fail_submission(
                net,
                barring_cause(error),
                SubmissionFailure::SystemFailure,
                "The subscriber is barred from that service centre",
            ),
            (_, None) => self.fail_submission(
                net,
                NETWORK_OUT_OF_ORDER,
                SubmissionFailure::DeliveryFailure,
                "No service centre has that address",
            ),
            (_, Some(centre)) => {
                self.asked = Some(net.begin(centre, MapSms::Submit(submission)).into())
            }
        }
    }

    fn fail_submission(
        &mut self,
        net: &mut Net,
        cause: u8,
        failure: SubmissionFailure,
        reason: &'static str,
    ) {
        self.failure = Some(cause);
        self.meet(net, Dp::OSmsFailure, Some(failure), reason);
    }

    fn miss(&mut self, net: &mut Net, reason: &'static str) {
        if net.me().role == Role::Msc {
            let imsi = net.directory.entry(self.ms).imsi.clone();
            net.begin(net.me().partner, Vlr::SmsNotDelivered(Identity { imsi }));
        }
        (self.asked, self.failure) = (None, Some(OUT_OF_ORDER));
        self.meet(net, Dp::TSmsFailure, None, reason);
    }

    pub(super) fn parties(&self, net: &Net) -> (Number, Number) {
        let own = net.directory.entry(self.ms).address.clone();
        match &self.content {
            Content::Submit(it) => (it.msisdn.clone().unwrap_or(own), it.destination.clone()),
            Content::Deliver(it) => (it.originator.clone(), own),
        }
    }

    /// Answers whoever handed it over, with `cause` if it has not got through.
    pub(super) fn finish(
        &mut self,
        net: &mut Net,
        cause: Option<u8>,
        by_exception: bool,
        reason: &'static str,
    ) {
        let is_absent =
            cause == Some(OUT_OF_ORDER) && (self.failure.is_some() || self.info.is_none());
        let answer: Message = match (self.is_outgoing(), cause) {
            (true, None) => Data::Acknowledge(Empty {}).into(),
            (true, Some(cause)) => Data::Refuse(Refusal { cause }).into(),
            (false, None) => MapSms::DeliverResult(Empty {}).into(),
            (false, Some(_)) if is_absent => {
                MapSms::DeliverError(Failure { error: MapError::AbsentSubscriberSm }).into()
            }
            (false, Some(_)) => {
                MapSms::DeliverError(Failure { error: MapError::DeliveryFailure }).into()
            }
        };
        net.send(self.origin, answer);
        if let Some(ssf) = &mut self.ssf {
            ssf.withdraw_request(None);
            ssf.disarm(net, None, "The short message has ended");
        }
        let (calling, called) = self.parties(net);
        let record = self.model.record(net, calling, self.free_format_data.take());
        net.record(Body::Cdr(
            Cdr { called_party_number: Some(called), delivered: Some(cause.is_none()), ..record }
                .into(),
        ));
        self.model.end(net, by_exception, reason);
        self.is_over = true;
    }
}

fn barring_cause(error: MapError) -> u8 {
    if error == MapError::OperatorBarring { OPERATOR_BARRING } else { BARRED }
}
