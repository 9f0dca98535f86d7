//! Connecting call segments to a gsmSRF, and playing tones (TS 23.078 4.6.2.7, 4.6.2.10 to
//! 4.6.2.13 and 4.6.2.17).

use caravan_model::{
    CallSegmentId, Cause, InvokeId, Number, Phase,
    message::{
        Message,
        cap::{
            BothwayPath, ChargingAddress, ConnectToResource, EstablishTemporaryConnection,
            InformationToSend, Instruction, PlayTone, ThroughConnection,
        },
        isup::{Iam, ProgressEvent},
        report::{CapError, Refusal, Report},
    },
    record::Severity,
};

use crate::{
    association::{Attachment, Encounter, Next, Progress},
    cap::{Outcome, refuse},
    directory::NodeId,
    net::{Circuit, InBand, Net, Signal, Timer},
    srf::Resource,
    ssf::check_bursts,
    switch::call::Ccf,
};

impl Ccf<'_> {
    fn check_audience(&self, segment: CallSegmentId) -> Outcome {
        let mut legs = self.call.parts.legs_in(segment);
        match legs.any(|leg| {
            leg.circuit.is_some() && (leg.is_caller() || leg.progress == Progress::Answered)
        }) {
            true => Ok(()),
            false => refuse(
                CapError::TaskRefused,
                "nobody in the call segment could hear it: no party is connected",
            ),
        }
    }

    fn resource_at(&mut self, address: &Number, error: CapError) -> Outcome<NodeId> {
        let number = self.net.plmn().plan().routable(address);
        let node = self.net.directory.resource(&number);
        if node.is_some() && self.net.directory.addressed(&number).is_none() {
            let problem = format!(
                "Nobody has the address {address}, so srf stands in. Write srf or assisting-ssf."
            );
            self.net.finding(Severity::Warning, problem, None);
        }
        node.map_or_else(
            || refuse(error, format!("{address} is no gsmSRF. Write srf or assisting-ssf")),
            Ok,
        )
    }

    fn iam_to(&self, address: &Number) -> Iam {
        let call = &self.call.first.iam;
        Iam::new(call.calling_party_number.clone(), address.clone(), call.basic_service)
    }

    pub(super) fn connect_to_resource(
        &mut self,
        ssf: usize,
        it: &ConnectToResource,
        segment: CallSegmentId,
    ) -> Outcome {
        self.check_audience(segment)?;
        let circuit = match &it.ip_routing_address {
            Some(address) => {
                let (node, iam) = (
                    self.resource_at(address, CapError::UnexpectedDataValue)?,
                    self.iam_to(address),
                );
                Some(self.net.route(node, iam))
            }
            None => None,
        };
        self.attach(
            Some(ssf),
            segment,
            (circuit, Some(Resource::default())),
            it.service_interaction_indicators_two,
        );
        Ok(())
    }

    pub(super) fn establish_temporary_connection(
        &mut self,
        ssf: usize,
        it: &EstablishTemporaryConnection,
        segment: CallSegmentId,
    ) -> Outcome {
        self.check_audience(segment)?;
        let node = self.resource_at(&it.address, CapError::EtcFailed)?;
        let scf = self.net.directory.entry(self.call.ssfs[ssf].cap.dialogue.peer);
        let mut iam = Iam {
            correlation_id: it.correlation_id.clone(),
            scf_id: Some(it.scf_id.as_ref().unwrap_or(&scf.address).clone()),
            north_american: it.north_american.clone(),
            ..self.iam_to(&it.address)
        };
        iam.calling_party_number =
            it.calling_party_number.clone().unwrap_or(iam.calling_party_number);
        iam.redirection.original_called_party_id = it.original_called_party_id.clone();
        let circuit = self.net.route(node, iam);
        self.attach(
            Some(ssf),
            segment,
            (Some(circuit), None),
            it.service_interaction_indicators_two,
        );
        Ok(())
    }

    fn attach(
        &mut self,
        ssf: Option<usize>,
        segment: CallSegmentId,
        (circuit, resource): (Option<Circuit>, Option<Resource>),
        path: Option<ThroughConnection>,
    ) {
        let path = path.map(|it| it.bothway_through_connection_ind);
        let has_caller = self.call.parts.legs_in(segment).any(|leg| leg.is_caller());
        self.call.parts.attachments.push(Attachment {
            segment,
            owner: ssf.map(|ssf| self.call.ssfs[ssf].cap.dialogue.id),
            circuit,
            resource,
            answered: None,
            answers_caller: path == Some(BothwayPath::BothwayPathRequired),
            takes_keys: !has_caller || path != Some(BothwayPath::BothwayPathNotRequired),
        });
        match circuit {
            Some(circuit) => self.listen(circuit),
            None => self.on_resource_answer(segment),
        }
    }

    fn on_resource_answer(&mut self, segment: CallSegmentId) {
        let Some(attachment) = self.call.parts.attachment_mut(segment) else { return };
        attachment.answered = Some(self.net.now);
        match attachment.answers_caller {
            true => self.answer_caller(segment),
            false => self.tell_caller(segment, Some(ProgressEvent::InbandInformation)),
        }
        self.stir(segment);
    }

    pub fn on_resource_circuit(&mut self, circuit: Circuit, message: &Message) {
        let Some(attachment) =
            self.call.parts.attachments.iter_mut().find(|it| it.circuit == Some(circuit))
        else {
            return;
        };
        let segment = attachment.segment;
        match Signal::of(message) {
            Some(Signal::Answer(_)) => self.on_resource_answer(segment),
            Some(Signal::Release(release)) => {
                attachment.circuit = None;
                if attachment.answered.is_none() {
                    self.report_no_resource(segment, release.cause);
                }
                self.detach(segment);
            }
            _ => {}
        }
    }

    fn report_no_resource(&mut self, segment: CallSegmentId, cause: Cause) {
        let problem =
            format!("The connection to the gsmSRF has failed with {}.", cause.explained());
        self.net.finding(Severity::Error, problem, Some("TS 23.078 4.6.2.13"));
        let relayed = self.call.parts.attachment(segment).is_some_and(|it| it.resource.is_some());
        let report = match relayed {
            true => Report::ConnectToResourceError(Refusal { error: CapError::SystemFailure }),
            false => {
                Report::EstablishTemporaryConnectionError(Refusal { error: CapError::EtcFailed })
            }
        };
        self.tell_owner(segment, report);
    }

    fn tell_owner(&mut self, segment: CallSegmentId, mut report: Report) {
        let owner = self.call.parts.attachment(segment).and_then(|it| it.owner);
        if let Some(ssf) = self.call.ssfs.iter_mut().find(|ssf| Some(ssf.cap.dialogue.id) == owner)
        {
            // Before phase 4 the report has no elements, as it can only mean the end.
            if let Report::SpecializedResourceReport(it) = &mut report {
                it.all_announcements_complete &= ssf.terms.phase == Phase::LATEST;
            }
            ssf.cap.send(self.net, report);
        }
    }

    /// Disconnects a call segment's gsmSRF, if it has one, and reports the time that was asked for.
    pub fn detach(&mut self, segment: CallSegmentId) {
        for ssf in &mut self.call.ssfs {
            ssf.stop_charging(self.net, ChargingAddress::SrfConnection(segment));
        }
        let Some(place) = self.call.parts.attachments.iter().position(|it| it.segment == segment)
        else {
            return;
        };
        let mut attachment = self.call.parts.attachments.remove(place);
        attachment.resource.iter_mut().for_each(|resource| resource.stop(self.net));
        if let Some(circuit) = attachment.circuit {
            self.net.signal(circuit, Signal::release(Cause::NORMAL_UNSPECIFIED));
        }
        self.stir(segment);
    }

    /// Acts on a call segment's resource, then passes on what that has to say.
    fn with_resource<T>(
        &mut self,
        segment: CallSegmentId,
        act: impl FnOnce(&mut Resource, &mut Net) -> T,
    ) -> Option<T> {
        self.call.parts.focus(self.net, segment);
        let resource = self.call.parts.attachment_mut(segment)?.resource.as_mut()?;
        let outcome = act(resource, self.net);
        let (reports, has_left) = (std::mem::take(&mut resource.reports), resource.has_left);
        reports.into_iter().for_each(|report| self.tell_owner(segment, report));
        match has_left {
            true => self.detach(segment),
            false => self.stir(segment),
        }
        Some(outcome)
    }

    pub(super) fn instruct_resource(
        &mut self,
        segment: CallSegmentId,
        instruction: &Instruction,
        id: InvokeId,
    ) -> Outcome {
        self.with_resource(segment, |resource, net| resource.instruct(net, instruction, id))
            .unwrap_or(Ok(()))
    }

    pub(super) fn expire_resource(&mut self, timer: Timer, segment: CallSegmentId) -> bool {
        self.with_resource(segment, |resource, net| resource.expire(net, timer)) == Some(true)
    }

    pub fn key_to_resource(&mut self, segment: CallSegmentId, key: char) {
        let Some(attachment) = self.call.parts.attachment(segment) else { return };
        if !attachment.takes_keys {
            let reason = format!(
                "Key {key} does not reach the gsmSRF: the service asked for no bothway path"
            );
            self.net.explain(reason, "TS 23.078 4.6.2.7");
        } else if attachment.resource.is_some() {
            self.with_resource(segment, |resource, net| resource.hear_key(net, key));
        } else {
            self.net.in_band.extend(attachment.circuit.map(|it| (it, InBand::Key(key))));
        }
    }

    /// The switch's own announcement. The call segment waits until it has been played.
    pub(super) fn announce(
        &mut self,
        segment: CallSegmentId,
        information: &InformationToSend,
    ) -> bool {
        if self.check_audience(segment).is_err() || self.call.parts.attachment(segment).is_some() {
            return false;
        }
        self.call.parts.focus(self.net, segment);
        match Resource::playing(self.net, information) {
            Ok(resource) => self.attach(None, segment, (None, Some(resource)), None),
            Err(refusal) => {
                self.net.finding(
                    Severity::Warning,
                    format!("The switch plays nothing: {}.", refusal.why),
                    None,
                );
                return false;
            }
        }
        true
    }

    /// Whether the caller is first told that the mobile cannot be reached.
    pub fn announce_absence(&mut self, encounter: Encounter) -> bool {
        let is_due = std::mem::take(&mut self.attempt_mut().announces_absence);
        let message = self.net.plmn().absent_announcement.filter(|_| is_due);
        let Some(segment) = message.and(self.call.parts.segment_of(encounter.leg)) else {
            return false;
        };
        if self.attempt().options.suppression_of_announcement {
            self.net.explain(
                "The network's announcement is suppressed, as a service asked",
                "TS 23.078 4.5.3.1.6",
            );
            return false;
        }
        let plays =
            self.announce(segment, &InformationToSend { message, ..InformationToSend::default() });
        if plays {
            self.suspend(encounter.leg, encounter, Next::Continue);
        }
        plays
    }

    pub(super) fn play_tone(&mut self, it: &PlayTone, segment: CallSegmentId) -> Outcome {
        if it.leg_id.is_some() && it.segment.id.is_some() {
            return refuse(
                CapError::UnexpectedParameter,
                "give a legID or a callSegmentID, not both",
            );
        }
        check_bursts(&it.bursts)?;
        let legs =
            self.call.parts.legs_in(segment).filter(|leg| it.leg_id.is_none_or(|id| id == leg.id));
        let hearers: Vec<_> = legs
            .filter(|leg| leg.is_caller() || leg.is_active())
            .filter_map(|leg| leg.circuit)
            .collect();
        if hearers.is_empty() {
            return refuse(
                CapError::UnexpectedComponentSequence,
                "nobody could hear it. Wait for the answer",
            );
        }
        self.net
            .in_band
            .extend(hearers.into_iter().map(|circuit| (circuit, InBand::Beeps(it.bursts))));
        Ok(())
    }
}
