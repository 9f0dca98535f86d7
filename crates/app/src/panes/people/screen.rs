//! What a telephone's screen says.

use caravan_model::{
    Cause, Duration,
    record::Sound,
    step::{Coverage, PartyState},
};

use crate::state::PartyScene;

pub struct Screen {
    /// A class for the telephone's look.
    pub mood: &'static str,
    pub headline: String,
    /// The time since the call was answered.
    pub time: Option<String>,
    pub lines: Vec<String>,
}

impl Screen {
    pub fn new(scene: &PartyScene, now: Duration) -> Self {
        let (mood, headline) = headline(scene);
        let time = scene.talking_since.map(|since| (now - since).clock());
        Self { mood, headline, time, lines: Vec::new() }
    }
}

fn headline(scene: &PartyScene) -> (&'static str, String) {
    let (party, condition) = (&scene.noticed, scene.condition);
    let with: Vec<&str> = party.with.iter().map(|name| &**name).collect();
    match (party.state, party.hears) {
        (PartyState::Ringing, _) => ("ringing", "Ringing".into()),
        (PartyState::Idle, _) => match (condition.coverage, condition.refuses, party.cause) {
            (Coverage::SwitchedOff, ..) => ("off", "Switched off".into()),
            (Coverage::Lost, ..) => ("off", "No coverage".into()),
            (_, Some(Cause::USER_BUSY), _) => ("idle", "Busy for all callers".into()),
            (_, Some(cause), _) => ("idle", format!("Calls fail with cause {cause}")),
            (_, _, Some(cause)) => ("idle", format!("Ended: {}", cause.explained())),
            _ => ("idle", "Idle".into()),
        },
        (_, Some(Sound::Ringback)) => ("dialling", "Hears the ringing tone".into()),
        (_, Some(Sound::Tone)) => ("warned", "Hears a tone".into()),
        (PartyState::Dialling, _) => ("dialling", "Dialling".into()),
        _ if with.is_empty() => ("talking", "Hears nobody".into()),
        _ => ("talking", format!("Talking with {}", with.join(", "))),
    }
}
