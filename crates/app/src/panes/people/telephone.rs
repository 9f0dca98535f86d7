use caravan_model::{
    Cause, Name, Number,
    message::supplementary::Ussd,
    same_name,
    shape::Shape,
    step::{Action, Coverage, Dial, PartyState},
    subscription::Subscriber,
};
use yew::prelude::*;

use super::{data::data, menu::Menu, messages::Messages, screen::Screen};
use crate::{
    form::PARTIES,
    state::{Look, Msg, PartyScene, Store},
    widgets::{Icon, block, button, flip, icon_button, send, term_chip, typed},
};

const KEYS: &str = "123456789*0#";
/// The actions that have a control of their own.
const ON_THE_FACE: &[&str] = &[
    "answer",
    "reject",
    "hang-up",
    "hold",
    "retrieve",
    "join",
    "busy",
    "idle",
    "sms",
    "cancel-ussd",
    "attach",
    "detach",
    "open-pdp",
    "transfer",
    "change-qos",
    "close-pdp",
];

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: Store,
    pub name: Name,
    pub number: Number,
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
pub fn Telephone(Props { store, name, number }: &Props) -> Html {
    let network = &store.trace.network;
    // The first caller's keypad is out, and the others' are if there is room.
    let has_room = network.parties().nth(2).is_none()
        || network.parties().next().is_some_and(|it| it.0 == name);
    let (entry, keypad, more) =
        (use_state(String::new), use_state(|| has_room), use_state(|| false));
    let subscriber = network.subscribers.iter().find(|it| it.0 == *name).map(|it| &it.1);
    let scene = store.trace.party(name, store.cursor.shown);
    let Screen { mood, headline, time, lines, words } =
        Screen::new(&scene, store.cursor.now, &store.trace);
    // Messages and data stay under More until they matter to this subscriber.
    let has_messages = subscriber.is_some_and(|it| {
        *more || it.mo_sms_csi.is_some() || it.mt_sms_csi.is_some() || !scene.inbox.is_empty()
    });
    let has_data = subscriber.is_some_and(|it| *more || it.gprs_csi.is_some() || scene.uses_data);
    let handset = Handset { store, name, scene, entry };
    let section = if subscriber.is_some() { "subscribers" } else { "lines" };
    let edit =
        button("CSIs").icon(Icon::Edit).class("quiet csis").name(format!("Edit {name}'s CSIs"));
    html! {
        <section class={classes!("telephone", mood)} aria-label={format!("{name}'s telephone")} data-party={name.to_string()} tabindex="-1">
            <div class="who">
                { if subscriber.is_some() { Icon::Mobile } else { Icon::Line }.html() }
                <h2>{ &**name }</h2>
                { for subscriber.map(csis) }
                if network.trunks.iter().any(|it| it.0 == *name) { { term_chip("cap", "TO-CSI".into(), "TO-CSI") } }
                <span class="number">{ number.to_string() }</span>
            </div>
            <div class="status">
                <p>{ headline }<time>{ time }</time></p>
                { for lines.into_iter().map(|line| html! { <small>{ line }</small> }) }
                { for words.into_iter().map(|words| html! { <blockquote>{ words }</blockquote> }) }
            </div>
            { block("actions", handset.call_controls()) }
            if *keypad { { block("keypad", KEYS.chars().map(|key| handset.key(key)).collect()) } }
            <div class="switches">
                { icon_button(Icon::Keypad, "Keypad").expanded(*keypad).on(flip(&keypad)) }
                { handset.busy() }
                { button("More").extra(Icon::Chevron.html()).class("quiet").expanded(*more).on(flip(&more)) }
                { edit.on(send(store, Look::Form(vec![section.into(), name.to_string()]))) }
            </div>
            if has_messages { <Messages {store} name={name.clone()} /> }
            if has_data { { data(store, name, &handset.scene) } }
            if *more { <Menu {store} actor={name.clone()} shape={Shape::of::<Action>()} except={ON_THE_FACE} /> }
        </section>
    }
}

