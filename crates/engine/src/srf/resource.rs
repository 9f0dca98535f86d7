//! One connection to a gsmSRF: its queue of announcements and prompts (TS 23.078 4.6.3, 4.6.4).

use std::collections::VecDeque;

use caravan_model::{
    Clause, Duration, InvokeId, Keys,
    message::{
        cap::{ErrorTreatment, InformationToSend, Instruction, PromptAndCollect},
        report::{self, CapError, ReceivedInformation, Report, SpecializedResourceReport},
    },
    record::TimerName,
};

use super::playback::{Heard, Playback};
use crate::{
    cap::{Outcome, refuse, reject, within},
    digits::{Effect, Grammar, Reply},
    net::{Net, Timer},
};

const PROMPT: Clause = "TS 23.078 4.6.3.4";
const USUAL_DIGIT_TIME: Duration = Duration::from_secs(10);

#[derive(Clone, Debug, Hash)]
struct Job {
    invoke: Option<InvokeId>,
    playback: Option<Playback>,
    prompt: Option<Box<PromptAndCollect>>,
    report_start: bool,
    report_end: bool,
    stays_connected: bool,
}

#[derive(Clone, Debug, Default, Hash)]
enum Stage {
    #[default]
    Idle,
    Playing(Playback),
    Helping(Playback),
    Listening,
    ReadingBack(Playback, Keys),
}

#[derive(Clone, Debug, Default, Hash)]
pub struct Resource {
    /// The first is in progress.
    jobs: VecDeque<Job>,
    stage: Stage,
    reply: Reply,
    has_retried: bool,
    timer: Option<Timer>,
    pub heard: Option<Heard>,
    /// What its owner has yet to send to the gsmSCF.
    pub reports: Vec<Report>,
    /// It has finished, and was allowed to disconnect.
    pub has_left: bool,
}

fn grammar(prompt: &PromptAndCollect) -> Grammar<'_> {
    Grammar {
        least: prompt.minimum_nb_of_digits,
        most: prompt.maximum_nb_of_digits,
        start: &prompt.start_digit,
        end: &prompt.end_of_reply_digit,
        cancel: &prompt.cancel_digit,
    }
}

impl Resource {
    /// Plays something for the switch itself, and then leaves.
    pub fn playing(net: &mut Net, information: &InformationToSend) -> Outcome<Self> {
        let mut resource = Self::default();
        let job = Job {
            invoke: None,
            playback: Some(required(net, information)?),
            prompt: None,
            report_start: false,
            report_end: false,
            stays_connected: false,
        };
        resource.enqueue(net, job);
        Ok(resource)
    }

    pub fn instruct(&mut self, net: &mut Net, instruction: &Instruction, id: InvokeId) -> Outcome {
        let job = match instruction {
            Instruction::PlayAnnouncement(it) => Job {
                invoke: Some(id),
                playback: Some(required(net, &it.information)?),
                prompt: None,
                report_start: it.request_announcement_started_notification,
                report_end: it.request_announcement_complete_notification,
                stays_connected: it.stays_connected,
            },
            Instruction::PromptAndCollect(it) => {
                check_prompt(it)?;
                Job {
                    invoke: Some(id),
                    playback: Playback::new(net, &it.information)?,
                    prompt: Some(it.clone()),
                    report_start: it.request_announcement_started_notification,
                    report_end: false,
                    stays_connected: it.stays_connected,
                }
            }
            Instruction::Cancel(cancel) if !cancel.is_for_all() => {
                return self.cancel(net, cancel.invoke_id);
            }
            _ => return reject("a gsmSRF only plays, collects and cancels those two"),
        };
        self.enqueue(net, job);
        Ok(())
    }

    fn enqueue(&mut self, net: &mut Net, job: Job) {
        self.jobs.push_back(job);
        if self.jobs.len() == 1 {
            self.begin(net);
        }
    }

    fn cancel(&mut self, net: &mut Net, invoke: Option<InvokeId>) -> Outcome {
        let place = self.jobs.iter().position(|job| job.invoke == invoke);
        let Some(job) = place.and_then(|place| self.jobs.remove(place)) else {
            let why = "no announcement or prompt with that invokeID is playing or waiting";
            return refuse(CapError::CancelFailed, why);
        };
        let canceled = report::Refusal { error: CapError::Canceled };
        self.reports.push(match job.prompt {
            Some(_) => Report::PromptAndCollectError(canceled),
            None => Report::PlayAnnouncementError(canceled),
        });
        if place == Some(0) {
            self.begin(net);
        }
        Ok(())
    }

    fn begin(&mut self, net: &mut Net) {
        self.has_retried = false;
        if self.jobs.front().is_some_and(|job| job.report_start && job.playback.is_some()) {
            self.report(SpecializedResourceReport {
                first_announcement_started: true,
                ..SpecializedResourceReport::default()
            });
        }
        self.play_from_start(net);
    }

    fn report(&mut self, report: SpecializedResourceReport) {
        self.reports.push(Report::SpecializedResourceReport(report));
    }

    fn play_from_start(&mut self, net: &mut Net) {
        self.stop(net);
        self.reply = Reply::default();
        if let Some(job) = self.jobs.front() {
            self.stage = job.playback.clone().map_or(Stage::Listening, Stage::Playing);
            self.play_on(net);
        }
    }

