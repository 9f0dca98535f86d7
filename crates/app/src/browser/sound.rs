//! Tones and spoken announcements, for whoever turns them on.

use caravan_model::{
    record::{Body, Record, Sound},
    step::{Action, PartyState},
};
use gloo::utils::window;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{AudioContext, SpeechSynthesisUtterance, SpeechSynthesisVoice};
use yew::prelude::*;

use crate::state::Store;

/// Of the records that one move passes, only the last so many are heard.
const MOST_SOUNDED: usize = 200;

/// Sounds the records that playing has just passed. Seeking is silent.
#[hook]
pub fn use_sound(store: &Store) {
    let (heard, speaker) = (use_mut_ref(|| 0), use_mut_ref(|| None::<AudioContext>));
    let (trace, audible) = (store.trace.clone(), store.view.sound && store.playing);
    use_effect_with(store.cursor.shown, move |&shown| {
        let first = heard.replace(shown).max(shown.saturating_sub(MOST_SOUNDED));
        for record in trace.records.between(first, if audible { shown } else { first }) {
            let mut speaker = speaker.borrow_mut();
            *speaker = speaker.take().or_else(|| AudioContext::new().ok());
            speaker.as_ref().map(|speaker| sound(speaker, record));
        }
    });
    use_effect_with(store.view.sound, |_| {
        window().speech_synthesis().iter().for_each(|speech| speech.cancel());
    });
}

fn sound(speaker: &AudioContext, record: &Record) -> Result<(), JsValue> {
    match &record.body {
        Body::Step(step) => match &step.action {
            Some(Action::Keys(keys)) => {
                (0..).zip(keys.as_str().chars().take(32)).try_for_each(|(place, key)| {
                    tone(speaker, &dtmf(key), 0.16 * f64::from(place), 0.11)
                })
            }
            _ => Ok(()),
        },
        Body::Party(party) => match (party.hears, party.state) {
            (Some(Sound::Announcement(_) | Sound::Speech), _) => {
                party.says.as_deref().map_or(Ok(()), say)
            }
            (Some(Sound::Tone), _) => tone(speaker, &[1400.0], 0.0, 0.4),
            (Some(Sound::Ringback), _) => {
                [0.0, 0.6].into_iter().try_for_each(|at| tone(speaker, &[400.0, 450.0], at, 0.4))
            }
            (_, PartyState::Ringing) => tone(speaker, &[880.0, 1100.0], 0.0, 0.3),
            _ => Ok(()),
        },
        _ => Ok(()),
    }
}

/// ITU-T Q.23: one frequency for the row, and one for the column.
fn dtmf(key: char) -> [f32; 2] {
    let place = "123A456B789C*0#D".find(key).unwrap_or(0);
    [[697.0, 770.0, 852.0, 941.0][place / 4], [1209.0, 1336.0, 1477.0, 1633.0][place % 4]]
}

fn tone(speaker: &AudioContext, hertz: &[f32], delay: f64, seconds: f64) -> Result<(), JsValue> {
    let (volume, start) = (speaker.create_gain()?, speaker.current_time() + delay);
    volume.gain().set_value(0.06);
    volume.connect_with_audio_node(&speaker.destination())?;
    hertz.iter().try_for_each(|hertz| {
        let oscillator = speaker.create_oscillator()?;
        oscillator.frequency().set_value(*hertz);
        oscillator.connect_with_audio_node(&volume)?;
        oscillator.start_with_when(start)?;
        oscillator.stop_with_when(start + seconds)
    })
}

/// Only with a voice of this device, since the others send the words to a server.
fn say(words: &str) -> Result<(), JsValue> {
    let speech = window().speech_synthesis()?;
    let voices =
        speech.get_voices().into_iter().map(JsCast::unchecked_into::<SpeechSynthesisVoice>);
    let voice =
        voices.filter(|it| it.local_service()).min_by_key(|it| !it.lang().starts_with("en"));
    if voice.is_some() {
        let utterance = SpeechSynthesisUtterance::new_with_text(words)?;
        utterance.set_voice(voice.as_ref());
        speech.cancel();
        speech.speak(&utterance);
    }
    Ok(())
}
