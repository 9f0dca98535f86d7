//! A service's say in a short message (TS 23.078 7.5).

use caravan_model::{
    Octets,
    bcsm::Dp,
    csi::{CsiKind, TdpData},
    message::{
        Message,
        report::CapError,
        short_message::TpduType,
        transaction::{
            ConnectSms, EventReportSms, InitialDpSms, SubmissionFailure, TransactionInstruction,
            TransactionReport,
        },
        vlr::SmsInfo,
    },
    network::Role,
    record::Code,
};

use super::handling::{Content, REJECTED, ShortMessage};
use crate::{
    calendar::time_and_timezone,
    cap::{Outcome, furnished, refuse, reject, too_late},
    net::{Envelope, Net},
    ssf::TransactionSsf,
};

impl ShortMessage {
    pub(super) fn trigger(&mut self, net: &mut Net, info: &SmsInfo) {
        let (kind, tpdu) = match &self.content {
            Content::Submit(_) => (CsiKind::MoSms, None),
            Content::Deliver(it) => (CsiKind::MtSms, Some(it.tpdu_type)),
        };
        let check = |tdp: &TdpData| match tpdu.filter(|_| !tdp.criteria.tpdu_types.is_empty()) {
            None => Ok("it has no criteria".into()),
            Some(tpdu) if tdp.criteria.tpdu_types.contains(&tpdu) => Ok(format!("it lists {tpdu}")),
            Some(tpdu) => Err(format!("it does not list {tpdu}")),
        };
        if let Some(tdp) = self.model.trigger(net, (&info.data, kind), check) {
            let initial = TransactionReport::InitialDpSms(self.initial_dp(net, tdp, info).into());
            self.ssf = TransactionSsf::open(net, (kind, tdp), None, initial);
        }
    }

    fn initial_dp(&self, net: &Net, tdp: &TdpData, info: &SmsInfo) -> InitialDpSms {
        let (calling_party_number, called) = self.parties(net);
        let (first_octet, smsc, text) = match &self.content {
            Content::Submit(it) => (
                if it.status_report_request { 0x21 } else { 0x01 },
                it.service_centre_address.as_ref(),
                Some(&it.text),
            ),
            Content::Deliver(it) => (
                if it.tpdu_type == TpduType::Deliver { 0x04 } else { 0x06 },
                Some(&it.service_centre_address),
                it.text.as_ref(),
            ),
        };
        let is_outgoing = matches!(self.content, Content::Submit(_));
        let address_as = |role| (net.me().role == role).then(|| net.me().address.clone());
        InitialDpSms {
            service_key: tdp.service_key,
            destination_subscriber_number: is_outgoing.then(|| called.clone()),
            called_party_number: (!is_outgoing).then_some(called),
            calling_party_number,
            event: tdp.trigger_detection_point,
            imsi: info.data.imsi.clone(),
            location_in_msc: info.subscriber_info.location_information.clone(),
            location_in_sgsn: info.subscriber_info.location_in_sgsn.as_deref().cloned(),
            smsc_address: smsc.cloned().unwrap_or_default(),
            time_and_timezone: time_and_timezone(net.now),
            first_octet: Octets::new(&[first_octet]),
            protocol_identifier: Octets::new(&[0]),
            coding_scheme: Octets::new(&[if text.is_none_or(|it| it.is_ascii()) { 0 } else { 8 }]),
            sms_reference_number: self.model.reference(),
            msc_address: address_as(Role::Msc),
            sgsn_number: address_as(Role::Sgsn),
        }
    }

    pub(super) fn meet(
        &mut self,
        net: &mut Net,
        event: Dp,
        failure_cause: Option<SubmissionFailure>,
        reason: &'static str,
    ) {
        self.model.enter(net, event, reason);
        if let Some(ssf) = &mut self.ssf
            && let Some(message_type) = ssf.encounter(net, event, None)
        {
            ssf.send(
                net,
                TransactionReport::EventReportSms(EventReportSms {
                    event,
                    message_type,
                    failure_cause,
                }),
            );
        }
    }

