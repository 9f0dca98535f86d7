//! What a service tells the gprsSSF (TS 23.078 6.6).

use caravan_model::{
    PdpId,
    bcsm::{CallCase, Dp},
    message::{
        Empty, Message,
        cap::AocBeforeAnswer,
        data::Data,
        report::CapError,
        transaction::{TransactionInstruction, TransactionReport, check_apn},
    },
    record::TimerName,
};

use super::{
    entity::{Ending, Manner},
    session::Session,
};
use crate::{
    cap::{Outcome, furnished, refuse, reject, too_late},
    net::{Envelope, Net},
};

impl Session {
    pub fn on_scf(&mut self, net: &mut Net, envelope: Envelope) {
        let (dialogue, closes) = (envelope.channel.dialogue(), envelope.closes_dialogue());
        for part in envelope.parts {
            net.because = part.record;
            let control = self.controls.iter().position(|it| Some(it.ssf.cap.dialogue) == dialogue);
            control.into_iter().for_each(|it| self.controls[it].ssf.cap.hear(closes));
            match (&part.message, control) {
                (Message::TransactionInstruction(it), Some(control))
                    if !self.controls[control].ssf.has_ended() =>
                {
                    let outcome = self.obey(net, control, it);
                    self.controls[control].ssf.answer(net, it, part.invoke, outcome);
                }
                (Message::TransactionInstruction(it), _) => too_late(net, it.definition()),
                (Message::Confirmation(_), Some(control)) => {
                    self.controls[control].ssf.confirmed(net)
                }
                (Message::Tcap(how), Some(place)) => {
                    let control = &mut self.controls[place];
                    match control.ssf.closed_by_scf(net, how, !control.meters.is_empty()) {
                        Some(problem) => self.fail_dialogue(net, place, None, problem),
                        None => control.cancel_meters(net, None),
                    }
                }
                _ => {}
            }
            self.advance(net);
        }
    }

    /// The entity that an operation is about.
    fn addressee(&self, control: usize, named: Option<PdpId>) -> Outcome<usize> {
        let own = self.controls[control].ssf.own;
        match self.place_of(own.or(named)) {
            Some(place) if named.is_none() || own.is_none() || named == own => Ok(place),
            _ => refuse(CapError::UnknownPdpId, "this dialogue has no such PDP context"),
        }
    }

    fn obey(
        &mut self,
        net: &mut Net,
        control: usize,
        instruction: &TransactionInstruction,
    ) -> Outcome {
        use TransactionInstruction::*;
        let named = match instruction {
            ApplyChargingGprs(it) => it.context.id,
            CancelGprs(it) | ContinueGprs(it) => it.id,
            ConnectGprs(it) => it.id,
            FurnishGprs(it) => it.context.id,
            ReleaseGprs(it) => it.context.id,
            RequestReportGprs(it) => it.context.id,
            SendChargingGprs(it) => it.context.id,
            _ => None,
        };
        let place = self.addressee(control, named)?;
        let (control, entity) = (&mut self.controls[control], &mut self.entities[place]);
        let id = entity.id();
        entity.model.focus(net);
        match instruction {
            ActivityTestGprs(_) => {
                control.ssf.send(net, TransactionReport::ActivityTestGprsResult(Empty {}))
            }
            ApplyChargingGprs(grant) => control.apply_charging(net, entity, grant)?,
            CancelGprs(_) => {
                control.ssf.disarm(net, id, "The gsmSCF has cancelled it");
                control.cancel_meters(net, id);
            }
            ConnectGprs(it) => {
                control.ssf.suspended(id)?;
                let Some(context) = entity
                    .context
                    .as_mut()
                    .filter(|_| entity.model.dp() == Some(Dp::PdpEstablishment))
                else {
                    return refuse(
                        CapError::UnexpectedComponentSequence,
                        "the access point can be changed only at pdp-ContextEstablishment",
                    );
                };
                check_apn(&it.access_point_name)
                    .or_else(|why| refuse(CapError::UnexpectedDataValue, why))?;
                context.apn = it.access_point_name.clone();
                control.ssf.resume(id)?;
            }
            ContinueGprs(_) => control.ssf.resume(id)?,
            FurnishGprs(it) => {
                entity.free_format_data = Some(furnished(
                    entity.free_format_data.as_ref(),
                    &it.data.free_format_data,
                    it.data.append_free_format_data,
                )?)
            }
            ReleaseGprs(it) => {
                control.ssf.in_control()?;
                self.release(id, Ending::by_network(it.gprs_cause, Manner::Released));
            }
            RequestReportGprs(it) => {
                let events: Vec<_> =
                    it.events.iter().map(|it| (it.event, it.monitor_mode)).collect();
                let case = if id.is_some() { CallCase::Pdp } else { CallCase::Gprs };
                control.ssf.arm(net, case, id, &events)?;
            }
            ResetTimerGprs(it) => control.ssf.reset_timer(*it)?,
            SendChargingGprs(it) => {
                let AocBeforeAnswer { initial, subsequent } = it.advice;
                net.stop(&mut entity.next_tariff.map(|(timer, _)| timer));
                net.send(self.radio, Data::PacketAdvice(initial));
                entity.next_tariff = subsequent.map(|next| {
                    (
                        net.start(
                            TimerName::TswSci,
                            next.tariff_switch_interval.unwrap_or_default(),
                        ),
                        next.advice,
                    )
                });
            }
            _ => return reject("this dialogue is about GPRS"),
        }
        Ok(())
    }
}