    fn play_on(&mut self, net: &mut Net) {
        if let Stage::Playing(playback) | Stage::Helping(playback) | Stage::ReadingBack(playback, _) =
            &mut self.stage
            && let Some((heard, length)) = playback.advance()
        {
            self.heard = heard;
            self.timer = length.map(|length| net.start(TimerName::Announcement, length));
            return;
        }
        self.heard = None;
        let prompt = self.jobs.front().and_then(|job| job.prompt.as_ref());
        match (std::mem::replace(&mut self.stage, Stage::Listening), prompt) {
            (Stage::ReadingBack(_, keys), _) => self.answer(net, keys),
            (Stage::Helping(_), _) => self.play_from_start(net),
            (_, Some(prompt)) => {
                let time = prompt.first_digit_time_out.unwrap_or(USUAL_DIGIT_TIME);
                self.timer = Some(net.start(TimerName::FirstDigit, time));
            }
            (_, None) => self.finish(net),
        }
    }

    fn answer(&mut self, net: &mut Net, digits_response: Keys) {
        self.reports.push(Report::PromptAndCollectResult(ReceivedInformation { digits_response }));
        self.finish(net);
    }

    fn finish(&mut self, net: &mut Net) {
        let Some(job) = self.jobs.pop_front() else { return };
        if job.report_end {
            self.report(SpecializedResourceReport {
                all_announcements_complete: true,
                ..SpecializedResourceReport::default()
            });
        }
        if !job.stays_connected {
            self.has_left = true;
            self.jobs.clear();
        }
        self.begin(net);
    }

    pub fn stop(&mut self, net: &mut Net) {
        net.stop(&mut self.timer);
        (self.stage, self.heard) = (Stage::Idle, None);
    }

    /// Whether the timer was its own.
    pub fn expire(&mut self, net: &mut Net, timer: Timer) -> bool {
        let is_own = timer.claim(&mut self.timer);
        match self.stage {
            _ if !is_own => {}
            Stage::Listening => self.end_input(net),
            _ => self.play_on(net),
        }
        is_own
    }

    pub fn hear_key(&mut self, net: &mut Net, key: char) {
        let prompt = self.jobs.front().and_then(|job| job.prompt.as_deref());
        let listens = |prompt: &&PromptAndCollect| match self.stage {
            Stage::Playing(_) | Stage::Helping(_) => prompt.interruptable_ann_ind,
            Stage::Listening => true,
            Stage::Idle | Stage::ReadingBack(..) => false,
        };
        let Some(prompt) = prompt.filter(listens) else {
            return net
                .explain(format!("Key {key} is ignored: the gsmSRF is not collecting"), PROMPT);
        };
        let pause = prompt.inter_digit_time_out.unwrap_or(USUAL_DIGIT_TIME);
        match self.reply.push(grammar(prompt), key) {
            Effect::Ended => self.end_input(net),
            Effect::Cancelled => {
                net.explain("The cancel digit erases the input and repeats the prompt", PROMPT);
                self.play_from_start(net);
            }
            Effect::Added | Effect::Ignored => {
                self.stop(net);
                self.stage = Stage::Listening;
                self.timer = Some(net.start(TimerName::InterDigit, pause));
            }
        }
    }

    fn end_input(&mut self, net: &mut Net) {
        self.stop(net);
        let Some(prompt) = self.jobs.front().and_then(|job| job.prompt.as_ref()) else { return };
        let least = prompt.minimum_nb_of_digits;
        let started = self.reply.has_started(grammar(prompt));
        match self.reply.take(least).ok().filter(|_| started) {
            Some(keys) if prompt.voice_back => {
                let words: Vec<_> = keys.as_str().chars().map(String::from).collect();
                self.stage = Stage::ReadingBack(Playback::saying(words.join(" ")), keys);
                self.play_on(net);
            }
            Some(keys) => self.answer(net, keys),
            None if prompt.error_treatment != ErrorTreatment::StdErrorAndInfo
                && !self.has_retried =>
            {
                net.explain("The input is too short, so the caller gets a second try", PROMPT);
                self.has_retried = true;
                if prompt.error_treatment == ErrorTreatment::RepeatPrompt {
                    return self.play_from_start(net);
                }
                self.stage = Stage::Helping(Playback::saying(format!(
                    "Please enter at least {least} digits."
                )));
                self.play_on(net);
            }
            None => {
                net.explain(format!("The input ended with fewer than {least} valid keys"), PROMPT);
                let error = CapError::ImproperCallerResponse;
                self.reports.push(Report::PromptAndCollectError(report::Refusal { error }));
                self.finish(net);
            }
        }
    }
}

fn required(net: &mut Net, information: &InformationToSend) -> Outcome<Playback> {
    let why = "there is nothing to play. Give an elementaryMessageID, messageContent or toneID";
    Playback::new(net, information)?.map_or_else(|| refuse(CapError::MissingParameter, why), Ok)
}

fn check_prompt(prompt: &PromptAndCollect) -> Outcome {
    let seconds = Duration::from_secs(1)..=Duration::from_secs(127);
    grammar(prompt).check()?;
    within("firstDigitTimeOut", prompt.first_digit_time_out, seconds.clone())?;
    within("interDigitTimeOut", prompt.inter_digit_time_out, seconds)?;
    match prompt.voice_information {
        true => refuse(
            CapError::UnavailableResource,
            "this gsmSRF understands no speech, as its iPSSPCapabilities say. Leave voiceInformation out",
        ),
        false => Ok(()),
    }
}
