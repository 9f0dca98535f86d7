//! The steps in order: each can be visited, changed, moved and deleted.

use caravan_scenario::guide::Samples;
use serde_json::{Value, json};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::{
    form::{Form, Slot, input},
    panes::StoreProps,
    state::{Msg, Store},
    widgets::{Icon, button, empty, hint, icon_button, relay, send},
};

/// So many steps are listed at first, and so many more on request.
const PAGE: usize = 100;

#[component]
pub fn Steps(StoreProps { store }: &StoreProps) -> Html {
    let (open, pages, field) = (use_state(|| None::<usize>), use_state(|| 1), use_node_ref());
    let Some(all) = store.document.steps() else {
        return empty("The text has a mistake", "Mend it under Text, or undo.");
    };
    // One more than is shown, for the last to change places with. The others are never copied.
    let (shown, listed) = (*pages * PAGE, *pages * PAGE + 1);
    let (steps, all) = (all.between(0, listed).cloned().collect(), all.clone());
    let set = relay(store, move |steps: Value| {
        let first = steps.as_array().into_iter().flatten();
        Msg::Edit(
            vec!["steps".into()],
            first.chain(all.between(listed, usize::MAX)).cloned().collect(),
        )
    });
    let list = Slot::new(steps, set, store.document.mistake.as_ref(), &["steps"]);
    let (slots, setter) = (list.items(), open.setter());
    let listing = Listing {
        store,
        done: store.trace.branch(store.cursor).done,
        open: *open,
        set_open: Callback::from(move |step| setter.set(step)),
        list: &list,
        slots: &slots,
    };
    let wait = {
        let field = field.clone();
        relay(store, move |event: SubmitEvent| {
            event.prevent_default();
            Msg::Step(json!({"wait": field.cast::<HtmlInputElement>().map(|it| it.value())}))
        })
    };
    html! {
        <div class="steps">
            if slots.is_empty() { { hint("Whatever you do with a telephone, or as the gsmSCF, is listed here.") } }
            <ol>{ for (0..slots.len().min(shown)).map(|index| listing.step(index)) }</ol>
            if slots.len() > shown {
                { button("Show more steps").on(Callback::from(move |()| pages.set(*pages + 1))) }
            }
            <form class="new" onsubmit={wait}>
                <input ref={field} aria-label="Time to wait" placeholder="Let time pass, such as 30s" required=true />
                <button disabled={!store.is_valid()}>{ "Wait" }</button>
            </form>
        </div>
    }
}

struct Listing<'a> {
    store: &'a Store,
    /// How many steps have happened at the cursor.
    done: usize,
    open: Option<usize>,
    set_open: Callback<Option<usize>>,
    list: &'a Slot,
    slots: &'a [Slot],
}

impl Listing<'_> {
    fn step(&self, index: usize) -> Html {
        let (store, slot, number) = (self.store, &self.slots[index], index + 1);
        let written = store.document.steps().map(|it| it.len());
        let script = Some(&store.trace.script).filter(|it| Some(it.len()) == written);
        let step = script.and_then(|it| it.get(index));
        let words = step.map_or_else(|| slot.named().0, ToString::to_string);
        let is_open = self.open == Some(index) || slot.is_wrong();
        let visit = store.trace.record_of_step(index).map_or(Msg::Seek(0), Msg::Visit);
        let tool = |icon, verb: &str| icon_button(icon, format!("{verb} step {number}"));
        let class = classes!(
            (index >= self.done).then_some("future"),
            (number == self.done).then_some("current")
        );
        let pause = send(store, Msg::Play(false)).reform(|_| ());
        html! {
            <li {class}>
                <div class="head">
                    <span class="number">{ number }</span>
                    if slot.has("wait") {
                        <label class="wait" onfocusin={&pause}>{ "wait" }{ input(&format!("Wait of step {number}"), "", None, &slot.key("wait")) }</label>
                    } else {
                        { button(words).class("quiet words").on(send(store, visit)) }
                    }
                    <span class="tools">
                        if !slot.has("wait") {
                            { tool(Icon::Edit, "Change").expanded(is_open).on(self.set_open.reform(move |()| (!is_open).then_some(index))) }
                        }
                        { tool(Icon::Up, "Raise").enabled(index > 0).on(self.list.raises(index)) }
                        { tool(Icon::Down, "Lower").enabled(number < self.slots.len()).on(self.list.raises(number)) }
                        { tool(Icon::Trash, "Delete").on(slot.sets(Value::Null)) }
                    </span>
                </div>
                if slot.has("wait") {
                    { slot.mistake(true) }
                } else if is_open {
                    <div class="form" onfocusin={pause}>
                        { Form::new(Samples::new(&store.trace.network)).step(slot) }
                        { self.joiner(index) }
                    </div>
                }
            </li>
        }
    }

    fn joiner(&self, index: usize) -> Html {
        let is_plain = |slot: &Slot| !["wait", "watch", "together"].iter().any(|it| slot.has(it));
        let Some(next) = self.slots.get(index + 1).filter(|it| is_plain(it)) else {
            return html! {};
        };
        let slot = &self.slots[index];
        let mut steps = if is_plain(slot) { slot.list() } else { slot.key("together").list() };
        steps.push(Value::clone(&next.value));
        let join = self.list.changes(move |items, ()| {
            items.splice(index..index + 2, [json!({"together": steps})]);
        });
        let hint = "Both are taken before the network reacts, so their messages cross";
        button("Together with the next").icon(Icon::Together).class("adder").hint(hint).on(join)
    }
}
