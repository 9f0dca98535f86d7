//! The choice of branches and bounds.

use caravan_explore::{Branch, Options};
use caravan_model::Duration;
use yew::prelude::*;

use crate::widgets::{checkbox, typed};

const BRANCHES: [(Branch, &str); 13] = [
    (Branch::Answer, "Answer"),
    (Branch::Reject, "Reject"),
    (Branch::NoAnswer, "No answer"),
    (Branch::HangUp, "Hang up"),
    (Branch::Timers, "Timers run out"),
    (Branch::Keys, "Keys"),
    (Branch::Busy, "Busy"),
    (Branch::Unreachable, "Unreachable"),
    (Branch::RouteFailure, "Route failure"),
    (Branch::Move, "Move"),
    (Branch::Crossing, "Actions cross"),
    (Branch::ScfLate, "gsmSCF late"),
    (Branch::ScfDown, "gsmSCF down"),
];

/// Each has a label, a meaning and a least value.
const BOUNDS: [(&str, &str, &str); 7] = [
    ("Surprises", "Unusual events in a call", "0"),
    ("Replies", "To prompts, in a call", "0"),
    ("Calls", "In a row, if vars change", "1"),
    ("Attempts", "At a number; more is a loop", "1"),
    ("Silence", "Seconds until it is a finding", "1"),
    ("Depth", "Choices in a call", "1"),
    ("States", "The search stops here", "1"),
];

/// The fields as they are typed. The browser checks them before a search starts.
#[derive(Clone)]
pub struct Setup {
    branches: Vec<Branch>,
    bounds: [String; 7],
    keys: String,
}

impl Default for Setup {
    fn default() -> Self {
        let it = Options::default();
        let silence = it.silence.secs() as usize;
        let bounds =
            [it.surprises, it.replies, it.calls, it.attempts, silence, it.max_depth, it.max_states];
        Self { branches: it.branches, bounds: bounds.map(|it| it.to_string()), keys: String::new() }
    }
}

impl Setup {
    pub fn options(&self) -> Options {
        let silence;
        let mut it = Options::default();
        // A number field also accepts 1e5.
        [it.surprises, it.replies, it.calls, it.attempts, silence, it.max_depth, it.max_states] =
            self.bounds.each_ref().map(|it| it.parse::<f64>().unwrap_or_default() as usize);
        it.silence = Duration::from_secs(silence as u64);
        it.branches.retain(|branch| self.branches.contains(branch));
        let keys = self.keys.split([',', ' ']).filter(|it| !it.is_empty());
        it.keys = keys.filter_map(|it| it.parse().ok()).collect();
        it
    }
}

fn edit<T>(setup: &UseStateHandle<Setup>, change: impl Fn(&mut Setup, T) + 'static) -> Callback<T> {
    let setup = setup.clone();
    Callback::from(move |value| {
        let mut changed = Setup::clone(&setup);
        change(&mut changed, value);
        setup.set(changed);
    })
}

pub fn fields(setup: &UseStateHandle<Setup>) -> Html {
    let branches = BRANCHES.map(|(branch, label)| {
        let is_on = setup.branches.contains(&branch);
        let toggle = edit(setup, move |it, ()| match is_on {
            true => it.branches.retain(|it| *it != branch),
            false => it.branches.push(branch),
        });
        checkbox(label, "", is_on, toggle)
    });
    let bounds = BOUNDS.into_iter().enumerate().map(|(index, (label, meaning, min))| {
        let oninput = edit(setup, move |it, event: InputEvent| it.bounds[index] = typed(&event));
        html! {
            <label>
                { label }
                <input type="number" required=true {min} max="10000000" value={setup.bounds[index].clone()} {oninput} {oninvalid} />
                <small>{ meaning }</small>
            </label>
        }
    });
    let oninput = edit(setup, |it, event: InputEvent| it.keys = typed(&event));
    html! {
        <>
            <fieldset class="branches"><legend>{ "Branches" }</legend>{ for branches }</fieldset>
            <fieldset class="bounds">
                <legend>{ "Bounds" }</legend>
                { for bounds }
                <label>
                    { "More keys" }
                    <input pattern="[0-9A-Da-d*#, ]*" title="Digits, *, # and A to D, with commas between inputs"
                        placeholder="1234, 9#" value={setup.keys.clone()} {oninput} {oninvalid} />
                    <small>{ "Beside those in the rules" }</small>
                </label>
            </fieldset>
        </>
    }
}

/// The browser cannot point at a mistake that is folded away.
fn oninvalid(event: Event) {
    if let Ok(Some(folder)) = event.target_unchecked_into::<web_sys::Element>().closest("details") {
        folder.set_attribute("open", "").ok();
    }
}
