//! The gsmSSF of a short message, or the gprsSSF, as its messages show it.

use caravan_model::{
    Clause, Duration,
    bcsm::CallCase,
    record::{Entered, SsfState},
};

use super::{
    recorder::Recorder,
    refusals::{is_refusal, provider_abort, refusal},
    silence::Expected,
};
use crate::part::{Part, Role};

pub struct Transaction {
    case: CallCase,
    state: SsfState,
    expected: Expected,
    /// The gsmSCF has asked for an event or a charging report.
    monitors: bool,
    has_answer: bool,
    closed: bool,
}

impl Transaction {
    /// If the dialogue that this opens is about a short message or GPRS.
    pub fn opened_by(part: &Part) -> Option<Self> {
        let case = match (part.name, part.text("eventTypeSMS").or(part.text("gPRSEventType"))) {
            ("initialDPSMS", Some("sms-DeliveryRequested")) => CallCase::MtSms,
            ("initialDPSMS", _) => CallCase::MoSms,
            ("initialDPGPRS", Some("attach" | "attachChangeOfPosition")) => CallCase::Gprs,
            ("initialDPGPRS", _) => CallCase::Pdp,
            _ => return None,
        };
        let (state, expected) = (SsfState::Idle, Expected::default());
        Some(Self { case, state, expected, monitors: false, has_answer: false, closed: false })
    }

    pub fn follow(&mut self, out: &mut Recorder, part: &Part, from_scf: bool) {
        if self.closed {
            return;
        }
        let by = if from_scf { "gsmSCF" } else { "switch" };
        self.has_answer |= from_scf;
        match part.role {
            Role::Invoke if from_scf => self.instruct(out, part),
            Role::Invoke => self.report(out, part),
            Role::Other if matches!(part.name, "end" | "abort") => {
                if !from_scf {
                    self.expected.give_up(out, part, false, None);
                }
                provider_abort(out, part, by);
                self.expected.answered(out);
                self.closed = true;
            }
            _ if is_refusal(part) => {
                refusal(out, part, by);
                if from_scf {
                    self.expected.answered(out);
                }
            }
            _ => {}
        }
        self.update_state(out);
    }

    fn instruct(&mut self, out: &mut Recorder, part: &Part) {
        self.expected.note(part, out.now);
        match part.name {
            "requestReportSMSEvent" | "requestReportGPRSEvent" | "applyChargingGPRS" => {
                self.monitors = true
            }
            "releaseSMS" => {
                self.monitors = false;
                self.expected.answered(out);
            }
            "continueSMS" | "connectSMS" | "continueGPRS" | "connectGPRS" | "releaseGPRS" => {
                self.expected.answered(out)
            }
            _ => {}
        }
    }

    fn report(&mut self, out: &mut Recorder, part: &Part) {
        // A short message has one outcome, which disarms the other.
        self.monitors &= part.name != "eventReportSMS";
        // A report with no answer before it shows that the capture lacks one direction.
        let waits = self.has_answer && part.text("messageType") == Some("request");
        match part.name {
            "initialDPSMS" | "initialDPGPRS" => self.expected.ask(out, part.name),
            "eventReportSMS" | "eventReportGPRS" if waits => self.expected.ask(out, part.name),
            _ if !self.has_answer || part.name == "entityReleasedGPRS" => {
                self.expected.answered(out)
            }
            _ => {}
        }
    }

    fn update_state(&mut self, out: &mut Recorder) {
        let (state, why) = if self.closed {
            (SsfState::Idle, "Inferred: the dialogue has ended")
        } else if self.expected.is_waiting() {
            (SsfState::WaitingForInstructions, "Inferred: it waits for the gsmSCF")
        } else if self.monitors {
            (SsfState::Monitoring, "Inferred: the gsmSCF has asked for reports")
        } else {
            (SsfState::Idle, "Inferred: nothing is known to be armed or pending")
        };
        let (entered, clause): (_, Clause) = match self.case {
            CallCase::Gprs | CallCase::Pdp => (Entered::GprsSsf(state), "TS 23.078 6"),
            _ => (Entered::Ssf(state), "TS 23.078 7"),
        };
        if std::mem::replace(&mut self.state, state) != state {
            out.state(entered, self.case, why, clause);
        }
    }

    /// The capture goes on until then, with nothing more in this dialogue.
    pub fn watch_until(self, out: &mut Recorder, end: Duration) {
        self.expected.watch_until(out, end, false);
    }
}
