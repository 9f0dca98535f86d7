//! Everything that exists before the first step, as forms. One is open at a time.

use caravan_model::same_name;
use caravan_scenario::guide::{Samples, Section, sections};
use gloo::utils::document;
use serde_json::Value;
use web_sys::{HtmlInputElement, HtmlSelectElement, HtmlTextAreaElement};
use yew::prelude::*;

use super::{LONGEST_LIST, cut_short};
use crate::{
    examples::STOCK_SERVICES,
    form::{Form, Slot, input, title},
    state::{Document, Look, Msg, Shared, Side, State, Store, Trace},
    widgets::{Icon, button, empty, hint, icon_button, text::counted},
};

/// Not the whole store, so that playing does not draw the forms again.
#[derive(PartialEq, Properties)]
struct Props {
    document: Shared<Document>,
    trace: Shared<Trace>,
    open: Vec<String>,
    dispatcher: UseReducerDispatcher<State>,
}

pub fn build(store: &Store) -> Html {
    html! {
        <Build document={&store.document} trace={&store.trace} open={store.view.form.clone()} dispatcher={store.dispatcher()} />
    }
}

#[component]
fn Build(props: &Props) -> Html {
    use_effect_with(props.open.clone(), |open| {
        let part = open.get(2).map_or(String::new(), |part| format!("[data-part='{part}']"));
        let selector = match open.len() {
            0 => return,
            1 => format!("[data-section='{}']", open[0]),
            _ => format!(".entry.open {part}"),
        };
        document()
            .query_selector(&selector)
            .into_iter()
            .flatten()
            .for_each(|it| it.scroll_into_view());
    });
    let to_text = button("Show it in the text").on(props.sends(Look::Side(Side::Text).into()));
    if props.document.written().is_none() {
        let advice = "Forms need text that is valid YAML. Mend it there, or undo.";
        return html! { <div class="build">{ empty("The text has a mistake", advice) }{ to_text }</div> };
    }
    let root = props.slot(&[]);
    let path = props.document.mistake.as_ref().map(|it| &it.path);
    let is_beside_a_field = path.is_none_or(|path| {
        path.len() >= 2
            && props.open.len() >= 2
            && (0..2).all(|at| same_name(&path[at], &props.open[at]))
    });
    let (name, story) = (props.slot(&["title"]), props.slot(&["description"]));
    let tell = story.set.reform(|event: InputEvent| {
        event.target_unchecked_into::<HtmlTextAreaElement>().value().into()
    });
    html! {
        <div class="build" onfocusin={props.sends(Msg::Play(false)).reform(|_| ())}>
            if !is_beside_a_field { <div class="elsewhere">{ root.mistake(true) }{ to_text }</div> }
            <div class="about">
                { input("Title", "Title, which is also its name under Scenarios", None, &name) }
                <textarea aria-label="Description" placeholder="What it shows" rows="2" value={story.text().trim_end_matches('\n').to_owned()} oninput={tell} />
            </div>
            { for sections().iter().map(|section| props.section(section)) }
        </div>
    }
}

impl Props {
    fn sends(&self, message: Msg) -> Callback<()> {
        let dispatcher = self.dispatcher.clone();
        Callback::from(move |()| dispatcher.dispatch(message.clone()))
    }

    fn slot(&self, path: &[&str]) -> Slot {
        let value = self.document.at(path);
        let (dispatcher, owned) = (self.dispatcher.clone(), path.iter().map(|it| it.to_string()));
        let owned: Vec<_> = owned.collect();
        let set = Callback::from(move |value| dispatcher.dispatch(Msg::Edit(owned.clone(), value)));
        Slot::new(value.cloned().unwrap_or_default(), set, self.document.mistake.as_ref(), path)
    }

    fn section(&self, section: &Section) -> Html {
        let all = self.slot(&[section.key]);
        let names: Vec<_> = all.keys().collect();
        let entries = names
            .iter()
            .take(LONGEST_LIST)
            .map(|name| self.entry(section, name, &self.slot(&[section.key, name])));
        html! {
            <section aria-label={title(section.key)} data-section={section.key}>
                <h2>{ title(section.key) }</h2>
                if names.is_empty() { { hint(section.help) } }
                <>{ for entries }</>
                { cut_short(names.len()) }
                { self.adder(section, all.clone()) }
            </section>
        }
    }

