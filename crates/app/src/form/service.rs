//! A service: its key, variables and rules.

use caravan_model::{same_name, shape::Shape};
use caravan_scenario::guide::arrivals;
use serde_json::{Value, json};
use yew::prelude::*;

use super::{
    Form, Slot, group,
    leaf::{input, row},
    picker, remover,
    table::table,
};
use crate::widgets::{Icon, adder, block, checkbox, icon_button};

const IF_HELP: &str =
    "An expression over the variables, args (what arrived) and idp (the Initial DP).";
const SEND_HELP: &str = "One TCAP message. Any value may be an expression, such as {{ credit }}.";

/// A text that may be left out, or the button that adds it.
fn optional(label: &'static str, help: &str, first: &str, slot: &Slot) -> (Html, Html) {
    match slot.value.is_null() {
        true => (html! {}, adder(label.into(), format!("Add {label}")).on(slot.sets(first.into()))),
        false => (row(label, help, input(label, "", None, slot), slot, true), html! {}),
    }
}

impl Form<'_> {
    pub fn service(self, slot: &Slot) -> Html {
        let (key, manual, rules) = (slot.key("key"), slot.key("manual"), slot.key("rules"));
        let is_manual = ["true", "yes", "on"].iter().any(|it| same_name(it, manual.text()));
        let toggle = manual.sets(if is_manual { Value::Null } else { "true".into() });
        let (scf, add_scf) = optional(
            "Own gsmSCF",
            "It runs on scf-NAME, and not on scf.",
            "second",
            &slot.key("scf"),
        );
        let locals = slot.key("locals");
        let variables = [slot.key("vars"), locals.clone()];
        let names: Vec<_> = variables.iter().flat_map(Slot::keys).cloned().collect();
        let cards = rules.items().into_iter().enumerate().map(|(index, rule)| {
            let label = format!("Rule {}", index + 1);
            let tools = html! {
                <>
                    if index > 0 { { icon_button(Icon::Up, format!("Try {label} earlier")).on(rules.raises(index)) } }
                    { remover(&label, &rule) }
                </>
            };
            let form = Self { terse: index > 0, ..self }.rule(&rule, &names);
            html! { <div class="rule" data-part={index.to_string()}>{ group(&label, "", tools, form) }</div> }
        });
        let new_rule = json!({"when": "initialDP"});
        html! {
            <>
                { row("Service key", "The Initial DP carries it, so the gsmSCF knows which service is meant.",
                    input("Service key", "", None, &key), &key, false) }
                { scf }
                { checkbox("Manual: skip the rules, and ask me", "", is_manual, toggle) }
                { manual.mistake(true) }
                { group("Variables", "They last for the whole run.", html! {}, table("variable", &variables[0], true)) }
                if !locals.value.is_null() {
                    { group("Locals", "They are fresh in each dialogue.", remover("Locals", &locals), table("local", &locals, true)) }
                }
                { for cards }
                { slot.mistake(false) }
                <div class="adders">
                    { adder("Rule".into(), "Add a rule".into()).on(rules.appends(new_rule)) }
                    if locals.value.is_null() {
                        { adder("Locals".into(), "Add Locals".into()).on(locals.sets(json!({"tries": "0"}))) }
                    }
                    { add_scf }
                </div>
            </>
        }
    }

    fn rule(self, rule: &Slot, variables: &[String]) -> Html {
        let (when, set) = (rule.key("when"), rule.key("set"));
        let (name, pattern) = when.named();
        let arrival = arrivals().find(|it| same_name(it.0, &name));
        let names = arrivals().map(|it| (it.0.to_owned(), it.0.into())).collect();
        let shape: Option<&Shape> = arrival.map(|it| (it.1.args)());
        let fields = shape.map(|shape| {
            Self { is_pattern: true, folds: true, ..self }.value(&name, shape, &pattern)
        });
        let (condition, add_condition) = optional("If", IF_HELP, "true", &rule.key("if"));
        let (after, add_after) =
            optional("After", "How long the answer takes.", "1s", &rule.key("after"));
        let assignments = set.keys().map(|name| {
            let (label, slot) = (format!("Set {name}"), set.key(name));
            row(&label, "", input(&label, "Expression", None, &slot), &slot, true)
        });
        let setters = variables.iter().filter(|it| !set.has(it)).map(|name| {
            let setter = adder(format!("Set {name}"), format!("Add Set {name}"));
            setter.on(set.key(name).sets(name.as_str().into()))
        });
        html! {
            <>
                { picker("When", arrival.map_or(&name, |it| it.0), names, &when) }
                { fields.unwrap_or_else(|| when.mistake(true)) }
                { condition }
                { for assignments }
                { after }
                { block("adders", html! { <>{ add_condition }{ for setters }{ add_after }</> }) }
                <div class="caption"><strong>{ "Send" }</strong></div>
                if !self.terse { <small>{ SEND_HELP }</small> }
                { Self { terse: false, ..self }.message(&rule.key("send")) }
                { rule.mistake(false) }
            </>
        }
    }
}
