//! A captured dialogue as a scenario: a service that answers as the gsmSCF did, and people who do
//! what the switch reported.

mod cast;
mod people;
mod rules;
mod values;
mod yaml;

use std::fmt::Write;

use caravan_model::{Duration, message::Protocol};
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use self::{people::People, rules::Rules, values::Values};
use crate::{
    Dialogue, Error,
    dialogue::Messages,
    explain::scf_side,
    part::Part,
    tcap::{Familiar, User},
};

const SERVICE: &str = "captured";
const MOST_FLOWS: usize = 2000;
const LONGEST: Duration = Duration::from_secs(1000 * 3600);

/// What becomes of the numbers in a captured dialogue. Its IMSIs never reach a scenario.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Numbers {
    /// Each is replaced by a fictitious one, and the same number always by the same. Keys, text and
    /// octet strings that could hold one are blanked.
    #[default]
    Replaced,
    Kept,
}

impl Dialogue {
    /// The text of a scenario that reproduces this dialogue.
    pub fn replay(&self, numbers: Numbers) -> Result<String, Error> {
        let messages = self.read_as(self.user(), &mut Familiar::default());
        let opening = self.opening(&messages)?;
        let scf = scf_side(&messages);
        let mut values = Values::new(numbers);
        let mut people = People::new(opening, &mut values);
        let mut rules = Rules::default();
        for (message, parts) in &messages {
            let at = self.since_start(message.millis);
            if message.side() != scf {
                people.report(at, parts, &mut values);
                rules.hear(at, parts);
                continue;
            }
            let operations: Vec<_> =
                parts.iter().filter_map(|part| values.operation(part)).collect();
            people.instruct(at, parts, &mut values);
            if let Some(unprompted) = rules.answer(at, parts, operations) {
                people.step(at, json!({SERVICE: {"send": unprompted}}));
            }
        }
        let mut service =
            json!({"key": opening.count("serviceKey").unwrap_or(0).min(i32::MAX as u64)});
        let mut home = json!({});
        if let User::Cap(Some(phase)) = self.user() {
            home["phase"] = phase.into();
        }
        rules.write(&mut service, &mut home);
        let title = "Replay of a captured dialogue";
        let mut document = json!({"caravan": 1, "title": title, "networks": {"home": home}});
        people.write(&mut document, &values);
        document["services"] = json!({SERVICE: service});
        document["steps"] = people.steps(self.duration() + Duration::from_secs(1));
        Ok(text(&document, numbers, &values))
    }

    fn opening<'a>(&self, messages: &'a Messages) -> Result<&'a Part, Error> {
        let parts = || messages.iter().flat_map(|(_, parts)| parts);
        let number = self.number;
        let refuse = |why: String, fix| Err(Error::new(format!("dialogue {number} {why}"), fix));
        match parts()
            .next()
            .filter(|it| it.invokes("initialDP") || it.invokes("initiateCallAttempt"))
        {
            _ if self.user().protocol() != Protocol::Cap => {
                refuse("is not CAP".into(), "Choose a CAP dialogue.")
            }
            None => refuse(
                "does not start with initialDP or initiateCallAttempt".into(),
                "Choose a call whose beginning was captured.",
            ),
            Some(_) if parts().count() > MOST_FLOWS => refuse(
                format!("has more than {MOST_FLOWS} flows"),
                "Cut the capture short with editcap.",
            ),
            Some(_) if self.duration() > LONGEST => {
                refuse(format!("lasts longer than {LONGEST}"), "Correct its times with editcap -t.")
            }
            Some(opening) => Ok(opening),
        }
    }
}

fn text(document: &Value, numbers: Numbers, values: &Values) -> String {
    let mut text = String::from(match numbers {
        Numbers::Replaced => "# Numbers are replaced by fictitious ones.\n",
        Numbers::Kept => "# The numbers are those of the capture.\n",
    });
    for what in values.left_out() {
        writeln!(text, "# Left out, as the simulator lacks it: {what}.").ok();
    }
    text + &yaml::write(document)
}
