//! What the world can do next.
//!
//! A telephone must be busy, and a gsmSCF late, before a message reaches it. So each choice is
//! first tried plainly, and then again with a mishap for each node that it turned out to reach.

use caravan_engine::Watcher;
use caravan_model::{
    Cause, Duration, Name,
    message::Protocol,
    record::{Body, Record, Subject, TimerName},
    step::{Action, Move, PartyState, ScfStatus, Step},
};

use crate::{
    Branch,
    keys::Grammar,
    notes::Notes,
    plan::Plan,
    world::{Call, Effects, LATENESS, World},
};

/// How long people talk before anything else happens, unless it happens at once.
const TALK: Duration = Duration::from_secs(5);
const NO_CIRCUIT: Cause = Cause(34);

enum Choice {
    Usual(Step),
    Reply(Step),
    Surprise(Step),
    /// Until something happens, or at most this long.
    Wait(Option<Duration>),
}

/// Something wrong with a node while one choice plays out.
#[derive(Clone)]
struct Mishap {
    node: Name,
    begin: Step,
    end: Option<Step>,
}

fn act(party: &Name, action: Action) -> Step {
    Step::Act { party: party.clone(), action }
}

/// Hands `found` each state that follows from one choice.
pub fn successors(plan: &Plan, world: &World, found: &mut dyn FnMut(World, Effects)) {
    for choice in choices(plan, world) {
        Attempt { plan, world, choice: &choice }.vary(&[], &[], found);
    }
}

fn choices(plan: &Plan, world: &World) -> Vec<Choice> {
    let (options, call) = (&plan.options, &world.call);
    if !call.is_placed {
        return plan.scenario.steps.last().cloned().map(Choice::Usual).into_iter().collect();
    }
    let Some(watcher) = world.simulation.watcher() else { return Vec::new() };
    let mut deeds = Vec::new();
    for (party, presence) in watcher.parties() {
        let possible = [
            (Branch::Answer, Action::Answer, presence.is_offered),
            (Branch::Reject, Action::Reject, presence.is_offered),
            (Branch::HangUp, Action::HangUp, presence.state != PartyState::Ringing),
        ];
        let allowed =
            possible.into_iter().filter(|(branch, _, can)| *can && options.allows(*branch));
        deeds.extend(allowed.map(|(_, action, _)| (party, act(party, action))));
    }
    let mut choices: Vec<_> = deeds.iter().map(|(_, step)| Choice::Usual(step.clone())).collect();
    let is_ringing = watcher.is_ringing();
    let is_talking = watcher.has_conversation();
    if (!is_ringing || options.allows(Branch::NoAnswer))
        && (!is_talking || options.allows(Branch::Timers))
    {
        choices.push(Choice::Wait(None));
    }
    choices.extend((call.is_just_answered && is_talking).then_some(Choice::Wait(Some(TALK))));
    if options.allows(Branch::Keys) {
        choices.extend(keys(plan, &call.notes, watcher));
    }
    if options.allows(Branch::Move) && call.notes.follows_moves {
        choices.extend(moves(plan, call, watcher).map(Choice::Surprise));
    }
    let may_cross = options.allows(Branch::Crossing) && !call.has_crossed;
    for (one, first) in deeds.iter().filter(|_| may_cross) {
        let others = deeds.iter().filter(|(other, _)| other != one);
        let pairs = others.map(|(_, second)| Step::Together(vec![first.clone(), second.clone()]));
        choices.extend(pairs.map(Choice::Surprise));
    }
    choices
}

fn keys(plan: &Plan, notes: &Notes, watcher: &Watcher) -> Vec<Choice> {
    let mut choices = Vec::new();
    let listeners = watcher.parties().iter().filter(|(_, it)| it.state != PartyState::Ringing);
    for (party, _) in listeners {
        let inputs = |grammar: &Grammar| {
            grammar.inputs(&plan.keys).into_iter().map(|keys| act(party, Action::Keys(keys)))
        };
        choices.extend(notes.prompt.iter().flat_map(inputs).map(Choice::Reply));
        choices.extend(notes.mid_call.iter().flat_map(inputs).map(Choice::Surprise));
    }
    choices
}

/// To the next cell or location area, or back from there.
fn moves<'a>(
    plan: &'a Plan,
    call: &'a Call,
    watcher: &'a Watcher,
) -> impl Iterator<Item = Step> + 'a {
    let mobiles = plan.scenario.network.subscribers.iter().map(|(name, _)| name);
    let followed = mobiles.filter(|it| watcher.parties().contains_key(*it) && watcher.serves(it));
    followed.flat_map(|party| {
        let places: &[_] = if call.away.contains(party) { &[(1, 1)] } else { &[(1, 2), (2, 1)] };
        places.iter().map(|&(area, cell)| {
            act(party, Action::Move(Move { area: Some(area), cell: Some(cell), ..Move::default() }))
        })
    })
}

struct Attempt<'a> {
    plan: &'a Plan,
    world: &'a World,
    choice: &'a Choice,
}

