//! `steps`.

use caravan_model::{
    network::Network,
    same_name,
    step::{Action, Move, Step},
};

use super::{
    Names,
    keys::{items, sections},
    services::message,
    unknown::not_simulated,
};
use crate::{
    diagnostic::{Result, suggest},
    service::{Operation, Service, Visible},
    yaml::Node,
};

const EXAMPLE: &str = "Write a step like `alice: {dial: bob}`, `bob: answer` or `wait: 5s`.";

/// The steps, and the messages that services send by hand in them.
pub fn read(
    section: Option<&Node>,
    names: &Names,
    network: &Network,
    services: &[Service],
) -> Result<(Vec<Step>, Vec<Vec<Operation>>)> {
    let mut scripts = Vec::new();
    let steps = items(section)?.iter().map(|node| {
        let (who, Some(what)) = node.named(EXAMPLE)? else {
            return Err(node.fault("a step needs a name, a colon, a space and a value", EXAMPLE));
        };
        let name = who.text()?;
        let service = names.services.get(name).and_then(|(_, index)| services.get(*index));
        let party = names.parties.get(name);
        let scf = names
            .nodes
            .get(name)
            .filter(|(node, _)| party.is_none() && node.starts_with(Network::SCF));
        let is_something_else = party.is_some() || scf.is_some() || same_name(name, "wait");
        // A service may share its name with a party, such as a voicemail line.
        if let Some(service) =
            service.filter(|_| what.entry("send").is_some() || !is_something_else)
        {
            let [send] = sections(what, ["send"])?;
            let send = send.filter(|it| !it.one_or_more().is_empty()).ok_or_else(|| {
                what.fault("there is nothing to send", "Write `{send: [continue]}`.")
            })?;
            scripts.push(message(send, names, Visible { service, args: None })?);
            Ok(Step::Send { service: service.name.clone(), script: scripts.len() - 1 })
        } else if let Some((party, _)) = party {
            Ok(Step::Act { party: party.clone(), action: action(what, names)? })
        } else if let Some((node, _)) = scf {
            Ok(Step::Scf { node: node.clone(), status: names.typed(what)? })
        } else if same_name(name, "wait") {
            Ok(Step::Wait(names.typed(what)?))
        } else {
            let scfs = network.services.iter().map(|it| &*it.scf).chain([Network::SCF, "wait"]);
            let known = names.parties.names().chain(names.services.names()).chain(scfs);
            Err(who.fault(format!("unknown party or service `{name}`"), suggest(name, known)))
        }
    });
    Ok((steps.collect::<Result<_>>()?, scripts))
}

fn action(node: &Node, names: &Names) -> Result<Action> {
    let place = |key| node.entry("move")?.value.entry(key);
    if let Some(place) = place("msc").or_else(|| place("network")) {
        return Err(not_simulated(&place.key, "moving to another switch or network"));
    }
    match names.typed(node)? {
        Action::Move(Move { cell: None, area: None }) => {
            Err(node.fault("this move does not say where to", "Write `{move: {cell: 2}}`."))
        }
        action => Ok(action),
    }
}
