use caravan_model::{
    Cause, Duration, Name, Number,
    record::Sound,
    same_name,
    step::{Action, Coverage, Dial, PartyState},
    subscription::Subscriber,
};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::{
    icon::Icon,
    state::{Msg, PartyScene, Store},
};

const KEYS: &str = "123456789*0#";

#[derive(PartialEq, Properties)]
pub struct Props {
    pub name: Name,
    pub number: Number,
    pub onedit: Callback<Name>,
}

/// One telephone's controls at the cursor.
struct Handset<'a> {
    store: &'a Store,
    name: &'a Name,
    scene: PartyScene,
    /// What has been typed but not yet dialled.
    entry: UseStateHandle<String>,
}

#[component]
pub fn Telephone(Props { name, number, onedit }: &Props) -> Html {
    let entry = use_state(String::new);
    let Some(store) = use_context::<Store>() else { return html! {} };
    let subscribers = &store.trace.network.subscribers;
    let subscriber = subscribers.iter().find(|it| it.0 == *name).map(|it| &it.1);
    let mut scene = store.trace.party(name, store.cursor.shown);
    scene.condition.mobile = subscriber.is_some();
    let (mood, status) = status(&scene, store.cursor.now);
    let handset = Handset { store: &store, name, scene, entry };
    let edit = {
        let name = name.clone();
        onedit.reform(move |_| name.clone())
    };
    html! {
        <section class={classes!("telephone", mood)} aria-label={format!("{name}'s telephone")}>
            <div class="who">
                { if subscriber.is_some() { Icon::Mobile } else { Icon::Line }.html() }
                <h2>{ &**name }</h2>
                <span>{ number.to_string() }</span>
            </div>
            <p class="status">{ status }</p>
            <div class="handset">
                <div class="keypad">{ for KEYS.chars().map(|key| handset.key(key)) }</div>
                <div class="actions">{ handset.call_controls() }{ handset.switches() }</div>
            </div>
            if let Some(subscriber) = subscriber {
                <div class="subscription">
                    { csis(subscriber) }
                    <button class="quiet" aria-label={format!("Edit {name}'s CSIs")} disabled={!store.is_valid()} onclick={edit}>
                        { Icon::Edit.html() }{ "CSIs" }
                    </button>
                </div>
            }
        </section>
    }
}

impl Handset<'_> {
    fn allows(&self, action: &Action) -> bool {
        self.store.is_valid()
            && self.scene.condition.forbids(self.scene.noticed.state, action).is_none()
    }

    fn act<E: 'static>(&self, action: Action) -> Callback<E> {
        let (store, name) = (self.store.clone(), self.name.clone());
        Callback::from(move |_| store.dispatch(Msg::Act(name.clone(), action.clone())))
    }

    fn button(&self, label: &'static str, icon: Icon, class: &'static str, action: Action) -> Html {
        html! { <button {class} disabled={!self.allows(&action)} onclick={self.act(action)}>{ icon.html() }{ label }</button> }
    }

    /// In a call a key is DTMF. Otherwise it adds to the number.
    fn key(&self, key: char) -> Html {
        let (dtmf, entry) = (Action::Keys([key].into_iter().collect()), self.entry.clone());
        let (enabled, onclick) = match self.scene.noticed.state {
            PartyState::Idle => {
                let can_dial = self.allows(&Action::Dial(Dial::default()));
                (can_dial, Callback::from(move |_| entry.set(format!("{}{key}", *entry))))
            }
            _ => (self.allows(&dtmf), self.act(dtmf)),
        };
        html! { <button disabled={!enabled} {onclick}>{ key }</button> }
    }

    fn call_controls(&self) -> Html {
        match self.scene.noticed.state {
            PartyState::Idle => self.dialler(),
            PartyState::Ringing => html! {
                <>
                    { self.button("Answer", Icon::Call, "go", Action::Answer) }
                    { self.button("Reject", Icon::HangUp, "stop", Action::Reject) }
                </>
            },
            PartyState::Dialling | PartyState::Talking => {
                self.button("Hang up", Icon::HangUp, "stop tall", Action::HangUp)
            }
        }
    }

    /// With nothing typed, it calls the first other party.
    fn dialler(&self) -> Html {
        let mut parties = self.store.trace.network.parties();
        let typed = self.entry.trim();
        let party = parties.find(|(name, _)| {
            if typed.is_empty() { *name != self.name } else { same_name(name, typed) }
        });
        let number = party.map(|(_, number)| number.clone()).or_else(|| typed.parse().ok());
        let label = match (party, &number) {
            (Some((name, _)), _) => format!("Call {name}"),
            (_, None) if !typed.is_empty() => "No such party".into(),
            _ => "Call".into(),
        };
        let dial = number
            .map(|number| Action::Dial(Dial { number, service: None }))
            .filter(|dial| self.allows(dial));
        let (entry, act) =
            (self.entry.clone(), dial.clone().map(|dial| self.act(dial)).unwrap_or_default());
        let onsubmit = move |event: SubmitEvent| {
            event.prevent_default();
            entry.set(String::new());
            act.emit(());
        };
        let entry = self.entry.clone();
        let oninput = move |event: InputEvent| {
            entry.set(event.target_unchecked_into::<HtmlInputElement>().value())
        };
        html! {
            <form {onsubmit}>
                <input aria-label="Number or name" placeholder="Number or name" autocomplete="off" autocapitalize="off"
                    value={(*self.entry).clone()} {oninput} />
                <button class="go" disabled={dial.is_none()}>{ Icon::Call.html() }<span>{ label }</span></button>
            </form>
        }
    }

    fn switches(&self) -> Html {
        let condition = self.scene.condition;
        let busy = condition.refuses.is_some();
        let toggle = if busy { Action::Idle } else { Action::Busy };
        html! {
            <>
                <button aria-pressed={busy.to_string()} disabled={!self.allows(&toggle)} onclick={self.act(toggle)}>
                    { Icon::Busy.html() }{ "Busy" }
                </button>
                { match condition.coverage {
                    _ if !condition.mobile => html! {},
                    Coverage::InService => self.button("Switch off", Icon::Power, "", Action::SwitchOff),
                    Coverage::Lost | Coverage::SwitchedOff => self.button("Switch on", Icon::Power, "", Action::SwitchOn),
                } }
            </>
        }
    }
}

