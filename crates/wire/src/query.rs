//! Finding dialogues by their summaries.

use serde::{Deserialize, Serialize};

use crate::{Summary, codec::NATIONAL};

/// Every part that is given must match.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Query {
    /// A [`Summary::number`].
    pub dialogue: Option<u32>,
    /// Digits of any number in the dialogue. Prefixes and separators are ignored.
    pub number: Option<String>,
    /// Digits of the IMSI.
    pub imsi: Option<String>,
    pub service_key: Option<u64>,
    /// Words of a finding, in any case. Empty for any finding.
    pub finding: Option<String>,
    /// A number, IMSI, service key or finding, for a single search box.
    pub anything: Option<String>,
}

/// A query whose texts are in the form that they are compared in.
pub struct Prepared(Vec<Vec<Test>>);

enum Test {
    Dialogue(u32),
    Number(String),
    Imsi(String),
    Key(Option<u64>),
    Finding(String),
}

/// A number's digits, without its type or the zeros of a prefix. Words stay, and match nothing.
fn significant(number: &str) -> String {
    let number = number.trim().trim_start_matches(NATIONAL);
    let digits = number.replace(|c: char| !c.is_alphanumeric() && !matches!(c, '*' | '#'), "");
    Some(digits.trim_start_matches('0'))
        .filter(|it| it.len() >= 5)
        .map_or(digits.clone(), String::from)
}

impl Query {
    pub(crate) fn prepared(&self) -> Prepared {
        let number = |text: &str| Test::Number(significant(text));
        let imsi = |text: &str| Test::Imsi(text.replace([' ', '-'], ""));
        let finding = |text: &str| Test::Finding(text.trim().to_lowercase());
        let anything = |text: &str| {
            vec![number(text), imsi(text), Test::Key(text.trim().parse().ok()), finding(text)]
        };
        let single = [
            self.dialogue.map(Test::Dialogue),
            self.number.as_deref().map(number),
            self.imsi.as_deref().map(imsi),
            self.service_key.map(|key| Test::Key(Some(key))),
            self.finding.as_deref().map(finding),
        ];
        let anything = self.anything.as_deref().filter(|it| !it.trim().is_empty()).map(anything);
        Prepared(single.into_iter().flatten().map(|test| vec![test]).chain(anything).collect())
    }
}

impl Prepared {
    pub fn matches(&self, summary: &Summary) -> bool {
        self.0.iter().all(|any| any.iter().any(|test| test.holds(summary)))
    }
}

impl Test {
    fn holds(&self, summary: &Summary) -> bool {
        match self {
            Self::Dialogue(number) => summary.number == *number,
            Self::Number(wanted) => {
                let mut numbers =
                    summary.calling.iter().chain(&summary.called).chain(&summary.other_numbers);
                // An international number is also found where it was sent as a national one.
                numbers.any(|number| {
                    let national = number.trim_start_matches(NATIONAL).trim_start_matches('0');
                    number.contains(wanted) || (national.len() >= 7 && wanted.ends_with(national))
                })
            }
            Self::Imsi(wanted) => summary.imsi.as_ref().is_some_and(|imsi| imsi.contains(wanted)),
            Self::Key(key) => key.is_some() && summary.service_key == *key,
            Self::Finding(words) => {
                summary.findings.iter().any(|it| it.to_lowercase().contains(words))
            }
        }
    }
}
