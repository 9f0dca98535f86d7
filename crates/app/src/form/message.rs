//! The operations of one TCAP message.

use caravan_scenario::guide::{Topic, operation, operations};
use serde_json::Value;
use yew::prelude::*;

use super::{Form, Slot, group, remover};
use crate::widgets::{Icon, icon_button, select};

impl Form<'_> {
    pub fn operations(self, list: &Slot) -> Html {
        let rows = list.items().into_iter().enumerate().map(|(index, slot)| {
            let (name, args) = slot.named();
            let definition = operation(&name);
            let name = definition.map_or(name.as_str(), |it| it.name);
            let tools = html! {
                <>
                    if index > 0 { { icon_button(Icon::Up, format!("Send {name} earlier")).on(list.raises(index)) } }
                    { remover(name, &slot) }
                </>
            };
            let fields = match definition {
                Some(it) => Self { folds: true, ..self }.value(name, (it.args)(), &args),
                None => slot.mistake(true),
            };
            let help = definition.filter(|_| !self.terse).map_or("", |it| it.help);
            html! { <div class="operation">{ group(name, help, tools, fields) }</div> }
        });
        html! { <>{ for rows }</> }
    }

    /// The same, with a menu that adds one.
    pub fn message(self, list: &Slot) -> Html {
        let samples: Vec<_> = operations(Topic::Call)
            .into_iter()
            .map(|it| (it.name, self.samples.operation(it)))
            .collect();
        let names = samples.iter().map(|it| (it.0.to_owned(), it.0.to_owned()));
        let options =
            [(String::new(), "Add an operation…".into())].into_iter().chain(names).collect();
        let add = list.changes(move |items: &mut Vec<Value>, name: String| {
            items.extend(samples.iter().find(|it| it.0 == name).map(|it| it.1.clone()));
        });
        html! {
            <>
                { self.operations(list) }
                // A new menu after each choice, so that it rests at its first line.
                <>{ for [html! { <div key={list.list().len()} class="adders">{ select("Add an operation", "", options, add) }</div> }] }</>
            </>
        }
    }
}
