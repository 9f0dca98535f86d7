//! `services`: variables and rules.

use std::collections::BTreeSet;

use caravan_model::{
    Name,
    bcsm::Dp,
    message::{Definition, Message, Protocol},
    same_name,
};
use serde_json::Value;

use super::{
    Mode, Names, find,
    keys::{entries, items, sections},
    names::new_name,
    untyped,
};
use crate::{
    diagnostic::{Result, suggest},
    events,
    service::{Expression, Invariant, Operation, Rule, Service, Variables, Visible, When},
    yaml::Node,
};

pub const SERVICE_KEYS: [&str; 7] =
    ["key", "scf", "vars", "locals", "rules", "manual", "invariants"];

pub fn read(section: Option<&Node>, names: &Names) -> Result<Vec<Service>> {
    let read_one = |name: Name, node| {
        let [_, _, vars, locals, rules, manual, invariants] = sections(node, SERVICE_KEYS)?;
        let vars = variables(vars, &Variables::default())?;
        let locals = variables(locals, &vars)?;
        let manual = manual.map(|node| names.typed(node)).transpose()?.unwrap_or(false);
        let mut service =
            Service { name, vars, locals, rules: Vec::new(), invariants: Vec::new(), manual };
        let rules = items(rules)?.iter().map(|node| rule(node, &service, names));
        service.rules = rules.collect::<Result<_>>()?;
        let invariants = items(invariants)?.iter().map(|node| invariant(node, &service));
        service.invariants = invariants.collect::<Result<_>>()?;
        Ok(service)
    };
    entries(section)?.iter().map(|entry| read_one(new_name(&entry.key)?, &entry.value)).collect()
}

fn variables(section: Option<&Node>, taken: &Variables) -> Result<Variables> {
    let mut variables = Variables::default();
    for entry in entries(section)? {
        let name = entry.name();
        if !is_identifier(name) {
            let help =
                "Use letters, digits and _, as in `free_minutes: 5`, and no word such as `in`.";
            return Err(entry
                .key
                .fault(format!("an expression could not use the name `{name}`"), help));
        }
        if Visible::BUILT_IN.contains(&name) || taken.contains(name) || variables.contains(name) {
            return Err(entry.key.fault(
                format!("the name `{name}` is already in use"),
                "Give the variable another name.",
            ));
        }
        variables.set(name, &untyped(&entry.value)?);
    }
    Ok(variables)
}

fn is_identifier(name: &str) -> bool {
    const RESERVED: &str = "and else false False if in is none None not or true True";
    name.starts_with(|c: char| !c.is_ascii_digit())
        && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
        && !RESERVED.split(' ').any(|word| word == name)
}

fn invariant(node: &Node, service: &Service) -> Result<Invariant> {
    let Some(source) = node.as_text().map(str::trim).filter(|it| !it.is_empty()) else {
        return Err(node.unexpected("a condition", "Write one, such as `credit >= 0`."));
    };
    let condition = Expression::of_value(node, Visible { service, args: None })?;
    Ok(Invariant { source: source.into(), condition })
}

fn rule(node: &Node, service: &Service, names: &Names) -> Result<Rule> {
    let [when_node, condition, set, after, send] =
        sections(node, ["when", "if", "set", "after", "send"])?;
    let when_node = when_node.ok_or_else(|| {
        node.fault("this rule has no `when`", "Add one, such as `when: initialDP`.")
    })?;
    let when = when(when_node, names)?;
    let visible = Visible { service, args: Some(when.operation) };
    if let Some(entry) = node.entry("if").filter(|it| it.value.as_text().is_none_or(str::is_empty))
    {
        return Err(entry.value.unexpected("a condition", "Write one, such as `if: credit > 0`."));
    }
    let mut assigned = BTreeSet::new();
    let assignments = entries(set)?.iter().map(|entry| {
        let name = entry.name();
        if !assigned.insert(name) {
            return Err(entry.key.fault(format!("`{name}` is set twice"), "Keep one."));
        }
        if !service.declares(name) {
            let help = format!(
                "{} Or declare it under `vars` or `locals`.",
                suggest(name, service.variable_names())
            );
            return Err(entry.key.fault(format!("unknown variable `{name}`"), help));
        }
        if entry.value.is_left_out() {
            return Err(entry
                .key
                .fault(format!("`{name}` has no value"), "Give it one, or `null`."));
        }
        Ok((name.to_owned(), Expression::of_value(&entry.value, visible)?))
    });
    Ok(Rule {
        condition: condition.map(|node| Expression::of_value(node, visible)).transpose()?,
        set: assignments.collect::<Result<_>>()?,
        after: after.map(|node| names.typed(node)).transpose()?.unwrap_or_default(),
        send: send.map_or(Ok(Vec::new()), |node| message(node, names, visible))?,
        when,
    })
}

fn when(node: &Node, names: &Names) -> Result<When> {
    let (key, fields) =
        node.named("Name an operation or an event, such as initialDP or oAnswer.")?;
    if key
        .as_text()
        .is_some_and(|it| ["end", "abort"].iter().any(|name| same_name(name, it.trim())))
    {
        let help = "React to the report that comes before it, such as a callInformationReport.";
        return Err(key.fault("no rule can answer the closing of a dialogue", help));
    }
    let reports = Message::receivable().map(|it| (it.name, it));
    let dps = events::all().filter_map(|(name, dp)| Some((name, events::report(dp)?)));
    let operation = find(key, "operation or event", reports.chain(dps))?;
    let event = names.typed::<Dp>(key).ok();
    let is_only_a_trigger =
        |dp: &Dp| dp.edp_cases().is_empty() || (*dp == Dp::CollectedInfo && !names.has_trunks);
    if let Some(dp) = event.filter(is_only_a_trigger) {
        let (initial, report, field) = events::carriers(dp);
        let help = format!("Write `when: {{{initial}: {{{field}: {}}}}}`.", dp.event_type());
        return Err(key.fault(format!("{dp} arrives in an {initial}, never in an {report}"), help));
    }
    let pattern = names.reader(Mode::Pattern);
    let fields: Option<Value> =
        fields.map(|node| pattern.value(node, (operation.args)())).transpose()?;
    Ok(When { operation, event, fields })
}

/// One TCAP message.
pub fn message(node: &Node, names: &Names, visible: Visible) -> Result<Vec<Operation>> {
    let mut closed_by: Option<&Definition> = None;
    let operations = node.one_or_more().iter().map(|item| {
        let (key, args) = item.named("Name an operation, such as continue.")?;
        let definition = find(key, "operation", Message::sendable().map(|it| (it.name, it)))?;
        if let Some(closer) = closed_by {
            return Err(key.fault(
                format!("nothing can follow `{}`", closer.name),
                "Make that the last item.",
            ));
        }
        closed_by = Some(definition).filter(|it| it.protocol == Protocol::Tcap);
        Operation::new(definition, args.unwrap_or(&key.nothing()), names, visible)
    });
    operations.collect()
}
