//! Circuit identification codes. A flow does not name its circuit, so that is worked out from its
//! call, its direction and what it follows from.

use std::collections::{BTreeMap, BTreeSet};

use caravan_model::{CallId, record::Record};

use super::Sent;

struct Circuit {
    code: u16,
    /// The point code that sent the IAM.
    seized_by: u16,
    answered: bool,
    released: bool,
}

/// The two point codes, the lower first.
type Route = (u16, u16);

#[derive(Default)]
pub struct Circuits {
    open: BTreeMap<(Route, Option<CallId>), Vec<Circuit>>,
    /// How many codes a route has used, and those that are free again.
    pools: BTreeMap<Route, (u16, BTreeSet<u16>)>,
    /// For each ISUP record, its circuit and whether it went the way of the IAM.
    sent: BTreeMap<usize, (u16, bool)>,
}

impl Circuits {
    pub fn of(&mut self, records: &[Record], sent: &Sent) -> u16 {
        let (from, to) = (sent.from.point_code, sent.to.point_code);
        let route = (from.min(to), from.max(to));
        let name = sent.flow.message.name();
        let causes =
            std::iter::successors(sent.record.because, |at| records.get(*at as usize)?.because);
        let cause = causes.take(8).find_map(|at| self.sent.get(&(at as usize))).copied();
        let mut key = (route, sent.record.call);
        if name != "IAM" && !self.open.contains_key(&key) {
            // Where both ends release at once, the circuit is free before the second RLC.
            if let ("RLC", Some((code, _))) = (name, cause) {
                return code;
            }
            // A transfer joins two calls, and the messages of one go on as the other's.
            let on_route = self.open.range((route, None)..=(route, Some(CallId(u32::MAX))));
            key = on_route.map(|(key, _)| *key).next_back().unwrap_or(key);
        }
        let open = self.open.entry(key).or_default();
        let (used, free) = self.pools.entry(route).or_default();
        if name == "IAM" || open.is_empty() {
            let code = free.pop_first().unwrap_or_else(|| {
                *used = *used % 0x0fff + 1;
                *used
            });
            open.push(Circuit { code, seized_by: from, answered: false, released: false });
        }
        let forward = match name {
            "IAM" | "SAM" => true,
            "ACM" | "ANM" => false,
            _ => cause.is_some_and(|(_, forward)| forward),
        };
        // A call that passes between two switches more than once is cleared from the outside in.
        let rank = |(place, circuit): &(usize, &mut Circuit)| {
            let fits = match name {
                "RLC" => circuit.released && cause.is_some_and(|(code, _)| code == circuit.code),
                "ANM" => !circuit.answered && !circuit.released,
                _ => !circuit.released,
            };
            let place = *place as isize;
            (
                fits,
                (circuit.seized_by == from) == forward,
                if forward && name == "REL" { -place } else { place },
            )
        };
        let Some((place, circuit)) = open.iter_mut().enumerate().max_by_key(rank) else { return 0 };
        circuit.answered |= name == "ANM";
        circuit.released |= name == "REL";
        let code = circuit.code;
        self.sent.insert(sent.index, (code, circuit.seized_by == from));
        if name == "RLC" {
            open.remove(place);
            free.insert(code);
            if open.is_empty() {
                self.open.remove(&key);
            }
        }
        code
    }
}
