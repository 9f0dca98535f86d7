//! The gsmSCF and the other nodes that a step can name.

use caravan_model::{Name, network::Network, shape::Shape};
use caravan_scenario::guide::node_steps;
use yew::prelude::*;

use super::{PAGE, menu::Menu};
use crate::{
    state::{Drawer, Look, Store},
    widgets::{Icon, block, button, send},
};

pub fn nodes(store: &Store) -> Html {
    let network = &store.trace.network;
    if network.parties().next().is_none() {
        return html! {};
    }
    let (scfs, others): (Vec<_>, Vec<_>) =
        node_steps(network).into_iter().partition(|it| it.0.starts_with(Network::SCF));
    let node = |(name, shape): (Name, &'static Shape)| {
        let last = store.trace.last_step_of(&name, store.cursor.shown);
        html! {
            <div class="node" role="group" aria-label={name.to_string()}>
                <p><strong>{ &*name }</strong><small>{ last.and_then(|it| it.strip_prefix(&*name)) }</small></p>
                <Menu {store} actor={name.clone()} {shape} />
            </div>
        }
    };
    let variables = network.services.iter().take(PAGE).filter_map(|service| {
        let vars = store.trace.vars(&service.name, None, store.cursor.shown);
        let vars = vars.iter().filter(|it| it.1.is_number()).take(3);
        let words: Vec<_> = vars.map(|(name, value)| format!("{name} {value}")).collect();
        (!words.is_empty()).then(|| html! { <p class="status">{ format!("{}: {}", service.name, words.join(" · ")) }</p> })
    });
    html! {
        <section class="telephone network" aria-label="The network">
            <div class="who">
                { Icon::Server.html() }<h2>{ "Network" }</h2>
                if !network.services.is_empty() {
                    { button("Be the gsmSCF").class("quiet").on(send(store, Look::Drawer(Some(Drawer::Console)))) }
                }
            </div>
            { for variables }
            { for scfs.into_iter().take(PAGE).map(node) }
            if !others.is_empty() {
                <details class="more">
                    <summary>{ "HLR, VLRs, gsmSRF and SMSC" }</summary>
                    { block("nodes-list", others.into_iter().take(PAGE).map(node).collect()) }
                </details>
            }
        </section>
    }
}
