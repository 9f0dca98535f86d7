//! Notes on records: shown over the ladder, and written in the inspector.

use serde_json::Value;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use crate::{
    state::{Msg, Store},
    widgets::{Icon, block, button, icon_button, markdown, send},
};

/// The notes of the record at the cursor.
pub fn remark(store: &Store) -> Html {
    let notes = store.selected().map(|it| store.trace.notes_on(it)).unwrap_or_default();
    html! {
        <div class="remark" role="status">
            if !notes.is_empty() {
                <div role="note" aria-label="Note" tabindex="0">{ Icon::Note.html() }<div>{ for notes.iter().map(|it| markdown(&it.1)) }</div></div>
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: Store,
    pub record: usize,
}

#[component]
pub fn NoteEditor(Props { store, record }: &Props) -> Html {
    let (is_open, field) = (use_state(|| false), use_node_ref());
    let existing = store.trace.notes_on(*record).first().cloned();
    let words = existing.as_ref().map(|it| it.1.clone()).unwrap_or_default();
    use_effect_with((*is_open, field.clone()), move |(_, field)| {
        if let Some(field) = field.cast::<HtmlTextAreaElement>() {
            field.set_value(&words);
            field.focus().ok();
        }
    });
    let toggle = {
        let (store, is_open) = (store.clone(), is_open.clone());
        Callback::from(move |()| {
            store.dispatch(Msg::Play(false));
            is_open.set(!*is_open);
        })
    };
    let save = {
        let (store, field, record) = (store.clone(), field.clone(), *record);
        toggle.reform(move |()| {
            let words = field.cast::<HtmlTextAreaElement>().map(|it| it.value());
            store.dispatch(Msg::Note(record, words.unwrap_or_default()));
        })
    };
    let delete = existing.as_ref().map(|it| {
        let remove = send(store, Msg::Edit(vec!["notes".into(), it.0.to_string()], Value::Null));
        icon_button(Icon::Trash, "Delete the note").on(toggle.reform(move |()| remove.emit(())))
    });
    let name = if existing.is_some() { "Edit the note" } else { "Add a note" };
    html! {
        <>
            { button("Note").name(name).hint(name).icon(Icon::Note).expanded(*is_open).enabled(store.is_valid()).on(toggle.clone()) }
            if *is_open {
                { block("note-editor", html! {
                    <>
                        <textarea ref={field} aria-label="Note, in Markdown" placeholder="Markdown" rows="3" />
                        { button("Save the note").class("primary").on(save) }
                        { for delete }
                    </>
                }) }
            }
        </>
    }
}
