//! What each term means. Operations, elements and timers have their texts in the model, and all
//! others in `static/reference/terms.txt`.

mod marking;
mod operations;

use std::collections::BTreeMap;

use caravan_model::{
    fold_name,
    message::Definition,
    record::TimerName::{self, *},
};
pub use operations::element_key;

const TIMERS: [TimerName; 14] = [
    Tssf,
    Tcp,
    Tsw,
    Tw,
    Tccd,
    Tnry,
    InterDigit,
    Paging,
    NoReply,
    NoAnswer,
    TswSci,
    Announcement,
    FirstDigit,
    Ussd,
];

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Term {
    /// Its name, or for an element what [`element_key`] gives.
    pub key: String,
    pub name: String,
    /// Such as `node`, `DP` or `operation`.
    pub kind: String,
    /// What the name stands for, or where it belongs. It may be empty.
    pub long: String,
    /// Empty for a word that no standard of the network defines.
    pub clause: String,
    pub text: String,
    /// Other names for it.
    pub aliases: Vec<String>,
}

#[derive(Default)]
pub struct Glossary {
    /// All but the elements, which are many and slow to list.
    terms: Vec<Term>,
    places: BTreeMap<String, usize>,
}

/// Timers that the standard gives no symbol are named by ordinary words.
pub fn timer_key(timer: TimerName) -> String {
    let name = timer.to_string();
    if name.starts_with('T') { name } else { format!("{name} timer") }
}

impl Glossary {
    pub fn new(texts: &str) -> Self {
        let (mut glossary, mut kind) = (Self::default(), "");
        for line in texts.lines().filter(|it| !it.starts_with('#')) {
            kind = line.strip_prefix('[').and_then(|it| it.strip_suffix(']')).unwrap_or(kind);
            let cells: Vec<_> = line.split('|').map(str::trim).collect();
            let [names, long, clause, text] = cells[..] else { continue };
            let mut names = names.split(", ").map(String::from);
            let name = names.next().unwrap_or_default();
            let timer = TIMERS.iter().find(|it| text.is_empty() && timer_key(**it) == name);
            glossary.add(Term {
                key: name.clone(),
                name,
                kind: kind.into(),
                long: long.into(),
                clause: clause.into(),
                text: timer.map_or(text, |it| it.help()).into(),
                aliases: names.collect(),
            });
        }
        for dp in operations::dps() {
            if let Some(place) = glossary.places.get(dp.name()).copied() {
                let (term, event) = (&mut glossary.terms[place], dp.event_type().to_string());
                term.long = format!("{event} in CAP");
                term.aliases.push(event.clone());
                glossary.places.insert(event, place);
            }
        }
        Definition::all().for_each(|it| glossary.add(operations::operation(it)));
        glossary
    }

    fn add(&mut self, term: Term) {
        for name in term.aliases.iter().chain([&term.name]) {
            self.places.entry(name.clone()).or_insert(self.terms.len());
        }
        self.terms.push(term);
    }

    fn named(&self, name: &str) -> Option<&Term> {
        self.terms.get(*self.places.get(name)?)
    }

    /// What a key stands for. One such as `MSC/gsmSSF` stands for each of its parts.
    pub fn explain(&self, key: &str) -> Vec<Term> {
        match self.named(key).cloned().or_else(|| operations::element(key)) {
            Some(term) => vec![term],
            None => key.split('/').filter_map(|it| self.named(it)).cloned().collect(),
        }
    }

    pub fn all(&self) -> Vec<Term> {
        let elements = Definition::all().flat_map(operations::elements);
        self.terms.iter().cloned().chain(elements).collect()
    }
}

impl Term {
    /// How well it answers a search, where 0 is best. Case, spaces, `-` and `_` do not count.
    pub fn rank(&self, search: &str) -> Option<u8> {
        let fold = |text: &str| fold_name(text).replace(' ', "");
        let wanted = fold(search);
        let names: Vec<_> =
            [&self.name].into_iter().chain(&self.aliases).map(|it| fold(it)).collect();
        let has_words = || {
            let Self { name, kind, long, clause, text, .. } = self;
            let all = format!("{name} {kind} {long} {clause} {text}").to_lowercase();
            search.to_lowercase().split_whitespace().all(|word| all.contains(word))
        };
        let rank = match () {
            () if names.contains(&wanted) => 0,
            () if names.iter().any(|it| it.starts_with(&wanted)) => 2,
            () if names.iter().any(|it| it.contains(&wanted)) => 3,
            () if has_words() => 8,
            () => return None,
        };
        // Elements are many, and would bury the rest.
        Some(if self.key == self.name { rank } else { rank + 4 })
    }
}
