//! `steps`.

use caravan_model::{
    Name,
    message::{supplementary::Ussd, transaction::check_apn},
    network::{Network, Plmn},
    same_name,
    step::{Action, Move, Provision, Step, Watch, check_sms_text},
};

use super::{
    Names,
    keys::{items, sections},
    names::Scope,
    services::message,
};
use crate::{
    diagnostic::{Result, suggest},
    service::{Operation, Service, Visible},
    yaml::{Kind, Node},
};

const EXAMPLE: &str = "Write a step like `alice: {dial: bob}`, `bob: answer` or `wait: 5s`.";

/// The steps, and the messages that services send by hand in them. A switch that someone moves to
/// is added to the network.
pub fn read(
    section: Option<&Node>,
    names: &mut Names,
    network: &mut Network,
    services: &[Service],
) -> Result<(Vec<Step>, Vec<Vec<Operation>>)> {
    let (mut switches, mut origins) = (Scope::default(), Scope::default());
    for (name, subscriber) in &network.subscribers {
        let (switch, plmn) =
            (subscriber.switch(name), subscriber.network.clone().unwrap_or(Plmn::HOME.into()));
        switches.insert(switch.clone(), plmn.clone());
        origins.insert(name.clone(), (switch.clone(), plmn));
    }
    let mut reader = Reader { names, network, services, scripts: Vec::new(), switches, origins };
    let steps = items(section)?.iter().map(|node| reader.step(node)).collect::<Result<_>>()?;
    Ok((steps, reader.scripts))
}

struct Reader<'a> {
    names: &'a mut Names,
    network: &'a mut Network,
    services: &'a [Service],
    scripts: Vec<Vec<Operation>>,
    /// The network of each switch.
    switches: Scope<Name>,
    /// The switch and the network where each subscriber starts.
    origins: Scope<(Name, Name)>,
}

