//! What a service can send at the cursor, and with which values.

use caravan_model::{
    Name, PdpId,
    bcsm::Bcsm,
    message::{Message, transaction::TransactionReport},
    record::{Body, Record},
    step::PartyState,
};
use caravan_scenario::{
    Scenario, edit,
    guide::{self, Samples, Topic},
    objections,
};
use serde_json::{Value, json};

use crate::state::{Mistake, State};

pub struct Offer {
    pub name: &'static str,
    /// Its help, or why it would be refused.
    pub hint: String,
    pub legal: bool,
    pub everyday: bool,
    /// It belongs to another kind of dialogue.
    pub foreign: bool,
    pub operation: Value,
}

/// Each operation is tried after those of `draft`.
pub fn offers(state: &State, service: &str, samples: Samples, draft: &[Value]) -> Vec<Offer> {
    let topic = state.topic();
    let definitions = guide::operations(topic);
    let operations: Vec<_> = definitions.iter().map(|it| samples.operation(it)).collect();
    let messages = operations.iter().map(|it| draft.iter().chain([it]).cloned().collect());
    let messages: Vec<Value> = messages.collect();
    let verdicts = state.text_until_cursor(None).and_then(|it| objections(&it, service, &messages));
    // Nothing can follow the end of a dialogue.
    if verdicts.is_err() && !draft.is_empty() {
        return offers(state, service, samples, &[]);
    }
    let all = definitions.into_iter().zip(operations).zip(verdicts.unwrap_or_default());
    all.map(|((definition, operation), objection)| Offer {
        name: definition.name,
        legal: objection.is_none(),
        everyday: topic.everyday().contains(&definition.name),
        foreign: Topic::of(definition).is_some_and(|it| it != topic),
        hint: objection.unwrap_or_else(|| definition.help.into()),
        operation,
    })
    .collect()
}

/// What is wrong with the message as written, or else what the network would say to it.
pub fn review(
    state: &State,
    service: &str,
    message: &Value,
) -> Result<Option<String>, Box<Mistake>> {
    let Ok(text) = state.text_until_cursor(None) else { return Ok(None) };
    let sent =
        edit::push(&text, &["steps"], &json!({service: {"send": message}})).unwrap_or_default();
    if let Err(diagnostic) = Scenario::parse(&sent) {
        let mut mistake = Mistake::new(&sent, diagnostic);
        // Past `steps`, the step's place, the service and `send`.
        mistake.path.drain(..mistake.path.len().min(4));
        return Err(mistake.into());
    }
    let verdicts = objections(&text, service, std::slice::from_ref(message));
    Ok(verdicts.into_iter().flatten().flatten().next())
}

/// Values that suit the call at `focus`.
pub fn samples(state: &State, focus: usize) -> Samples<'_> {
    let network = &state.trace.network;
    let scenes = state.trace.bcsms(focus, state.cursor.shown);
    let scene = scenes.iter().max_by_key(|it| (it.is_suspended(), it.has_dialogue()));
    let (usual, legs) = (Samples::new(network), state.trace.legs(state.cursor.shown));
    let is_idle = |name: &&Name| {
        state.trace.party(name, state.cursor.shown).noticed.state == PartyState::Idle
    };
    let segments = legs.iter().flat_map(|it| &it.segments);
    let in_use = segments.flat_map(|it| it.legs.iter().map(|leg| leg.leg.0).chain([it.segment.0]));
    Samples {
        bcsm: scene.map_or(Bcsm::Originating, |it| it.latest.case.bcsm()),
        party: network.parties().map(|it| it.0).find(is_idle).or(usual.party),
        leg: legs
            .last()
            .and_then(|it| Some(it.segments.last()?.legs.last()?.leg))
            .unwrap_or(usual.leg),
        unused: in_use.max().map_or(usual.unused, |last| usual.unused.max(last.saturating_add(1))),
        context: state.trace.records.get(focus).and_then(reported_context),
        ..usual
    }
}

fn reported_context(record: &Record) -> Option<PdpId> {
    let Body::Flow(flow) = &record.body else { return None };
    match &flow.message {
        Message::TransactionReport(TransactionReport::EventReportGprs(it)) => it.context.id,
        Message::TransactionReport(TransactionReport::ChargingReportGprs(it)) => it.context.id,
        _ => None,
    }
}