impl Attempt<'_> {
    /// `settled` are the nodes whose mishaps another call of this function tries.
    fn vary(&self, mishaps: &[Mishap], settled: &[Name], found: &mut dyn FnMut(World, Effects)) {
        let Some((world, effects)) = self.play(mishaps) else { return };
        let has_room = world.call.surprises < self.plan.options.surprises;
        let further = match has_room && !world.sees(Watcher::is_excused) {
            true => self.mishaps(&effects.records, settled),
            false => Vec::new(),
        };
        found(world, effects);
        let mut settled = settled.to_vec();
        for mishap in further {
            settled.push(mishap.node.clone());
            self.vary(&[mishaps, &[mishap]].concat(), &settled, found);
        }
    }

    /// `None` if the choice is out of bounds or has no effect.
    fn play(&self, mishaps: &[Mishap]) -> Option<(World, Effects)> {
        let Self { plan, world, choice } = *self;
        let is_surprise = matches!(choice, Choice::Surprise(_));
        let surprises =
            world.call.surprises.saturating_add(mishaps.len() + usize::from(is_surprise));
        let replies = world.call.replies + usize::from(matches!(choice, Choice::Reply(_)));
        if surprises > plan.options.surprises || replies > plan.options.replies {
            return None;
        }
        let (mut world, mut effects) = (world.clone(), Effects::default());
        (world.call.surprises, world.call.replies) = (surprises, replies);
        world.depth += 1;
        mishaps.iter().for_each(|it| take(plan, &mut world, &it.begin, &mut effects));
        (world.call.is_placed, world.call.is_just_answered) = (true, false);
        match choice {
            Choice::Wait(longest) => world.wait(plan, *longest, &mut effects).then_some(())?,
            Choice::Usual(step) | Choice::Reply(step) | Choice::Surprise(step) => {
                take(plan, &mut world, step, &mut effects);
                let is_keys = matches!(step, Step::Act { action: Action::Keys(_), .. });
                if is_keys && !effects.records.iter().any(shows_keys_were_heard) {
                    return None;
                }
            }
        }
        for step in mishaps.iter().filter_map(|it| it.end.as_ref()) {
            take(plan, &mut world, step, &mut effects);
        }
        Some((world, effects))
    }

    /// For the nodes that these records reach, in that order.
    fn mishaps(&self, records: &[Record], settled: &[Name]) -> Vec<Mishap> {
        let mut mishaps: Vec<Mishap> = Vec::new();
        let mut seen: Vec<_> = settled.iter().collect();
        for record in records {
            let (node, options) = match &record.body {
                Body::Step(step) => (&step.actor, Vec::new()),
                Body::Flow(flow) if !seen.contains(&&flow.to) => {
                    match self.mishaps_of_party(&flow.to) {
                        options if options.is_empty() => continue,
                        options => (&flow.to, options),
                    }
                }
                Body::Decision(it) if matches!(it.subject, Subject::Rule { .. }) => {
                    (&it.node, mishaps_of_scf(&it.node))
                }
                _ => continue,
            };
            if !seen.contains(&node) {
                seen.push(node);
                let allowed = options.into_iter().filter(|it| self.plan.options.allows(it.0));
                mishaps.extend(allowed.map(|(_, mishap)| mishap));
            }
        }
        mishaps
    }

    /// Empty unless the node is an idle telephone.
    fn mishaps_of_party(&self, node: &Name) -> Vec<(Branch, Mishap)> {
        let network = &self.plan.scenario.network;
        let is_idle = network.parties().any(|(name, _)| name == node)
            && !self.world.sees(|it| it.parties().contains_key(node));
        let is_mobile = is_idle && network.subscribers.iter().any(|(name, _)| name == node);
        let all = [
            (is_idle, Branch::Busy, Action::Busy, Action::Idle),
            (is_idle, Branch::RouteFailure, Action::FailWith(NO_CIRCUIT), Action::Idle),
            (is_mobile, Branch::Unreachable, Action::SwitchOff, Action::SwitchOn),
            (is_mobile, Branch::Unreachable, Action::LoseCoverage, Action::SwitchOn),
        ];
        let mishaps = all.into_iter().filter(|it| it.0).map(|(_, branch, begin, end)| {
            let (begin, end) = (act(node, begin), Some(act(node, end)));
            (branch, Mishap { node: node.clone(), begin, end })
        });
        mishaps.collect()
    }
}

fn mishaps_of_scf(node: &Name) -> Vec<(Branch, Mishap)> {
    let step = |status| Step::Scf { node: node.clone(), status };
    let mishap = |begin, end| Mishap { node: node.clone(), begin: step(begin), end };
    vec![
        (Branch::ScfLate, mishap(ScfStatus::Slow(LATENESS), Some(step(ScfStatus::Up)))),
        (Branch::ScfDown, mishap(ScfStatus::Down, None)),
    ]
}

/// Takes a step, and notes what it means for later choices.
fn take(plan: &Plan, world: &mut World, step: &Step, effects: &mut Effects) {
    let (call, watcher) = (&mut world.call, world.simulation.watcher());
    match step {
        Step::Scf { status: ScfStatus::Up, .. } => {
            call.late_until = watcher.map(Watcher::answered_by)
        }
        Step::Scf { status: ScfStatus::Down, .. } => call.surprises = plan.options.surprises,
        Step::Together(_) if watcher.is_some_and(|it| it.parties().len() > 1) => {
            call.has_crossed = true
        }
        Step::Act { action: Action::Answer, .. } => call.is_just_answered = true,
        Step::Act { party, action: Action::Move(_) } if !call.away.remove(party) => {
            call.away.insert(party.clone());
        }
        _ => {}
    }
    world.take(step, effects);
}

fn shows_keys_were_heard(record: &Record) -> bool {
    match &record.body {
        Body::Flow(flow) => flow.message.definition().protocol == Protocol::Cap,
        Body::Timer(timer) => timer.timer == TimerName::InterDigit,
        _ => false,
    }
}