impl Reader<'_> {
    fn step(&mut self, node: &Node) -> Result<Step> {
        let (who, Some(what)) = node.named(EXAMPLE)? else {
            return Err(node.fault("a step needs a name, a colon, a space and a value", EXAMPLE));
        };
        let (name, names) = (who.text()?, &*self.names);
        let service = names.services.get(name).and_then(|(_, index)| self.services.get(*index));
        let node = names.nodes.get(name).map(|(node, _)| node.clone());
        let is_word = same_name(name, "wait")
            || same_name(name, "watch")
            || matches!(what.kind, Kind::List(_));
        // A service may share its name with a party, such as a voicemail line.
        if let Some(service) =
            service.filter(|_| what.entry("send").is_some() || !(node.is_some() || is_word))
        {
            return self.send(service, what);
        }
        // A party may be called `watch`, and has no such action.
        let is_watch =
            same_name(name, "watch") && what.entry("call").or(what.entry("fired")).is_some();
        if let Some((party, _)) = names.parties.get(name).filter(|_| !is_watch) {
            let party = party.clone();
            return Ok(Step::Act { action: self.action(&party, what)?, party });
        }
        match node {
            Some(node) if node.starts_with(Network::SCF) => {
                Ok(Step::Scf { node, status: names.typed(what)? })
            }
            Some(node) if names.resources.get(&node).is_some() => {
                Ok(Step::Resource { node, status: names.typed(what)? })
            }
            Some(node) if node.starts_with("vlr-") => {
                Ok(Step::Vlr { node, event: names.typed(what)? })
            }
            Some(node) if *node == *Network::HLR => self.provision(what),
            _ if same_name(name, "wait") => Ok(Step::Wait(names.typed(what)?)),
            _ if same_name(name, "together") => self.together(what),
            _ if same_name(name, "watch") => self.watch(what),
            _ => {
                let scfs = self.network.services.iter().map(|it| &*it.scf);
                let others = [
                    Network::SCF,
                    Network::SRF,
                    Network::SMSC,
                    Network::HLR,
                    "wait",
                    "together",
                    "watch",
                ];
                let known =
                    names.parties.names().chain(names.services.names()).chain(scfs).chain(others);
                Err(who.fault(format!("unknown party or service `{name}`"), suggest(name, known)))
            }
        }
    }

    fn send(&mut self, service: &Service, what: &Node) -> Result<Step> {
        let [send] = sections(what, ["send"])?;
        let send = send.filter(|it| !it.one_or_more().is_empty());
        let send = send
            .ok_or_else(|| what.fault("there is nothing to send", "Write `{send: [continue]}`."))?;
        self.scripts.push(message(send, self.names, Visible { service, args: None })?);
        Ok(Step::Send { service: service.name.clone(), script: self.scripts.len() - 1 })
    }

    fn provision(&self, what: &Node) -> Result<Step> {
        let provision = self.names.typed(what)?;
        let (Provision::Activate(choice) | Provision::Deactivate(choice)) = &provision;
        match self.origins.get(&choice.subscriber) {
            Some(_) => Ok(Step::Hlr(provision)),
            None => Err(what.fault(
                format!("{} is a fixed line", choice.subscriber),
                "The HLR holds only subscribers.",
            )),
        }
    }

    fn watch(&self, what: &Node) -> Result<Step> {
        let watch = self.names.typed(what)?;
        if let Watch::Fired(it) = &watch {
            let service = self.services.iter().find(|service| service.name == it.service);
            let count = service.map_or(0, |service| service.rules.len());
            if !(1..=count).contains(&(it.rule as usize)) {
                let help = format!("Rules count from 1, and it has {count}.");
                return Err(what.fault(format!("{} has no rule {}", it.service, it.rule), help));
            }
        }
        Ok(Step::Watch(watch))
    }

    fn together(&mut self, what: &Node) -> Result<Step> {
        let steps = what.items()?.iter().map(|node| match self.step(node)? {
            Step::Wait(_) | Step::Together(_) | Step::Watch(_) => Err(node.fault(
                "this cannot be one of several steps at the same moment",
                "Make it a step of its own.",
            )),
            step => Ok(step),
        });
        match steps.collect::<Result<Vec<_>>>()? {
            steps if steps.is_empty() => {
                Err(what.fault("the list is empty", "Add the steps that happen together."))
            }
            steps => Ok(Step::Together(steps)),
        }
    }

    fn action(&mut self, party: &Name, node: &Node) -> Result<Action> {
        match self.names.typed(node)? {
            Action::Move(to) if to == Move::default() => {
                Err(node.fault("this move does not say where to", "Write `{move: {cell: 2}}`."))
            }
            Action::Move(mut to) => {
                to.msc = self.switch(party, &to, node)?;
                Ok(Action::Move(to))
            }
            action => {
                let (verdict, help) = match &action {
                    Action::Sms(sms) => (check_sms_text(&sms.text), "Send it as two messages."),
                    Action::Ussd(text) => (Ussd::check(text), "Write it like `{ussd: \"*100#\"}`."),
                    Action::OpenPdp(it) => {
                        (check_apn(&it.apn), "Write it like `{open-pdp: internet}`.")
                    }
                    _ => (Ok(()), ""),
                };
                verdict.map(|()| action).map_err(|why| node.fault(why, help))
            }
        }
    }

    /// A network alone means her own switch if that is in it, and else one named like the network.
    fn switch(&mut self, party: &Name, to: &Move, node: &Node) -> Result<Option<Name>> {
        let own =
            self.origins.get(party).filter(|(_, (_, plmn))| Some(plmn) == to.network.as_ref());
        let Some(name) =
            to.msc.as_ref().or(own.map(|(_, (switch, _))| switch)).or(to.network.as_ref())
        else {
            return Ok(None);
        };
        let is_new = self.switches.get(name).is_none();
        let (name, plmn) =
            self.switches.intern(name.clone(), to.network.clone().unwrap_or(Plmn::HOME.into()));
        if to.network.as_ref().is_some_and(|network| network != plmn) {
            return Err(node.fault(
                format!("the switch {name} is in the network {plmn}"),
                "Name another `msc`.",
            ));
        }
        for prefix in ["msc", "vlr", "sgsn"].into_iter().filter(|_| is_new) {
            if let Some(taken) = self.names.nodes.insert(name.prefixed(prefix), ()) {
                return Err(
                    node.fault(format!("`{taken}` already names a party"), "Name another `msc`.")
                );
            }
        }
        self.network.switches.extend(is_new.then(|| (name.clone(), plmn.clone())));
        Ok(Some(name.clone()))
    }
}