    pub(super) fn on_scf(&mut self, net: &mut Net, envelope: Envelope) {
        self.ssf.iter_mut().for_each(|it| it.cap.hear(envelope.closes_dialogue()));
        for part in envelope.parts {
            net.because = part.record;
            let Some(mut ssf) = self.ssf.take() else { return };
            let mut problem = None;
            match &part.message {
                Message::TransactionInstruction(it) if ssf.has_ended() => {
                    too_late(net, it.definition())
                }
                Message::TransactionInstruction(it) => {
                    let outcome = self.obey(net, &mut ssf, it);
                    ssf.answer(net, it, part.invoke, outcome);
                }
                Message::Tcap(how) => problem = ssf.closed_by_scf(net, how, false),
                _ => {}
            }
            self.ssf = Some(ssf);
            problem.into_iter().for_each(|problem| self.fail_dialogue(net, None, problem));
            self.advance(net);
        }
    }

    fn obey(
        &mut self,
        net: &mut Net,
        ssf: &mut TransactionSsf,
        instruction: &TransactionInstruction,
    ) -> Outcome {
        use TransactionInstruction::*;
        match instruction {
            ContinueSms(_) => ssf.resume(None),
            ConnectSms(it) => {
                self.before_routing(ssf)?;
                self.connect(it)?;
                ssf.resume(None)
            }
            ReleaseSms(it) => {
                self.before_routing(ssf)?;
                ssf.disarm(net, None, "The gsmSCF has released the short message");
                self.finish(net, Some(it.cause), false, "The gsmSCF has released it");
                ssf.resume(None)
            }
            RequestReportSms(it) => {
                let events: Vec<_> =
                    it.events.iter().map(|it| (it.event, it.monitor_mode)).collect();
                ssf.suspended(None)?;
                ssf.arm(net, self.model.site.case, None, &events)
            }
            FurnishSms(it) => {
                ssf.suspended(None)?;
                self.free_format_data = Some(furnished(
                    self.free_format_data.as_ref(),
                    &it.free_format_data,
                    it.append_free_format_data,
                )?);
                Ok(())
            }
            ResetTimerSms(it) => ssf.reset_timer(*it),
            _ => reject("this dialogue is about a short message"),
        }
    }

    fn is_at_trigger(&self) -> bool {
        self.model.dp().is_some_and(|dp| dp.edp_cases().is_empty())
    }

    fn before_routing(&self, ssf: &TransactionSsf) -> Outcome {
        ssf.suspended(None)?;
        match self.is_at_trigger() {
            true => Ok(()),
            false => refuse(
                CapError::UnexpectedComponentSequence,
                "the short message has already been sent on. Send continueSMS",
            ),
        }
    }

    fn connect(&mut self, connect: &ConnectSms) -> Outcome {
        let ConnectSms { calling_partys_number, destination_subscriber_number, smsc_address } =
            connect.clone();
        match &mut self.content {
            Content::Submit(it) => {
                it.msisdn = calling_partys_number.or(it.msisdn.take());
                it.service_centre_address = smsc_address.or(it.service_centre_address.take());
                it.destination = destination_subscriber_number.unwrap_or(it.destination.clone());
            }
            Content::Deliver(_)
                if destination_subscriber_number.is_some() || smsc_address.is_some() =>
            {
                return refuse(
                    CapError::UnexpectedParameter,
                    "only callingPartysNumber can be changed in a message that is being delivered",
                );
            }
            Content::Deliver(it) => {
                it.originator = calling_partys_number.unwrap_or(it.originator.clone())
            }
        }
        Ok(())
    }

    /// What has been sent on cannot be taken back, whatever the default handling.
    pub(super) fn fail_dialogue(&mut self, net: &mut Net, code: Option<Code>, problem: &str) {
        if self.ssf.as_mut().is_some_and(|it| it.fail(net, code, problem)) && self.is_at_trigger() {
            self.finish(net, Some(REJECTED), true, "The dialogue with the gsmSCF has failed");
        }
    }
}
