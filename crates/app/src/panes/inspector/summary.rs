use caravan_diagram::{bcsm::dp_of, describe, reference::timer_key};
use caravan_model::{
    bcsm::Dp,
    record::{Body, Record, Subject},
};
use yew::prelude::*;

use crate::{
    panes::tint,
    widgets::{
        chip, marked, meaning, term_chip, term_link,
        text::{breakable, capitalised},
    },
};

fn sentence(words: &str) -> String {
    format!("{}.", words.trim_end_matches('.'))
}

pub fn summary(record: &Record) -> Html {
    let words = describe(&record.body);
    let (tag, title, place, help, clause): (String, String, _, String, _) = match &record.body {
        Body::Flow(flow) => {
            let it = flow.message.definition();
            let dialogue = flow.dialogue.map_or(String::new(), |it| format!(" · dialogue {it}"));
            let place = format!("{} → {}{dialogue}", flow.from, flow.to);
            (it.protocol.to_string(), it.name.into(), place, it.help.into(), Some(it.clause))
        }
        Body::Decision(it) => {
            let (tag, title) = match (dp_of(&it.subject), &it.subject) {
                (Some(dp), _) => ("DP", dp.name().into()),
                (_, Subject::Rule { service, .. }) => ("service", service.to_string()),
                _ => ("decision", "Decision".into()),
            };
            (tag.into(), title, it.node.to_string(), sentence(&words), Some(it.clause))
        }
        Body::State(it) => {
            let (machine, point) = (it.entered.machine(), it.entered.point());
            (
                machine.into(),
                point.into(),
                it.node.to_string(),
                sentence(&capitalised(it.reason)),
                Some(it.clause),
            )
        }
        Body::Finding(it) => {
            (it.severity.to_string(), "Finding".into(), it.node.to_string(), words, it.clause)
        }
        Body::Timer(it) => {
            ("timer".into(), words, it.node.to_string(), it.timer.help().into(), None)
        }
        Body::Step(it) => ("step".into(), words, format!("step {}", it.step), String::new(), None),
        Body::Cdr(it) => {
            ("CDR".into(), "Call record".into(), it.node.to_string(), sentence(&words), None)
        }
        Body::Legs(it) => {
            ("legs".into(), "Call segments".into(), it.node.to_string(), sentence(&words), None)
        }
        Body::Party(it) => ("telephone".into(), words, it.party.to_string(), String::new(), None),
    };
    let facts: Vec<_> =
        [place, record.at.timestamp()].into_iter().chain(clause.map(String::from)).collect();
    let point = match &record.body {
        Body::State(it) => Some(it.entered.point()),
        Body::Decision(it) => dp_of(&it.subject).map(Dp::name),
        _ => None,
    };
    let key = match &record.body {
        Body::Flow(flow) => Some(flow.message.name().into()),
        Body::Timer(it) => Some(timer_key(it.timer)),
        Body::Cdr(_) => Some("call record".into()),
        Body::Legs(_) => Some("call segment".into()),
        _ => point.map(String::from),
    };
    let (title, tag) = match key {
        Some(key) => {
            (term_link(&key, breakable(&title)), term_chip(tint(record), tag.clone(), &tag))
        }
        None => (breakable(&title), chip(tint(record), tag, "")),
    };
    html! {
        <>
            <h2><span>{ title }</span>{ tag }</h2>
            <p class="facts">{ facts.join(" · ") }</p>
            if !help.is_empty() { <p>{ marked(&help, 2) }</p> }
            { for point.map(meaning) }
        </>
    }
}
