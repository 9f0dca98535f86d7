//! A newcomer's sentence for any record. The sentences are data: `static/reference/narration.txt`
//! has them, and describes their format.

use std::collections::BTreeMap;

use caravan_model::{network::Network, record::Record};

use super::facts::Facts;

#[derive(Default)]
pub struct Narrator {
    lines: BTreeMap<String, Vec<Line>>,
}

struct Line {
    conditions: String,
    sentence: String,
}

impl Narrator {
    pub fn new(script: &str) -> Self {
        let mut narrator = Self::default();
        let lines = script.lines().filter(|it| !it.starts_with('#'));
        for (subjects, sentence) in lines.filter_map(|it| it.split_once(" | ")) {
            for subject in subjects.split(", ") {
                let (name, conditions) = subject.split_once(' ').unwrap_or((subject, ""));
                let line = Line { conditions: conditions.into(), sentence: sentence.into() };
                narrator.lines.entry(name.into()).or_default().push(line);
            }
        }
        narrator
    }

    /// What happens in the record with this index.
    pub fn narrate(&self, network: &Network, records: &[Record], index: usize) -> Option<String> {
        let mut facts = Facts::new(network, records, index)?;
        if let Some(event) = facts.dp.and_then(|dp| self.say(dp.name(), &facts)) {
            facts.add("event", event);
        }
        let mut sentence = facts.subjects().iter().find_map(|it| self.say(it, &facts))?;
        // A party's name keeps its small letter.
        if !facts.is_party(sentence.split([' ', '\'']).next()?) {
            sentence.get_mut(..1).into_iter().for_each(str::make_ascii_uppercase);
        }
        Some(sentence)
    }

    fn say(&self, subject: &str, facts: &Facts) -> Option<String> {
        let holds = |line: &&Line| line.conditions.split_whitespace().all(|it| facts.holds(it));
        self.lines.get(subject)?.iter().filter(holds).find_map(|line| fill(&line.sentence, facts))
    }
}

fn fill(sentence: &str, facts: &Facts) -> Option<String> {
    let mut parts = sentence.split('{');
    let mut filled = String::from(parts.next()?);
    for part in parts {
        let (blank, rest) = part.split_once('}')?;
        filled += &facts.word(blank)?;
        filled += rest;
    }
    Some(filled)
}
