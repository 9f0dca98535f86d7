//! The service centre, with its gateway MSC: stores short messages and tries until they arrive.

use std::collections::BTreeMap;

use caravan_model::{
    CallId, Clause, DialogueId, Imsi, Number,
    message::{
        Empty,
        map::{Failure, MapError},
        short_message::{Delivery, MapSms, Recipient, Submission, TpduType},
    },
};

use crate::{
    directory::NodeId,
    net::{Dialogue, Net},
};

const CLAUSE: Clause = "TS 23.040";

#[derive(Clone, Debug, Default, Hash)]
pub struct Smsc {
    pub down: bool,
    /// By the dialogue whose answer each waits for.
    under_way: BTreeMap<DialogueId, Stored>,
    /// By their absent recipient.
    kept: BTreeMap<Number, Vec<Stored>>,
}

#[derive(Clone, Debug, Hash)]
struct Stored {
    to: Number,
    delivery: Box<Delivery>,
    wants_report: bool,
    /// The node to try if she is absent from the first.
    next: Option<Number>,
    call: Option<CallId>,
}

impl Smsc {
    pub fn receive(&mut self, net: &mut Net, dialogue: Dialogue, message: MapSms) {
        match (message, self.under_way.remove(&dialogue.id)) {
            (MapSms::Submit(_), _) if self.down => {
                net.explain("The service centre is down, so it takes nothing new", CLAUSE);
                net.send(
                    dialogue,
                    MapSms::SubmitError(Failure { error: MapError::DeliveryFailure }),
                );
            }
            (MapSms::Submit(submission), _) => {
                net.send(dialogue, MapSms::SubmitResult(Empty {}));
                self.store(net, *submission);
            }
            (MapSms::Alert(recipient), _) => {
                net.send(dialogue, MapSms::AlertResult(Empty {}));
                for stored in self.kept.remove(&recipient.msisdn).unwrap_or_default() {
                    self.look_for(net, stored);
                }
            }
            (MapSms::RoutingInfoResult(route), Some(mut stored)) => {
                (stored.delivery.imsi, stored.next) = (route.imsi, route.additional);
                self.deliver(net, &route.node, stored);
            }
            (
                MapSms::DeliverError(Failure { error: MapError::AbsentSubscriberSm }),
                Some(mut stored),
            ) => match stored.next.take() {
                Some(next) => self.deliver(net, &next, stored),
                None => {
                    net.explain(
                        "The recipient is absent, so the message is kept until she is back",
                        CLAUSE,
                    );
                    net.begin(NodeId::HLR, MapSms::DeliveryStatus(stored.recipient(net)));
                    self.kept.entry(stored.to.clone()).or_default().push(stored);
                }
            },
            (
                MapSms::DeliverError(Failure { error })
                | MapSms::RoutingInfoError(Failure { error }),
                Some(stored),
            ) => {
                net.explain(format!("The message to {} is dropped: {error}", stored.to), CLAUSE);
                self.report(net, stored, false);
            }
            (MapSms::DeliverResult(_), Some(stored)) => self.report(net, stored, true),
            _ => {}
        }
    }

    fn store(&mut self, net: &mut Net, submission: Submission) {
        let delivery = Box::new(Delivery {
            imsi: Imsi::default(),
            service_centre_address: net.me().address.clone(),
            tpdu_type: TpduType::Deliver,
            originator: submission.msisdn.unwrap_or_default(),
            text: Some(submission.text),
            delivered: None,
        });
        let (to, wants_report) =
            (net.plmn().plan().routable(&submission.destination), submission.status_report_request);
        self.look_for(net, Stored { to, delivery, wants_report, next: None, call: net.call });
    }

    fn look_for(&mut self, net: &mut Net, stored: Stored) {
        net.call = stored.call;
        let hlr = net.begin(NodeId::HLR, MapSms::RoutingInfo(stored.recipient(net)));
        self.under_way.insert(hlr.id, stored);
    }

    fn deliver(&mut self, net: &mut Net, address: &Number, stored: Stored) {
        if let Some(node) = net.directory.addressed(address) {
            self.under_way
                .insert(net.begin(node, MapSms::Deliver(stored.delivery.clone())).id, stored);
        }
    }

    fn report(&mut self, net: &mut Net, mut stored: Stored, delivered: bool) {
        if std::mem::take(&mut stored.wants_report) {
            let report = &mut stored.delivery;
            std::mem::swap(&mut stored.to, &mut report.originator);
            (report.tpdu_type, report.text, report.delivered) =
                (TpduType::StatusReport, None, Some(delivered));
            self.look_for(net, stored);
        }
    }
}

impl Stored {
    fn recipient(&self, net: &Net) -> Recipient {
        Recipient { msisdn: self.to.clone(), service_centre_address: net.me().address.clone() }
    }
}