/// A class for the telephone's look, and what its screen says.
fn status(scene: &PartyScene, now: Duration) -> (&'static str, String) {
    let (party, condition) = (&scene.noticed, scene.condition);
    let time = (now - scene.talking_since.unwrap_or(now)).clock();
    let with: Vec<&str> = party.with.iter().map(|name| &**name).collect();
    match (party.state, party.hears) {
        (PartyState::Ringing, _) => ("ringing", "Ringing".into()),
        (PartyState::Dialling, Some(_)) => ("dialling", "Hears the ringing tone".into()),
        (PartyState::Dialling, None) => ("dialling", "Dialling".into()),
        (PartyState::Talking, Some(Sound::Tone)) => {
            ("warned", format!("Hears a warning tone · {time}"))
        }
        (PartyState::Talking, _) if with.is_empty() => {
            ("talking", format!("Hears nobody · {time}"))
        }
        (PartyState::Talking, _) => {
            ("talking", format!("Talking with {} · {time}", with.join(", ")))
        }
        (PartyState::Idle, _) => match (condition.coverage, condition.refuses, party.cause) {
            (Coverage::SwitchedOff, ..) => ("off", "Switched off".into()),
            (Coverage::Lost, ..) => ("off", "No coverage".into()),
            (_, Some(Cause::USER_BUSY), _) => ("idle", "Busy for all callers".into()),
            (_, Some(cause), _) => ("idle", format!("Calls fail with cause {cause}")),
            (_, _, Some(cause)) => ("idle", format!("Ended: {}", cause.explained())),
            _ => ("idle", "Idle".into()),
        },
    }
}

fn csis(subscriber: &Subscriber) -> Html {
    let held = [
        subscriber.o_csi.as_ref().map(|it| ("O-CSI", it.status)),
        subscriber.d_csi.as_ref().map(|it| ("D-CSI", it.status)),
        subscriber.t_csi.as_ref().map(|it| ("T-CSI", it.status)),
        subscriber.vt_csi.as_ref().map(|it| ("VT-CSI", it.status)),
    ];
    if held.iter().all(Option::is_none) {
        return html! { <span class="hint">{ "No CAMEL service" }</span> };
    }
    let chips = held.into_iter().flatten().map(|(name, status)| match status.active {
        Some(false) => html! { <s class="chip" title="Not active">{ name }</s> },
        _ => html! { <span class="chip cap">{ name }</span> },
    });
    chips.collect()
}