    fn entry(&self, section: &Section, name: &str, slot: &Slot) -> Html {
        let is_open = matches!(&self.open[..], [key, open, ..] if key == section.key && same_name(open, name));
        let path = if is_open { Vec::new() } else { vec![section.key.into(), name.into()] };
        let toggle = button(name.to_owned()).icon(Icon::Chevron).class("quiet").expanded(is_open);
        let toggle = toggle.extra(html! { <small>{ summary(slot) }</small> });
        let form = Form::new(Samples::new(&self.trace.network));
        html! {
            <div key={name} class={classes!("entry", is_open.then_some("open"), slot.is_wrong().then_some("wrong"))}
                role="group" aria-label={format!("{} {name}", title(section.noun))}>
                <div class="head">
                    { toggle.on(self.sends(Look::Form(path).into())) }
                    { icon_button(Icon::Trash, format!("Delete {name}")).on(slot.sets(Value::Null)) }
                </div>
                if is_open {
                    <div class="form">
                        { section.shape.map_or_else(|| form.service(slot), |shape| form.value(section.noun, shape, slot)) }
                    </div>
                }
            </div>
        }
    }

    fn adder(&self, section: &Section, all: Slot) -> Html {
        let (field, stock) = (NodeRef::default(), NodeRef::default());
        let sample =
            section.shape.map(|it| Samples::new(&self.trace.network).value(section.key, it));
        let (dispatcher, key, inputs) =
            (self.dispatcher.clone(), section.key, (field.clone(), stock.clone()));
        let onsubmit = move |event: SubmitEvent| {
            event.prevent_default();
            let Some(field) = inputs.0.cast::<HtmlInputElement>() else { return };
            let name = field.value().trim().to_owned();
            if all.has(&name) {
                let problem = format!("`{name}` is there already. Choose another name.");
                return dispatcher.dispatch(Msg::problem(problem));
            }
            field.set_value("");
            let path = vec![key.to_owned(), name.clone()];
            let stock = inputs.1.cast::<HtmlSelectElement>().map(|it| it.value());
            let rules =
                STOCK_SERVICES.iter().find(|it| Some(it.0) == stock.as_deref()).map(|it| it.1);
            dispatcher.dispatch(match sample.clone() {
                Some(sample) => Msg::Edit(path.clone(), sample),
                None => Msg::AddService(name, rules),
            });
            dispatcher.dispatch(Look::Form(path).into());
        };
        let label = format!("New {}", section.noun);
        html! {
            <form class="new" {onsubmit}>
                <input ref={field} aria-label={label.clone()} placeholder={format!("{label}, such as {}", section.example)}
                    required=true pattern=".*\\S.*" maxlength="40" autocapitalize="off" />
                if section.shape.is_none() {
                    <select ref={stock} aria-label="Rules to start from">
                        <option selected=true>{ "no rules" }</option>
                        { for STOCK_SERVICES.map(|it| html! { <option>{ it.0 }</option> }) }
                    </select>
                }
                <button aria-label={format!("Add {}", section.noun)}>{ "Add" }</button>
            </form>
        }
    }
}

/// What an entry holds, in a few words.
fn summary(slot: &Slot) -> String {
    let parts = slot.keys().map(|key| match (key.as_str(), &slot.value[key]) {
        ("msisdn" | "text" | "number", Value::String(text)) => text.clone(),
        ("rules", rules) => counted(rules.as_array().map_or(0, Vec::len), "rule"),
        ("key" | "phase" | "network", Value::String(text)) => format!("{key} {text}"),
        _ if key.ends_with("-csi") => title(key),
        _ => key.clone(),
    });
    parts.fold(
        slot.text().into(),
        |all, part| if all.is_empty() { part } else { format!("{all} · {part}") },
    )
}
