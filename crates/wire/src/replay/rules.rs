//! The service of a replay. Its rules go by what arrives, not by its place in the capture, so they
//! still fit when the call is made to go another way.

use caravan_model::{Duration, message::Message};
use serde_json::{Value, json};

use crate::part::{Part, Role};

/// What the gsmSCF sends later than this, while the call does not wait for it, is its own idea.
const PROMPT: Duration = Duration::from_secs(2);
const DEFAULT_TIMERS: Duration = Duration::from_secs(10);

/// One operation that arrived, and what was sent in answer.
struct Exchange {
    when: Value,
    at: Duration,
    after: Duration,
    send: Vec<Value>,
}

#[derive(Default)]
pub struct Rules {
    exchanges: Vec<Exchange>,
    /// The exchange that an answer would belong to, and whether the switch waits for one.
    open: Option<(usize, bool)>,
    last_message: Duration,
    longest_wait: Duration,
}

/// The `when` of a rule that matches this and its like.
fn condition(part: &Part) -> Option<Value> {
    let name = part.definition().name;
    Message::receivable().find(|it| it.name == name)?;
    Some(match (name, part.dp(), part.count("legID")) {
        ("eventReportBCSM", None, _) => return None,
        // A scenario takes the bare name of such a DP for a trigger that was meant.
        ("eventReportBCSM", Some(dp), _) if dp.is_set_up() => json!({name: {"eventTypeBCSM": dp}}),
        ("eventReportBCSM", Some(dp), Some(leg @ 1..=255)) if dp.legs().len() > 1 || leg > 2 => {
            json!({dp.event_type().to_string(): {"legID": leg}})
        }
        ("eventReportBCSM", Some(dp), _) => dp.event_type().to_string().into(),
        ("applyChargingReport", ..) => json!({name: {"legActive": part.flag("legActive")}}),
        _ => name.into(),
    })
}

fn asks(part: &Part) -> bool {
    part.invokes("initialDP")
        || part.text("messageType") == Some("request")
        || part.flag("legActive")
        || part.role == Role::Result
}

impl Rules {
    pub fn hear(&mut self, at: Duration, parts: &[Part]) {
        self.last_message = at;
        let mut open = None;
        for part in parts {
            let Some(when) = condition(part) else { continue };
            if asks(part) || !matches!(open, Some((_, true))) {
                open = Some((self.exchanges.len(), asks(part)));
            }
            self.exchanges.push(Exchange { when, at, after: Duration::ZERO, send: Vec::new() });
        }
        // A report that follows a request in a message of its own does not take the answer from it.
        let is_waiting =
            self.open.is_some_and(|(index, waits)| waits && self.exchanges[index].send.is_empty());
        if matches!(open, Some((_, true))) || !is_waiting {
            self.open = open;
        }
    }

    /// Gives the operations back if they answer nothing.
    pub fn answer(
        &mut self,
        at: Duration,
        parts: &[Part],
        operations: Vec<Value>,
    ) -> Option<Vec<Value>> {
        let pause = at - std::mem::replace(&mut self.last_message, at);
        self.longest_wait = self.longest_wait.max(if matches!(self.open, Some((_, true))) {
            pause
        } else {
            Duration::ZERO
        });
        let exchange = self.open.and_then(|(index, waits)| {
            let exchange = &mut self.exchanges[index];
            (pause <= PROMPT || (waits && exchange.send.is_empty())).then_some(exchange)
        });
        let Some(exchange) = exchange else {
            self.open = None;
            return Some(operations).filter(|it| !it.is_empty());
        };
        exchange.after = at - exchange.at;
        exchange.send.extend(operations);
        // What comes after the call has gone on is not held back together with this.
        let resumes = |it: &Part| {
            matches!(
                it.name,
                "continue" | "continueWithArgument" | "connect" | "releaseCall" | "end" | "abort"
            )
        };
        self.open = self.open.filter(|_| !parts.iter().any(resumes));
        None
    }

    pub fn write(self, service: &mut Value, network: &mut Value) {
        let (mut rules, mut counters, mut done) = (Vec::new(), json!({}), Vec::new());
        for Exchange { when, .. } in &self.exchanges {
            if done.contains(&when) {
                continue;
            }
            done.push(when);
            let mut alike: Vec<_> = self.exchanges.iter().filter(|it| it.when == *when).collect();
            // The last answer stays in force, so repeats of it need no rule.
            while matches!(alike[..], [.., a, b] if a.send == b.send) {
                alike.pop();
            }
            let counter = format!("seen{}", done.len());
            for (count, exchange) in alike.iter().enumerate() {
                let mut rule = json!({"when": when});
                if count + 1 < alike.len() {
                    counters[&counter] = 0.into();
                    rule["if"] = format!("{counter} == {count}").into();
                    rule["set"] = json!({&counter: count + 1});
                }
                if !exchange.send.is_empty() {
                    if exchange.after > Duration::ZERO {
                        rule["after"] = exchange.after.to_string().into();
                    }
                    rule["send"] = exchange.send.clone().into();
                }
                rules.push(rule);
            }
        }
        // The capture does not show what the gsmSCF would say to other events.
        rules.push(
            json!({"when": {"eventReportBCSM": {"messageType": "request"}}, "send": ["continue"]}),
        );
        if counters != json!({}) {
            service["locals"] = counters;
        }
        service["rules"] = rules.into();
        if self.longest_wait >= DEFAULT_TIMERS {
            let patience = Value::from((self.longest_wait + DEFAULT_TIMERS).to_string());
            (network["tssf"], network["tccd"]) = (patience.clone(), patience);
        }
    }
}
