//! The far end of a temporary connection: a gsmSRF of its own, or an assisting gsmSSF with one
//! inside (TS 23.078 4.6.3 to 4.6.6).

use std::collections::BTreeMap;

use caravan_model::{
    Cause, DialogueId, Duration, InvokeId,
    message::{
        Empty, Message, Tcap,
        cap::Instruction,
        isup::{Iam, Isup},
        report::{AssistRequestInstructions, CapError, Report},
    },
    network::Role,
    record::{Code, Severity, TimerName},
};

use super::{Heard, Resource, capabilities};
use crate::{
    cap::{Cap, Outcome, abort_unknown, refuse, reject, too_late},
    net::{Channel, Circuit, Dialogue, Envelope, InBand, Net, Signal, Timer},
    ssf::check_timer_value,
};

#[derive(Clone, Debug, Default, Hash)]
pub struct Assist {
    pub down: bool,
    sessions: BTreeMap<Circuit, Session>,
    circuits: BTreeMap<DialogueId, Circuit>,
}

#[derive(Clone, Debug, Hash)]
struct Session {
    cap: Cap,
    resource: Option<Resource>,
    tssf: Option<Timer>,
    is_over: bool,
}

fn is_ssf(net: &Net) -> bool {
    net.me().role == Role::AssistingSsf
}

impl Assist {
    pub fn heard(&self, circuit: Circuit) -> Option<&Heard> {
        self.sessions.get(&circuit)?.resource.as_ref()?.heard.as_ref()
    }

    pub fn receive(&mut self, net: &mut Net, envelope: Envelope) {
        let circuit = match envelope.channel {
            Channel::Circuit(circuit) => circuit,
            Channel::Dialogue(dialogue) => return self.on_dialogue(net, dialogue, envelope),
        };
        for part in envelope.parts {
            net.acknowledge(circuit, &part.message);
            match part.message {
                Message::Isup(Isup::Iam(iam)) => self.answer(net, circuit, *iam),
                Message::Isup(Isup::Rel(_)) => self.close(net, circuit),
                _ => {}
            }
        }
    }

    fn answer(&mut self, net: &mut Net, circuit: Circuit, iam: Iam) {
        if self.down {
            return net.signal(circuit, Signal::release(Cause::TEMPORARY_FAILURE));
        }
        let scf = iam.scf_id.as_ref().map(|address| net.directory.addressed(address));
        let scf = scf.map(|scf| scf.filter(|scf| net.directory.entry(*scf).role == Role::Scf));
        if let Some(address) = iam.scf_id.as_ref().filter(|_| scf == Some(None)) {
            let problem = format!(
                "No gsmSCF has the scfID {address}. Leave it out to name the one that sends it."
            );
            net.finding(Severity::Error, problem, Some("TS 23.078 4.6.2.13"));
            return net.signal(circuit, Signal::release(Cause::NO_ROUTE));
        }
        net.signal(circuit, Signal::Answer(Box::default()));
        // After Connect To Resource the switch relays the operations, so no gsmSCF is named.
        let Some(scf) = scf.flatten() else { return };
        let request = AssistRequestInstructions {
            correlation_id: iam.correlation_id.unwrap_or(iam.called_party_number),
            ip_ssp_capabilities: capabilities(),
        };
        let dialogue = net.begin(scf, Report::AssistRequestInstructions(request));
        let resource = (!is_ssf(net)).then(Resource::default);
        net.circuit = Some(circuit);
        let tssf = Some(net.start(TimerName::Tssf, net.plmn().tssf));
        self.circuits.insert(dialogue.id, circuit);
        self.sessions
            .insert(circuit, Session { cap: Cap::new(dialogue), resource, tssf, is_over: false });
    }

    fn on_dialogue(&mut self, net: &mut Net, dialogue: Dialogue, envelope: Envelope) {
        let closes = envelope.closes_dialogue();
        let circuit = self.circuits.get(&dialogue.id).copied();
        for part in envelope.parts {
            net.because = part.record;
            match (part.message, part.invoke, circuit.filter(|it| self.sessions.contains_key(it))) {
                (Message::Instruction(instruction), _, None) => {
                    too_late(net, instruction.definition())
                }
                (Message::Instruction(instruction), Some(id), Some(circuit)) => {
                    self.with_session(net, circuit, |session, net| {
                        session.cap.hear(closes);
                        if let Err(refusal) = session.instruct(net, &instruction, id) {
                            session.cap.refuse(net, &instruction, id, refusal);
                        }
                    })
                }
                (Message::Tcap(_), _, Some(circuit)) => {
                    self.with_session(net, circuit, |session, _| {
                        session.cap.hear(true);
                        session.is_over = true;
                    })
                }
                _ => {}
            }
        }
        if circuit.is_none() && !closes {
            abort_unknown(net, dialogue);
        }
    }

