//! The services in one run, as the engine sees them.

use std::{
    cell::OnceCell,
    collections::{BTreeMap, BTreeSet},
    hash::{Hash, Hasher},
    mem,
    sync::Arc,
};

use caravan_engine::{Reaction, ServiceLogic, Simulation};
use caravan_model::{DialogueId, Duration, message::Message};

use super::{
    Program, Rule, Service, Variables,
    context::{Context, Fields, LARGEST_RESULT, Scope},
    invariant::Breaches,
    operation,
};
use crate::{Scenario, read::Names};

/// The state of the services in one run.
#[derive(Clone, Debug)]
pub struct Rules {
    program: Arc<Program>,
    vars: Vec<Variables>,
    /// The locals and the `idp` of each open dialogue.
    dialogues: BTreeMap<DialogueId, (Variables, Option<Arc<Fields>>)>,
    breaches: Breaches,
    /// The rules that have run, by service.
    fired: BTreeSet<(usize, u32)>,
    /// Whether each service ever sends Apply Charging.
    chargers: Arc<[bool]>,
    held: usize,
    effort: u64,
}

/// Leaves out what never changes, and the history that no call depends on.
impl Hash for Rules {
    fn hash<H: Hasher>(&self, state: &mut H) {
        let Self {
            vars,
            dialogues,
            breaches,
            program: _,
            fired: _,
            chargers: _,
            held: _,
            effort: _,
        } = self;
        (vars, dialogues, breaches).hash(state);
    }
}

impl Scenario {
    /// The network before the first step.
    pub fn start(&self) -> Simulation<Rules> {
        Simulation::new(&self.network, Rules::new(self.program.clone()))
    }
}

impl Rules {
    pub(crate) fn new(program: Arc<Program>) -> Self {
        let charges = |service: &Service| {
            let mut sent = service.rules.iter().flat_map(|rule| &rule.send);
            !service.manual && sent.any(|it| it.name() == "applyCharging")
        };
        Self {
            vars: program.services.iter().map(|it| it.vars.clone()).collect(),
            chargers: program.services.iter().map(charges).collect(),
            program,
            dialogues: BTreeMap::new(),
            breaches: Breaches::default(),
            fired: BTreeSet::new(),
            held: 0,
            effort: 0,
        }
    }

    pub fn vars(&self) -> serde_json::Map<String, serde_json::Value> {
        let services = self.program.services.iter().zip(&self.vars);
        services.map(|(service, vars)| (service.name.to_string(), vars.to_json())).collect()
    }

    fn rule(&self, service: usize, number: u32) -> Option<(&Service, &Rule)> {
        let service = self.program.services.get(service)?;
        Some((service, service.rules.get((number as usize).checked_sub(1)?)?))
    }

    /// Lends a dialogue's variables to `act`, and keeps what it changes.
    fn with_context<T>(
        &mut self,
        index: usize,
        dialogue: DialogueId,
        args: Option<Arc<Fields>>,
        now: Duration,
        act: impl FnOnce(&Program, &Service, &mut Context, &mut Breaches) -> T,
    ) -> Option<T> {
        let (service, vars) = (self.program.services.get(index)?, self.vars.get_mut(index)?);
        let (locals, idp) = self.dialogues.remove(&dialogue).unwrap_or_else(|| {
            let size = service.locals.size();
            self.held += size;
            self.effort += size as u64;
            (service.locals.clone(), args.clone())
        });
        // While the scope alone holds the variables, setting one copies nothing.
        let scope =
            Scope { vars: mem::replace(vars, service.vars.clone()), locals, args, idp, now };
        let mut context = Context { scope, budget: LARGEST_RESULT, effort: 0, held: self.held };
        let outcome = act(&self.program, service, &mut context, &mut self.breaches);
        *vars = context.scope.vars;
        (self.held, self.effort) = (context.held, self.effort + context.effort);
        self.dialogues.insert(dialogue, (context.scope.locals, context.scope.idp));
        Some(outcome)
    }
}

fn first_reaction(
    service: &Service,
    report: &Message,
    context: &mut Context,
    names: &Names,
) -> Option<Reaction> {
    let (name, json) = (&service.name, OnceCell::new());
    for (number, rule) in (1..).zip(&service.rules).take_while(|_| !service.manual) {
        if !rule.when.holds(report, &json, context) {
            continue;
        }
        let mut set = Vec::new();
        let mut changes = String::new();
        if let Some(message) = rule.run(context, names, &mut changes, &mut set).transpose() {
            let reason = ["Rule ", &number.to_string(), " of ", name, " runs", &changes].concat();
            return Some(Reaction {
                rule: Some(number),
                reason: reason.into(),
                set,
                after: rule.after,
                message: message.map_err(|why| {
                    format!("Rule {number} of {name} fails and sends nothing: {why}")
                }),
            });
        }
    }
    None
}

impl ServiceLogic for Rules {
    fn react(
        &mut self,
        service: usize,
        dialogue: DialogueId,
        report: &Message,
        now: Duration,
    ) -> Reaction {
        let args = Some(Fields::of(report));
        let reaction =
            self.with_context(service, dialogue, args, now, |program, it, context, breaches| {
                let reaction = first_reaction(it, report, context, &program.names);
                breaches.check(it, context);
                reaction
            });
        let reaction = reaction.flatten().unwrap_or_else(|| Reaction {
            rule: None,
            reason: match self.program.services.get(service).is_some_and(|it| it.manual) {
                true => "The service is manual, so the gsmSCF says nothing by itself".into(),
                false => {
                    format!("No rule matches this {}, so the gsmSCF says nothing", report.name())
                        .into()
                }
            },
            set: Vec::new(),
            after: Duration::ZERO,
            message: Ok(Vec::new()),
        });
        self.fired.extend(reaction.rule.map(|rule| (service, rule)));
        reaction
    }

    fn compose(
        &mut self,
        service: usize,
        dialogue: DialogueId,
        script: usize,
        now: Duration,
    ) -> Result<Vec<Message>, String> {
        let message = self.with_context(service, dialogue, None, now, |program, it, context, _| {
            let script = program.scripts.get(script).map_or(&[][..], Vec::as_slice);
            let message = operation::build_all(script, context, &program.names);
            let first = || message.iter().flatten().next().map(Fields::of);
            context.scope.idp = context.scope.idp.take().or_else(first);
            message.map_err(|why| format!("{} sends nothing: {why}", it.name))
        });
        message.unwrap_or(Ok(Vec::new()))
    }

    fn close(&mut self, dialogue: DialogueId) {
        self.held -= self.dialogues.remove(&dialogue).map_or(0, |(locals, _)| locals.size());
    }

    fn take_effort(&mut self) -> u64 {
        mem::take(&mut self.effort)
    }

    fn take_breaches(&mut self) -> Vec<String> {
        self.breaches.take_news()
    }

    fn is_running(&self) -> bool {
        !self.dialogues.is_empty()
    }

    fn charges(&self, service: usize) -> bool {
        self.chargers.get(service) == Some(&true)
    }

    fn delay(&self, service: usize, rule: u32) -> Duration {
        self.rule(service, rule).map_or(Duration::ZERO, |(_, it)| it.after)
    }

    fn unused(&self, service: usize, number: u32) -> Option<String> {
        let has_fired = self.fired.contains(&(service, number));
        let (service, rule) = self.rule(service, number).filter(|_| !has_fired)?;
        Some(format!(
            "Rule {number} of {} (when: {}) never fires. See that its event is armed, that its \
             `if` can hold, and that no earlier rule always comes first.",
            service.name,
            rule.when.name()
        ))
    }
}
