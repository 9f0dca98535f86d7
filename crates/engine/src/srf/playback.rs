//! Turns Information To Send into sounds over time (TS 23.078 4.6.3.3).

use caravan_model::{
    Duration,
    message::{
        cap::{InformationToSend, VariablePart},
        report::CapError,
    },
    record::{Severity, Sound},
};

use crate::{
    cap::{Outcome, refuse, within},
    net::Net,
};

const WORD: Duration = Duration::from_millis(400);
const USUAL_TONE: Duration = Duration::from_secs(1);
const LONGEST: Duration = Duration::from_secs(32_767);

#[derive(Clone, Debug, PartialEq, Hash)]
pub struct Heard {
    pub sound: Sound,
    pub words: Option<String>,
    pub tone: Option<u32>,
}

#[derive(Clone, Debug, Hash)]
pub struct Playback {
    /// One repetition, with the pause after it as a last, silent item.
    items: Vec<(Option<Heard>, Duration)>,
    /// How many items are played in all, unless the repetition is endless.
    count: Option<usize>,
    limit: Option<Duration>,
    played: usize,
    elapsed: Duration,
}

impl Playback {
    /// `None` if there is nothing to play.
    pub fn new(net: &mut Net, it: &InformationToSend) -> Outcome<Option<Self>> {
        within("numberOfRepetitions", it.number_of_repetitions, 1..=127)?;
        within("duration", it.duration, Duration::ZERO..=LONGEST)?;
        within("interval", it.interval, Duration::ZERO..=LONGEST)?;
        within(
            "the length of messageContent",
            it.message_content.as_ref().map(|it| it.chars().count()),
            1..=127,
        )?;
        let parts = it.variable_parts.as_deref().unwrap_or_default();
        let mut recorded = |id: &u32| recorded(net, *id, parts);
        let mut items = match (it.message, &it.messages, &it.message_content, it.tone) {
            (None, ..) if !parts.is_empty() => {
                return refuse(
                    CapError::MissingParameter,
                    "variableParts need an elementaryMessageID",
                );
            }
            (None, None, None, None) => return Ok(None),
            (Some(id), None, None, None) => vec![recorded(&id)?],
            (None, Some(ids), None, None) => ids.iter().map(recorded).collect::<Outcome<_>>()?,
            (None, None, Some(text), None) => vec![spoken(Sound::Speech, text.clone(), None)],
            (None, None, None, tone) => {
                vec![(Some(Heard { sound: Sound::Tone, words: None, tone }), USUAL_TONE)]
            }
            _ => {
                let why = "give only one of elementaryMessageID, elementaryMessageIDs, messageContent and toneID";
                return refuse(CapError::UnexpectedParameter, why);
            }
        };
        let pause = it.interval.filter(|it| *it > Duration::ZERO);
        items.extend(pause.map(|pause| (None, pause)));
        let repetitions = it.number_of_repetitions.or(it.duration.is_none().then_some(1));
        let count =
            repetitions.map(|it| usize::from(it) * items.len() - usize::from(pause.is_some()));
        let limit = it.duration.filter(|it| *it > Duration::ZERO);
        Ok(Some(Self { items, count, limit, played: 0, elapsed: Duration::ZERO }))
    }

    pub fn saying(words: String) -> Self {
        let items = vec![spoken(Sound::Speech, words, None)];
        Self { items, count: Some(1), limit: None, played: 0, elapsed: Duration::ZERO }
    }

    /// The next sound or pause, with its length unless it never ends.
    pub fn advance(&mut self) -> Option<(Option<Heard>, Option<Duration>)> {
        let left = self.limit.map(|limit| limit - self.elapsed);
        if Some(self.played) == self.count || left == Some(Duration::ZERO) {
            return None;
        }
        let (heard, length) = self.items.get(self.played.checked_rem(self.items.len())?)?.clone();
        // One sound that repeats without a pause needs no timer between its repetitions.
        let length = match (self.items.len(), self.count) {
            (1, None) => left,
            _ => Some(length.min(left.unwrap_or(length))),
        };
        self.played += 1;
        self.elapsed = self.elapsed + length.unwrap_or_default();
        Some((heard, length))
    }
}

fn spoken(sound: Sound, words: String, length: Option<Duration>) -> (Option<Heard>, Duration) {
    let count = words.split_whitespace().count().max(1) as u64;
    let length = length.unwrap_or(Duration::from_millis(WORD.millis() * count));
    (Some(Heard { sound, words: Some(words).filter(|it| !it.is_empty()), tone: None }), length)
}

fn recorded(net: &mut Net, id: u32, parts: &[VariablePart]) -> Outcome<(Option<Heard>, Duration)> {
    let Some(announcement) = net.directory.announcements.get(&id) else {
        let why = format!("the gsmSRF has no announcement {id}. Add it under `announcements`");
        return refuse(CapError::UnavailableResource, why);
    };
    let mut words = announcement.text.clone().unwrap_or_default();
    for (place, part) in (1..).zip(parts) {
        let (hole, value) = (format!("{{{place}}}"), say(part)?);
        words = match words.contains(&hole) {
            true => words.replace(&hole, &value),
            false => format!("{words} {value}").trim_start().into(),
        };
    }
    let length = announcement.length;
    if let Some(hole) =
        (1..=5).map(|place| format!("{{{place}}}")).find(|hole| words.contains(hole))
    {
        let problem =
            format!("Announcement {id} has nothing to say for {hole}. Add it to variableParts.");
        net.finding(Severity::Warning, problem, Some("TS 23.078 4.6.3.3"));
    }
    Ok(spoken(Sound::Announcement(id), words, length))
}

fn say(part: &VariablePart) -> Outcome<String> {
    let field = |digits: &str, at: usize, range: std::ops::RangeInclusive<u8>| {
        digits.get(at..at + 2).and_then(|it| it.parse().ok()).is_some_and(|it| range.contains(&it))
    };
    Ok(match part {
        VariablePart::Integer(value) => value.to_string(),
        VariablePart::Number(number) => number.to_string(),
        VariablePart::Price(hundredths) => format!("{}.{:02}", hundredths / 100, hundredths % 100),
        VariablePart::Time(it) if it.len() == 4 && field(it, 0, 0..=23) && field(it, 2, 0..=59) => {
            format!("{}:{}", &it[..2], &it[2..])
        }
        VariablePart::Date(it) if it.len() == 8 && field(it, 4, 1..=12) && field(it, 6, 1..=31) => {
            format!("{}-{}-{}", &it[..4], &it[4..6], &it[6..])
        }
        VariablePart::Time(it) | VariablePart::Date(it) => {
            let why = format!("{it} does not fit: a time is HHMM, and a date YYYYMMDD");
            return refuse(CapError::ParameterOutOfRange, why);
        }
    })
}