impl Handset<'_> {
    fn allows(&self, action: &Action) -> bool {
        self.store.is_valid() && self.scene.allows(action)
    }

    fn act(&self, action: Action) -> Callback<()> {
        send(self.store, Msg::Act(self.name.clone(), action))
    }

    fn takes_entry(&self) -> bool {
        self.scene.noticed.menu || self.scene.allows(&Action::Dial(Dial::default()))
    }

    /// In a call a key is DTMF. Otherwise it adds to the number.
    fn key(&self, key: char) -> Html {
        let (dtmf, entry) = (Action::Keys([key].into_iter().collect()), self.entry.clone());
        let face = button(key.to_string());
        match self.takes_entry() {
            true => face.on(Callback::from(move |()| entry.set(format!("{}{key}", *entry)))),
            false => face.enabled(self.allows(&dtmf)).on(self.act(dtmf)),
        }
    }

    fn call_controls(&self) -> Html {
        let is_off = self.scene.condition.coverage != Coverage::InService;
        let controls = [
            ("Answer", Icon::Call, "go", Action::Answer),
            ("Reject", Icon::HangUp, "stop", Action::Reject),
            ("Hang up", Icon::HangUp, "stop", Action::HangUp),
            ("Hold", Icon::Hold, "", Action::Hold),
            ("Retrieve", Icon::Play, "", Action::Retrieve),
            ("Join", Icon::Together, "", Action::Join),
            ("Leave USSD", Icon::Close, "", Action::CancelUssd),
            ("Switch on", Icon::Power, "", Action::SwitchOn),
        ];
        let possible = controls
            .into_iter()
            .filter(|it| self.scene.allows(&it.3) && (is_off || it.3 != Action::SwitchOn));
        let buttons = possible.map(|(words, icon, class, action)| {
            let control = button(words).class(class).enabled(self.store.is_valid());
            control.icon(icon).on(self.act(action))
        });
        html! {
            <>
                if self.takes_entry() { { self.dialler() } }
                { for self.call_back() }
                { for buttons }
                if self.scene.noticed.state == PartyState::Ringing {
                    { button("No answer").hint("Let it ring until the network gives up").enabled(self.store.is_valid())
                        .on(send(self.store, Msg::LetRing(self.name.clone()))) }
                }
            </>
        }
    }

    /// Offered once a call has met a busy subscriber.
    fn call_back(&self) -> Option<Html> {
        let was_busy = self.scene.noticed.cause == Some(Cause::USER_BUSY);
        let ask = Action::CallBack(self.scene.dialled.clone().filter(|_| was_busy)?);
        self.allows(&ask).then(|| button("Call back when free").on(self.act(ask)))
    }

    /// With nothing typed, it calls the first other party. A mobile sends a code like *100# as USSD.
    fn dialler(&self) -> Html {
        let mut parties = self.store.trace.network.parties();
        let entered = self.entry.trim();
        let party = parties.find(|(name, _)| {
            if entered.is_empty() { *name != self.name } else { same_name(name, entered) }
        });
        let number = party.map(|(_, number)| number.clone()).or_else(|| entered.parse().ok());
        let is_code = entered.starts_with(['*', '#']) && entered.ends_with('#');
        let ussd = Ussd::check(entered).ok().map(|()| Action::Ussd(entered.into()));
        let in_menu = self.scene.noticed.menu;
        let prompt = if in_menu { "Your reply" } else { "Number or name" };
        let (label, dial) = match is_code && self.scene.condition.mobile {
            _ if in_menu => ("Reply".into(), ussd),
            true => ("Send USSD".into(), ussd),
            false => (
                party.map_or("Call".into(), |(name, _)| format!("Call {name}")),
                number.map(|number| Action::Dial(Dial { number, ..Dial::default() })),
            ),
        };
        let dial = dial.filter(|dial| self.allows(dial));
        let (entry, act) =
            (self.entry.clone(), dial.clone().map(|dial| self.act(dial)).unwrap_or_default());
        let onsubmit = move |event: SubmitEvent| {
            event.prevent_default();
            entry.set(String::new());
            act.emit(());
        };
        let entry = self.entry.clone();
        let oninput = move |event: InputEvent| entry.set(typed(&event));
        html! {
            <form {onsubmit}>
                <input aria-label={prompt} placeholder={prompt} autocomplete="off" autocapitalize="off"
                    list={(!in_menu).then_some(PARTIES)} value={(*self.entry).clone()} {oninput} />
                <button class="go" disabled={dial.is_none()}>if !in_menu { { Icon::Call.html() } }<span>{ label }</span></button>
            </form>
        }
    }

    fn busy(&self) -> Html {
        let busy = self.scene.condition.refuses.is_some();
        let toggle = if busy { Action::Idle } else { Action::Busy };
        let control = button("Busy").icon(Icon::Busy).class("quiet").pressed(busy);
        control.hint("Turn every caller away").enabled(self.allows(&toggle)).on(self.act(toggle))
    }
}

fn csis(subscriber: &Subscriber) -> Html {
    let held = [
        subscriber.o_csi.as_ref().map(|it| ("O-CSI", it.status.active)),
        subscriber.d_csi.as_ref().map(|it| ("D-CSI", it.status.active)),
        subscriber.t_csi.as_ref().map(|it| ("T-CSI", it.status.active)),
        subscriber.vt_csi.as_ref().map(|it| ("VT-CSI", it.status.active)),
        subscriber.mo_sms_csi.as_ref().map(|it| ("MO-SMS-CSI", it.active)),
        subscriber.mt_sms_csi.as_ref().map(|it| ("MT-SMS-CSI", it.active)),
        subscriber.gprs_csi.as_ref().map(|it| ("GPRS-CSI", it.active)),
        subscriber.m_csi.as_ref().map(|it| ("M-CSI", it.active)),
        subscriber.mg_csi.as_ref().map(|it| ("MG-CSI", it.active)),
        subscriber.ss_csi.as_ref().map(|it| ("SS-CSI", it.active)),
        subscriber.u_csi.as_ref().map(|_| ("U-CSI", None)),
    ];
    let chips = held.into_iter().flatten().map(|(name, active)| match active {
        Some(false) => html! { <span class="chip inactive" title="Not active" data-term={name}>{ name }</span> },
        _ => term_chip("cap", name.into(), name),
    });
    chips.collect()
}
