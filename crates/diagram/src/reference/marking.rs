//! Finding the terms within a sentence.

use super::{Glossary, Term};

/// The most words in a term's name.
const LONGEST_NAME: usize = 3;

fn is_in_word(character: char) -> bool {
    character.is_alphanumeric() || matches!(character, '_' | '-')
}

impl Glossary {
    /// A sentence in pieces, with the term that each piece names. A term is marked only once.
    pub fn mark<'a>(&self, sentence: &'a str) -> Vec<(&'a str, Option<&Term>)> {
        let mut pieces: Vec<(&str, Option<&Term>)> = Vec::new();
        let (mut done, mut at) = (0, 0);
        while let Some(gap) = sentence[at..].find(is_in_word) {
            let start = at + gap;
            let rest = &sentence[start..];
            let ends = rest.match_indices(|it| !is_in_word(it)).map(|it| it.0).chain([rest.len()]);
            let ends: Vec<_> = ends.take(LONGEST_NAME).collect();
            let found = ends.iter().rev().find_map(|end| Some((*end, self.spot(&rest[..*end])?)));
            at = start + found.map_or(ends[0], |it| it.0);
            let is_new = |term: &&Term| pieces.iter().all(|it| it.1 != Some(*term));
            if let Some(term) = found.map(|it| it.1).filter(is_new) {
                pieces.extend([(&sentence[done..start], None), (&sentence[start..at], Some(term))]);
                done = at;
            }
        }
        pieces.push((&sentence[done..], None));
        pieces.retain(|it| !it.0.is_empty());
        pieces
    }

    /// Names that are also everyday words, such as `end` and `Idle`, are left alone.
    fn spot(&self, words: &str) -> Option<&Term> {
        let term = self.named(words).or_else(|| self.named(words.strip_suffix('s')?))?;
        let is_everyday = words.chars().skip(1).all(char::is_lowercase);
        (!is_everyday || matches!(&*term.kind, "idea" | "timer")).then_some(term)
    }
}