    pub fn hear_key(&mut self, net: &mut Net, circuit: Circuit, key: char) {
        self.with_session(net, circuit, |session, net| {
            session.resource.iter_mut().for_each(|resource| resource.hear_key(net, key));
        });
    }

    pub fn expire(&mut self, net: &mut Net, timer: Timer) {
        let Some(circuit) = net.circuit else { return };
        self.with_session(net, circuit, |session, net| {
            if timer.claim(&mut session.tssf) {
                let problem = "Tssf expired: the gsmSCF gave no further instruction, so the \
                               temporary connection is released.";
                net.coded(
                    Code::TssfExpired,
                    Severity::Error,
                    problem.into(),
                    Some("TS 23.078 4.6.5"),
                );
                session.cap.send(net, Tcap::ABORT);
                session.is_over = true;
            } else if let Some(resource) = &mut session.resource {
                resource.expire(net, timer);
            }
        });
    }

    /// Acts on a session, then passes on what its resource has to say.
    fn with_session(
        &mut self,
        net: &mut Net,
        circuit: Circuit,
        act: impl FnOnce(&mut Session, &mut Net),
    ) {
        let Some(session) = self.sessions.get_mut(&circuit) else { return };
        net.circuit = Some(circuit);
        act(session, net);
        net.in_band.push((circuit, InBand::Change));
        let reports = session.resource.iter_mut().flat_map(|it| it.reports.drain(..));
        reports.for_each(|report| session.cap.send(net, report));
        if session.resource.as_ref().is_some_and(|it| it.has_left) {
            session.is_over |= !is_ssf(net);
            session.disconnect(net);
        }
        if session.is_over {
            self.close(net, circuit);
            net.signal(circuit, Signal::release(Cause::NORMAL_CLEARING));
        }
    }

    fn close(&mut self, net: &mut Net, circuit: Circuit) {
        let Some(mut session) = self.sessions.remove(&circuit) else { return };
        self.circuits.remove(&session.cap.dialogue.id);
        session.resource.iter_mut().for_each(|resource| resource.stop(net));
        net.stop(&mut session.tssf);
        session.cap.close(net);
    }
}

impl Session {
    fn instruct(&mut self, net: &mut Net, instruction: &Instruction, id: InvokeId) -> Outcome {
        use Instruction::*;
        let wrong_moment = CapError::UnexpectedComponentSequence;
        match (instruction, &mut self.resource) {
            (ActivityTest(_), _) => {
                self.cap.send(net, Report::ActivityTestResult(Empty {}));
                return Ok(());
            }
            (PlayAnnouncement(_) | PromptAndCollect(_) | Cancel(_), Some(resource)) => {
                resource.instruct(net, instruction, id)?
            }
            _ if !is_ssf(net) => {
                return reject(
                    "a gsmSRF takes only announcements, prompts, cancel and activityTest",
                );
            }
            (ResetTimer(reset), _) => {
                check_timer_value(reset.timervalue)?;
                self.wait(net, reset.timervalue);
                return Ok(());
            }
            (ConnectToResource(_), None) => self.resource = Some(Resource::default()),
            (ConnectToResource(_), Some(_)) => {
                return refuse(
                    wrong_moment,
                    "the assisting gsmSSF is already connected to its gsmSRF",
                );
            }
            (DisconnectForwardConnection(_), Some(_)) => {
                self.disconnect(net);
                return Ok(());
            }
            (Cancel(_), None) => return refuse(CapError::CancelFailed, "nothing is playing"),
            (PlayAnnouncement(_) | PromptAndCollect(_) | DisconnectForwardConnection(_), None) => {
                return refuse(
                    wrong_moment,
                    "the assisting gsmSSF has no gsmSRF. Send connectToResource first",
                );
            }
            _ => return reject("an assisting gsmSSF has no control of the call"),
        }
        self.wait(net, net.plmn().tssf_user_interaction);
        Ok(())
    }

    fn wait(&mut self, net: &mut Net, time: Duration) {
        net.restart(&mut self.tssf, TimerName::Tssf, time);
    }

    fn disconnect(&mut self, net: &mut Net) {
        if let Some(mut resource) = self.resource.take() {
            resource.stop(net);
        }
        if !self.is_over {
            self.wait(net, net.plmn().tssf);
        }
    }
}
