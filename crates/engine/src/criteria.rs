//! Trigger criteria (TS 23.078 4.2.1.2). Each check says why it holds or fails.

use std::fmt::Display;

use caravan_model::{
    BasicService, Cause, Clause, Number, NumberingPlan,
    bcsm::Dp,
    csi::{Criteria, MatchType},
};

/// The reason why a criterion is met, or the reason why it is not.
pub type Verdict = Result<String, String>;

pub fn clause(dp: Dp) -> Clause {
    match dp {
        Dp::CollectedInfo => "TS 23.078 4.2.1.2.1",
        Dp::AnalysedInformation => "TS 23.078 4.2.1.2.2",
        Dp::RouteSelectFailure => "TS 23.078 4.2.1.2.3",
        Dp::TerminatingAttemptAuthorised => "TS 23.078 4.2.1.2.4",
        _ => "TS 23.078 4.2.1.2.5",
    }
}

/// What the criteria are checked against.
pub struct Attempt<'a> {
    pub destination: &'a Number,
    pub plan: NumberingPlan<'a>,
    pub service: BasicService,
    pub forwarded: bool,
    pub cause: Option<Cause>,
}

/// All the criteria that are present must be met.
pub fn check(criteria: &Criteria, attempt: &Attempt) -> Verdict {
    let verdicts = [
        destination_number(criteria, attempt.destination),
        dialled_number(criteria, attempt),
        basic_service(criteria, attempt.service),
        forwarding(criteria, attempt.forwarded),
        release_cause(criteria, attempt.cause),
    ];
    let met: Vec<String> = verdicts.into_iter().flatten().collect::<Result<_, _>>()?;
    if met.is_empty() {
        return Ok("it has no criteria".into());
    }
    Ok(met.join("; "))
}

fn listed(items: &[impl Display]) -> String {
    let items: Vec<_> = items.iter().map(ToString::to_string).collect();
    items.join(" or ")
}

fn verdict(met: bool, reason: String) -> Verdict {
    if met { Ok(reason) } else { Err(reason) }
}

/// 4.2.1.2.1: strictly on the number as received, so no prefix is converted.
fn destination_number(criteria: &Criteria, number: &Number) -> Option<Verdict> {
    let prefixes = &criteria.destination_number_list;
    let lengths = &criteria.destination_number_length_list;
    if prefixes.is_empty() && lengths.is_empty() {
        return None;
    }
    let length = number.digits().len();
    let (matches, reason) = match prefixes.iter().find(|prefix| number.starts_with(prefix)) {
        Some(prefix) => (true, format!("{number} starts with {prefix}")),
        None if lengths.iter().any(|listed| usize::from(*listed) == length) => {
            (true, format!("{number} has {length} digits"))
        }
        None => (false, mismatch(criteria, number)),
    };
    Some(match criteria.match_type.unwrap_or_default() {
        MatchType::Enabling => verdict(matches, reason),
        MatchType::Inhibiting => verdict(!matches, format!("{reason}, and the list is inhibiting")),
    })
}

fn mismatch(criteria: &Criteria, number: &Number) -> String {
    let prefixes = &criteria.destination_number_list;
    let lengths = &criteria.destination_number_length_list;
    let mut misses = Vec::new();
    if let Some(other) = prefixes.iter().find(|it| it.nature() != number.nature()) {
        let (is, wanted) = (number.nature(), other.nature());
        misses.push(format!("is {is} while {other} is {wanted}"));
    }
    if prefixes.iter().any(|it| it.nature() == number.nature()) {
        misses.insert(0, format!("does not start with {}", listed(prefixes)));
    }
    if !lengths.is_empty() {
        misses.push(format!("has {} digits, not {}", number.digits().len(), listed(lengths)));
    }
    format!("{number} {}", misses.join(" and "))
}

/// 4.2.1.2.2.3: numbers of different types are compared in international form.
fn dialled_number(criteria: &Criteria, attempt: &Attempt) -> Option<Verdict> {
    let (prefix, number) = (criteria.dialled_number.as_ref()?, attempt.destination);
    let matches = if number.nature() == prefix.nature() {
        number.starts_with(prefix)
    } else {
        match [number, prefix].map(|it| attempt.plan.to_international(it).ok_or(it)) {
            [Ok(number), Ok(prefix)] => number.starts_with(&prefix),
            [Err(bare), _] | [_, Err(bare)] => {
                return Some(Err(format!(
                    "{number} cannot be compared with {prefix}, as {bare} has no national or \
                     international prefix"
                )));
            }
        }
    };
    let outcome = if matches { "matches" } else { "does not match" };
    Some(verdict(matches, format!("{number} {outcome} {prefix}")))
}

pub fn basic_service(criteria: &Criteria, service: BasicService) -> Option<Verdict> {
    let services = &criteria.basic_service_criteria;
    match services.contains(&service) {
        _ if services.is_empty() => None,
        true => Some(Ok(format!("the call is {service}"))),
        false => Some(Err(format!("the call is {service}, not {}", listed(services)))),
    }
}

fn forwarding(criteria: &Criteria, forwarded: bool) -> Option<Verdict> {
    let enabling = criteria.call_type_criteria? == MatchType::Enabling;
    let is = if forwarded { "is" } else { "is not" };
    let criterion = if enabling { "enabling" } else { "inhibiting" };
    let reason = format!("the call {is} forwarded, and the forwarding criterion is {criterion}");
    Some(verdict(forwarded == enabling, reason))
}

fn release_cause(criteria: &Criteria, cause: Option<Cause>) -> Option<Verdict> {
    let (causes, cause) = (&criteria.cause_value_criteria, cause?);
    match causes.contains(&cause) {
        _ if causes.is_empty() => None,
        true => Some(Ok(format!("the cause is {cause}"))),
        false => Some(Err(format!("the cause is {cause}, not {}", listed(causes)))),
    }
}
